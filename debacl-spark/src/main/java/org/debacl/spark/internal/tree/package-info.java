/** From neighbors to heights, basins and the tree. */
@NullMarked
package org.debacl.spark.internal.tree;

import org.jspecify.annotations.NullMarked;
