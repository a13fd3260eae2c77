/** Reads NumPy, TrackVis and Excel files. */
package org.debacl.io.binary;
