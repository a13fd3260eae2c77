/** The built-in grids. */
package org.debacl.core.component.grid;
