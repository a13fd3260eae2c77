/**
 * What debacl-spark uses of core, and the only package of core that it may use. The local model
 * takes {@link Foreground} and {@link Placement} from here too, so that each rule exists once.
 *
 * <p>Whatever Spark caches or broadcasts is a plain class and no record, as its Kryo cannot write
 * records.
 */
@NullMarked
package org.debacl.core.shared;

import org.jspecify.annotations.NullMarked;
