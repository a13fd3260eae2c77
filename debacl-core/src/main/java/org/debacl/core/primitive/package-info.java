/** Small tools over primitive arrays. */
package org.debacl.core.primitive;
