package org.debacl.io.json;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.numpy.NpyType;
import org.debacl.io.table.NumberArrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * A long list of numbers, streamed as an object: their type, their count, and their little-endian
 * bytes in base64. The bytes come in pieces, so that no string is as long as the data. A short list
 * is plain, as all are in format 1.
 */
@JsonSerialize(using = NumbersJson.Writer.class)
@JsonDeserialize(using = NumbersJson.Reader.class)
final class NumbersJson {
  private static final int LONGEST_PLAIN_LIST = 1024;
  private static final int PIECE_VALUES = 3 << 14;
  private static final List<NpyType> NARROWEST_FIRST =
      List.of(NpyType.U1, NpyType.I1, NpyType.F2, NpyType.F4, NpyType.F8);

  private final int count;
  private final IntToDoubleFunction numbers;
  private final @Nullable NumberArray read;

  NumbersJson(int count, IntToDoubleFunction numbers) {
    this.count = count;
    this.numbers = numbers;
    this.read = null;
  }

  private NumbersJson(NumberArray read) {
    this.count = read.length();
    this.numbers = read::get;
    this.read = read;
  }

  /** Returns the values of a table, row after row. */
  static NumbersJson of(Points points) {
    int columns = points.columnCount();
    return new NumbersJson(
        points.rowCount() * columns, at -> points.get(at / columns, at % columns));
  }

  double[] toArray() {
    return Objects.requireNonNull(read).copy(0, count);
  }

  Points toPoints(int columns) {
    return NumberArrays.toPoints(Objects.requireNonNull(read), columns);
  }

  private boolean fitsIn(NpyType type) {
    for (int at = 0; at < count && type != NpyType.F8; at++) {
      if (!type.holds(numbers.applyAsDouble(at))) {
        return false;
      }
    }
    return true;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static String nameOf(NpyType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }

  /** Writes numbers in the narrowest type that holds every one exactly. */
  static final class Writer extends ValueSerializer<NumbersJson> {
    @Override
    public void serialize(NumbersJson list, JsonGenerator json, SerializationContext context) {
      if (list.count <= LONGEST_PLAIN_LIST) {
        json.writeArray(
            IntStream.range(0, list.count).mapToDouble(list.numbers).toArray(), 0, list.count);
        return;
      }
      NpyType type = NARROWEST_FIRST.stream().filter(list::fitsIn).findFirst().orElseThrow();
      json.writeStartObject().writeStringProperty("type", nameOf(type));
      json.writeNumberProperty("count", list.count).writeArrayPropertyStart("base64");
      byte[] bytes = new byte[Math.min(list.count, PIECE_VALUES) * type.size];
      ByteBuffer piece = littleEndian(bytes);
      for (int at = 0; at < list.count; at++) {
        type.put(piece, list.numbers.applyAsDouble(at));
        if (!piece.hasRemaining() || at == list.count - 1) {
          Execution.checkCancelled();
          json.writeBinary(bytes, 0, piece.position());
          piece.clear();
        }
      }
      json.writeEndArray().writeEndObject();
    }
  }

  static final class Reader extends ValueDeserializer<NumbersJson> {
    private static final String SHAPE =
        "a list of numbers, or an object of type, count and base64 in this order";

    @Override
    public NumbersJson deserialize(JsonParser parser, DeserializationContext context) {
      if (parser.isExpectedStartArrayToken()) {
        return new NumbersJson(new NumberArray.Doubles(context.readValue(parser, double[].class)));
      }
      expect("type".equals(parser.nextName()), SHAPE);
      String name = parser.nextStringValue();
      NpyType type =
          NARROWEST_FIRST.stream()
              .filter(candidate -> nameOf(candidate).equals(name))
              .findFirst()
              .orElseThrow(() -> new JsonErrors.Expected("of type u1, i1, f2, f4 or f8"));
      expect("count".equals(parser.nextName()), SHAPE);
      int count = parser.nextIntValue(-1);
      expect(count >= 0 && count <= Points.MAX_CELLS, "counted by a number of values");
      expect(
          "base64".equals(parser.nextName()) && parser.nextToken() == JsonToken.START_ARRAY, SHAPE);
      NumberArray values =
          NumberArrays.allocate((String) context.getAttribute(Json.FILE), type.heldSize(), count);
      String pieces = "a list of base64 pieces that hold " + count + " values";
      int done = 0;
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        Execution.checkCancelled();
        byte[] piece = parser.getBinaryValue();
        int length = piece.length / type.size;
        expect(piece.length % type.size == 0 && length <= count - done, pieces);
        type.read(littleEndian(piece), values, done, length);
        done += length;
      }
      expect(parser.currentToken() == JsonToken.END_ARRAY && done == count, pieces);
      expect(parser.nextToken() == JsonToken.END_OBJECT, SHAPE);
      return new NumbersJson(values);
    }

    private static void expect(boolean holds, String what) {
      if (!holds) {
        throw new JsonErrors.Expected(what);
      }
    }
  }
}
