/** Metrics for curves on a common grid, which reduce to Euclidean distances. */
package org.debacl.functional.embedding;
