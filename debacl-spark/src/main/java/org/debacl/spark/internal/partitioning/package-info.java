/** Cutting space into regions, and what each region holds. */
@NullMarked
package org.debacl.spark.internal.partitioning;

import org.jspecify.annotations.NullMarked;
