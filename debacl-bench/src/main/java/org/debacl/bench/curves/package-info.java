/** Generated fibers, and the benchmark of the neighbour search on them. */
package org.debacl.bench.curves;
