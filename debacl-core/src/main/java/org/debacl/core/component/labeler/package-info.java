/** The built-in labelers. */
package org.debacl.core.component.labeler;
