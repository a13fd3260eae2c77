package org.debacl.functional.spline;

import org.debacl.functional.Numbers;

/** A row of a matrix that is zero but for a run of entries, which begins at column start. */
record BandRow(int start, double[] entries) {
  BandRow times(double factor) {
    return new BandRow(start, Numbers.scaled(entries, factor));
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int i = 0; i < entries.length; i++) {
      sum += entries[i] * vector[start + i];
    }
    return sum;
  }
}
