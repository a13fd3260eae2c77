/**
 * The Spark side of {@code debacl --spark}. Only the command loads it, and it is no promise to
 * others.
 */
@NullMarked
package org.debacl.sparkcli;

import org.jspecify.annotations.NullMarked;
