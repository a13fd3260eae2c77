/**
 * Exact and approximate neighbors in float32, for the embedding alone. Unlike those of the package
 * {@code search}, its lists break ties and are not confirmed in float64.
 */
package org.debacl.core.floatsearch;
