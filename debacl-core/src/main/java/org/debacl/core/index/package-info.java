/** Rows made ready for measuring, and the trees that find the near ones without trying all. */
package org.debacl.core.index;
