/** Reads delimited text, and works out how it was written. */
package org.debacl.io.text;
