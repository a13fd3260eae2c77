/** The one tree builder, and the contraction of a graph to the few edges that it needs. */
package org.debacl.core.tree;
