/** What every format is given to read with, and the choice of the format. */
package org.debacl.io.format;
