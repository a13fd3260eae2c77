/** Reads data files as people save them, and writes labels and trees. */
package org.debacl.io;
