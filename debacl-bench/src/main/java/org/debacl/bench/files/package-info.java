/** Measures reading data and writing results. */
package org.debacl.bench.files;
