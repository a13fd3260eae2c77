/**
 * The sites in one or more parts, so that a rule has one implementation for one machine and for
 * Spark.
 */
package org.debacl.core.parts;
