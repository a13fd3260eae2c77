/** Metrics for polylines of any lengths, with lower bounds that skip distant pairs. */
package org.debacl.functional.polyline;
