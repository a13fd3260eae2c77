package org.debacl.api.format;

/**
 * Collects the cells of a table, by row or by column. Rows count from 0, and a cell that is never
 * set is missing. It is for one thread, and only the framework implements it.
 */
public interface TableBuilder {
  /** Adds a column at the right. With an empty name it goes by its position. */
  ColumnBuilder addColumn(String name);

  /**
   * Returns the table, which must not be changed again.
   *
   * @throws org.debacl.api.InvalidDataException if it has no row or no column
   */
  FileContent build(int rowCount);
}
