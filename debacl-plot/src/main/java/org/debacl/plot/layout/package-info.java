/** Where each branch of a dendrogram goes, for drawing with any tool. */
package org.debacl.plot.layout;
