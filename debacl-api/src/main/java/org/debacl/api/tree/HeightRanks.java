package org.debacl.api.tree;

/** The heights of all rows in rising order, which is what converts between heights and masses. */
public interface HeightRanks {
  /** Returns the number of rows. */
  long rowCount();

  /** Returns how many rows have this height or a lower one. */
  long countAtOrBelow(double height);

  /** Returns the height at this position of the rising order, counting from 0. */
  double heightAt(long rank);
}
