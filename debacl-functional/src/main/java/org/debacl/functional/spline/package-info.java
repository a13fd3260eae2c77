/** B-splines fitted by least squares, with or without a penalty. */
package org.debacl.functional.spline;
