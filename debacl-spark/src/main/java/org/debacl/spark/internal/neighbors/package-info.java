/** Exact neighbor search across regions. */
@NullMarked
package org.debacl.spark.internal.neighbors;

import org.jspecify.annotations.NullMarked;
