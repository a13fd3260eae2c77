package org.debacl.parquet;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.stream.DoubleStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveStringifier;
import org.apache.parquet.schema.PrimitiveType;
import org.debacl.api.format.ColumnBuilder;
import org.jspecify.annotations.Nullable;

/** Reads the values of one leaf of a schema in one row group, a row after another. */
final class LeafReader {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private final ColumnReader reader;
  private final ColumnDescriptor leaf;
  private final PrimitiveType type;
  private final @Nullable LogicalTypeAnnotation meaning;
  private long remaining;

  LeafReader(ColumnReadStore store, PageReadStore group, ColumnDescriptor leaf) {
    this.leaf = leaf;
    remaining = group.getPageReader(leaf).getTotalValueCount();
    reader = store.getColumnReader(leaf);
    type = leaf.getPrimitiveType();
    meaning = type.getLogicalTypeAnnotation();
  }

  void readInto(ColumnBuilder cells, int firstRow, int rows) throws EOFException {
    boolean isNumeric = isNumeric();
    if (!isNumeric || leaf.getMaxRepetitionLevel() > 1) {
      cells.setAside(isNumeric ? "nested lists" : "not numeric by declaration");
    }
    for (int row = firstRow; row < firstRow + rows; row++) {
      if (leaf.getMaxRepetitionLevel() == 0) {
        readScalar(cells, row, isNumeric);
      } else if (leaf.getMaxRepetitionLevel() == 1 && isNumeric) {
        double[] vector = nextNumbers();
        if (vector.length > 0) {
          cells.setVector(row, vector);
        }
      } else {
        cells.setText(row, nextList());
      }
    }
  }

  private void readScalar(ColumnBuilder cells, int row, boolean isNumeric) throws EOFException {
    if (hasValue()) {
      boolean isLong =
          type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.INT64
              && (meaning == null
                  || meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation);
      // An unsigned number beyond a long keeps its digits as text.
      if (isLong && number() == (double) reader.getLong()) {
        cells.setInteger(row, reader.getLong());
      } else if (isNumeric && !isLong) {
        cells.setNumber(row, number());
      } else {
        cells.setText(row, text());
      }
    }
    advance();
  }

  /**
   * Returns the numbers of the next row, with NaN for a null; none if its list is null or empty.
   */
  double[] nextNumbers() throws EOFException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    // One level short of a value is a null element if elements may be null, and else an empty list.
    int elementLevel =
        leaf.getMaxDefinitionLevel()
            - (type.isRepetition(PrimitiveType.Repetition.OPTIONAL) ? 1 : 0);
    do {
      if (hasValue()) {
        numbers.add(number());
      } else if (reader.getCurrentDefinitionLevel() >= elementLevel) {
        numbers.add(Double.NaN);
      }
    } while (advance());
    return numbers.build().toArray();
  }

  /** Returns the next row as text, with a pair of brackets for each level of lists. */
  private String nextList() throws EOFException {
    int depth = leaf.getMaxRepetitionLevel();
    StringBuilder list = new StringBuilder("[".repeat(depth));
    boolean hasAny = false;
    do {
      int level = reader.getCurrentRepetitionLevel();
      if (level > 0) {
        list.append("]".repeat(depth - level)).append(", ").append("[".repeat(depth - level));
      }
      hasAny |= hasValue();
      list.append(hasValue() ? text() : "null");
    } while (advance());
    return hasAny ? list.append("]".repeat(depth)).toString() : "";
  }

  private boolean hasValue() throws EOFException {
    if (remaining <= 0) {
      throw new EOFException();
    }
    return reader.getCurrentDefinitionLevel() == leaf.getMaxDefinitionLevel();
  }

  /** Moves to the next value, and returns whether that is of the same row. */
  private boolean advance() {
    reader.consume();
    return --remaining > 0 && reader.getCurrentRepetitionLevel() > 0;
  }

  private boolean isNumeric() {
    if (meaning != null) {
      return meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation
          || meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation
          || meaning instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
    }
    return switch (type.getPrimitiveTypeName()) {
      case INT32, INT64, FLOAT, DOUBLE -> true;
      default -> false;
    };
  }

  private double number() {
    if (meaning instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation) {
      return Float.parseFloat(text());
    }
    if (meaning != null
        && !(meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation whole
            && whole.isSigned())) {
      return Double.parseDouble(text());
    }
    return switch (type.getPrimitiveTypeName()) {
      case INT32 -> reader.getInteger();
      case INT64 -> (double) reader.getLong();
      case FLOAT -> reader.getFloat();
      default -> reader.getDouble();
    };
  }

  /** The library spells out decimals, unsigned numbers, dates and times. */
  private String text() {
    PrimitiveStringifier speller = type.stringifier();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> speller.stringify(reader.getBoolean());
      case INT32 -> speller.stringify(reader.getInteger());
      case INT64 -> speller.stringify(reader.getLong());
      case FLOAT -> speller.stringify(reader.getFloat());
      case DOUBLE -> speller.stringify(reader.getDouble());
      case INT96 -> timestamp(reader.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          meaning == null ? textOrHex(reader.getBinary()) : speller.stringify(reader.getBinary());
    };
  }

  /** Impala and older Spark store the nanoseconds of the day, and then the Julian day. */
  private static String timestamp(ByteBuffer bytes) {
    long nanoseconds = bytes.getLong();
    return LocalDate.ofEpochDay(bytes.getInt() - JULIAN_DAY_OF_1970)
        .atStartOfDay()
        .plusNanos(nanoseconds)
        .toString();
  }

  /** Older writers do not mark their strings as such. */
  private static String textOrHex(Binary bytes) {
    String text = bytes.toStringUsingUTF8();
    return text.chars().noneMatch(c -> c == '\ufffd' || (c < ' ' && !Character.isWhitespace(c)))
        ? text
        : "0x" + HexFormat.of().formatHex(bytes.getBytes());
  }
}
