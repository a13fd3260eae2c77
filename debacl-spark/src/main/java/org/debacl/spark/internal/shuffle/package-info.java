/** Typed messages between partitions, and helpers for RDDs. */
@NullMarked
package org.debacl.spark.internal.shuffle;

import org.jspecify.annotations.NullMarked;
