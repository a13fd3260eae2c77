/** Smoothing and resampling. */
package org.debacl.functional.transform;
