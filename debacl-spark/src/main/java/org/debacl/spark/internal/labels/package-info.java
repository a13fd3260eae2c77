/** The clusters of training rows and of new rows. */
@NullMarked
package org.debacl.spark.internal.labels;

import org.jspecify.annotations.NullMarked;
