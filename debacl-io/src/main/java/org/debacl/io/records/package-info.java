/** Formats of text whose structure is declared: ARFF, JSON, word vectors and OFF. */
package org.debacl.io.records;
