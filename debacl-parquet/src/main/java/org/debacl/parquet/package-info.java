/**
 * Reads and writes Parquet without Spark. It is found as a file format, and has no API of its own.
 */
@org.jspecify.annotations.NullMarked
package org.debacl.parquet;
