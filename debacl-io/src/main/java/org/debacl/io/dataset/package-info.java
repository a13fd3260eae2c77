/** Makes a data set of a table: chooses its columns, checks them and deals with gaps. */
package org.debacl.io.dataset;
