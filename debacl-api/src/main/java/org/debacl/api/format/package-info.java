/** The extension point for the formats of data files. */
package org.debacl.api.format;
