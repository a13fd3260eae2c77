package org.debacl.api.format;

/**
 * The cells of one column of a {@link TableBuilder}, each of which may be set once. Only the
 * framework implements it.
 */
public interface ColumnBuilder {
  /** Sets a number. NaN is a missing value. */
  void setNumber(int row, double number);

  /** Sets a whole number, which keeps all its digits where the cell is written out again. */
  void setInteger(int row, long number);

  /** Sets text, which is understood as a cell of a CSV file with decimal points would be. */
  void setText(int row, String text);

  /** Sets a list of numbers, such as an embedding. The caller must not change it again. */
  void setVector(int row, double[] numbers);

  /**
   * Makes the column a coordinate only where the user names it.
   *
   * @param role what the column is, to follow the words "set aside as", such as "a class label"
   */
  void setAside(String role);
}
