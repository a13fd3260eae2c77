/** Generated fibers, and the benchmark of the neighbor search on them. */
package org.debacl.bench.curves;
