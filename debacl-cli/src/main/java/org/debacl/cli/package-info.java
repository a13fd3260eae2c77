/** The {@code debacl} command, a thin layer over the library. */
package org.debacl.cli;
