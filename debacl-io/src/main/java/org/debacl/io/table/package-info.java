/** Turns a table of any file format into a data set. */
package org.debacl.io.table;
