/**
 * Lays the neighbor graph of many-column rows out in a few coordinates.
 *
 * <p>The result is the same to the last bit for any row order, thread count and kernels. Distinct
 * rows are numbered by their content, random choices are hashes of those numbers, and every
 * parallel step either writes to its own rows alone or keeps the least few of a total order.
 */
package org.debacl.core.embedding;
