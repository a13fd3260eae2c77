/** Finds variables by name, and nodes in another tree. It is no promise to anyone else. */
package org.debacl.api.lookup;
