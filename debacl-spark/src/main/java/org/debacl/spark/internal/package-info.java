/**
 * The distributed fit. Nothing here is a promise to users, although some of it is public.
 *
 * <p>Space is cut into <em>cells</em>, and most RDDs hold exactly one element for each cell, made
 * of primitive arrays by site. Cells talk through {@code Outbox} and {@code Inbox}. Whatever is
 * cached, broadcast or collected is a plain class and no record, because Spark's Kryo cannot write
 * records.
 */
@NullMarked
package org.debacl.spark.internal;

import org.jspecify.annotations.NullMarked;
