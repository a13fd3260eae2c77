/** Reading and checking the rows. */
@NullMarked
package org.debacl.spark.internal.input;

import org.jspecify.annotations.NullMarked;
