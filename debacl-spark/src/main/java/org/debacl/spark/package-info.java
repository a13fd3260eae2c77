/** The geometric level set tree as a Spark ML stage: {@link org.debacl.spark.DebaclEstimator}. */
@NullMarked
package org.debacl.spark;

import org.jspecify.annotations.NullMarked;
