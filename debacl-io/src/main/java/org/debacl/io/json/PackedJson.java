package org.debacl.io.json;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.binary.NpyType;
import org.debacl.io.binary.NumberArrays;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * A long list of numbers as an object: their type, their count, and their little-endian bytes in
 * base64. The bytes come in pieces, so that no string is as long as the data.
 */
final class PackedJson {
  static final String TYPE = "type";
  static final String COUNT = "count";
  static final String BYTES = "base64";

  private static final int PIECE_VALUES = 3 << 14;
  private static final List<NpyType> NARROWEST_FIRST =
      List.of(NpyType.U1, NpyType.I1, NpyType.F2, NpyType.F4, NpyType.F8);

  private PackedJson() {}

  /** Writes the values of a table, row after row. */
  static void write(JsonGenerator json, String key, Points points) {
    int columns = points.columnCount();
    write(json, key, points.rowCount() * columns, at -> points.get(at / columns, at % columns));
  }

  /** Writes numbers in the narrowest type that holds every one exactly. */
  static void write(JsonGenerator json, String key, int count, IntToDoubleFunction numbers) {
    NpyType type =
        NARROWEST_FIRST.stream()
            .filter(candidate -> holdsAll(candidate, count, numbers))
            .findFirst()
            .orElseThrow();
    json.writeObjectPropertyStart(key);
    json.writeStringProperty(TYPE, nameOf(type));
    json.writeNumberProperty(COUNT, count);
    json.writeArrayPropertyStart(BYTES);
    byte[] bytes = new byte[Math.min(count, PIECE_VALUES) * type.size];
    ByteBuffer piece = littleEndian(bytes);
    for (int at = 0; at < count; at++) {
      type.put(piece, numbers.applyAsDouble(at));
      if (!piece.hasRemaining() || at == count - 1) {
        Execution.checkCancelled();
        json.writeBinary(bytes, 0, piece.position());
        piece.clear();
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static boolean holdsAll(NpyType type, int count, IntToDoubleFunction numbers) {
    for (int at = 0; at < count && type != NpyType.F8; at++) {
      if (!type.holds(numbers.applyAsDouble(at))) {
        return false;
      }
    }
    return true;
  }

  /** Reads the pieces at which the parser stands, for an object that has its type and count. */
  static NumberArray read(String file, JsonValue object, JsonParser parser) {
    JsonValue name = object.get(TYPE);
    NpyType type =
        NARROWEST_FIRST.stream()
            .filter(candidate -> nameOf(candidate).equals(name.text()))
            .findFirst()
            .orElseThrow(() -> name.wrong("u1, i1, f2, f4 or f8"));
    int count = object.get(COUNT).integer();
    object.get(COUNT).require(count >= 0 && count <= Points.MAX_CELLS, "a number of values");
    NumberArray values = NumberArrays.allocate(file, type.heldSize(), count);
    String expected = "a list of base64 pieces that hold " + count + " values";
    object.require(parser.currentToken() == JsonToken.START_ARRAY, expected);
    int done = 0;
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      Execution.checkCancelled();
      byte[] piece = parser.getBinaryValue();
      int length = piece.length / type.size;
      object.require(piece.length % type.size == 0 && length <= count - done, expected);
      type.read(littleEndian(piece), values, done, length);
      done += length;
    }
    object.require(parser.currentToken() == JsonToken.END_ARRAY && done == count, expected);
    return values;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static String nameOf(NpyType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }
}
