/** Seeded generators of the example and benchmark data. */
package org.debacl.bench.data;
