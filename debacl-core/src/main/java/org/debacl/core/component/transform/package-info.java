/** The built-in transforms. */
package org.debacl.core.component.transform;
