/** Saving and opening a model. */
@NullMarked
package org.debacl.spark.internal.storage;

import org.jspecify.annotations.NullMarked;
