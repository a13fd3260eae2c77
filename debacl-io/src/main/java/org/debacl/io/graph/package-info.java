/** The similarity graph that a file spells out. */
package org.debacl.io.graph;
