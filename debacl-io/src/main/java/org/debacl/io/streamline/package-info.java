/** The streamlines of TrackVis (.trk) and MRtrix (.tck). */
package org.debacl.io.streamline;
