/** How rows are read as curves, for all of this module's components. */
package org.debacl.functional;
