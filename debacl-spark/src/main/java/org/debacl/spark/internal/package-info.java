/**
 * The distributed fit, with a package for each stage; {@link DistributedFit} runs them in order.
 * Nothing here is a promise to users.
 *
 * <p>Space is cut into <em>regions</em>, and most RDDs hold exactly one element for each region,
 * made of primitive arrays by site. Whatever is cached, broadcast or collected is a plain class and
 * no record, because Spark's Kryo cannot write records.
 */
@NullMarked
package org.debacl.spark.internal;

import org.jspecify.annotations.NullMarked;
