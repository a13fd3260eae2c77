package org.debacl.io.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.binary.NumberArrays;
import org.debacl.io.table.Names;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * A part of a JSON document that knows its place, so that a wrong type or key is refused by name.
 * The long arrays of a model are held as primitives.
 */
final class JsonValue {
  /** The key under which numbers keep their spelling, since settings are text. */
  static final String SETTINGS = "settings";

  private final String file;
  private final String path;
  private final JsonToken type;
  private final Map<String, JsonValue> properties = new LinkedHashMap<>();
  private final List<JsonValue> items = new ArrayList<>();
  private double[] numbers = new double[0];
  private @Nullable NumberArray packed;
  private String text = "";

  private JsonValue(String file, String path, JsonToken type) {
    this.file = file;
    this.path = path;
    this.type = type;
  }

  /** Reads a whole document, and shows each top-level property to a check as soon as it is read. */
  static JsonValue read(
      String file, JsonParser parser, boolean packsNumbers, BiConsumer<String, JsonValue> check) {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw new InvalidDataException(file + " holds no JSON object. It should begin with {.");
    }
    JsonValue root = new JsonValue(file, "", JsonToken.START_OBJECT);
    root.readProperties(parser, packsNumbers, check);
    if (parser.nextToken() != null) {
      throw new InvalidDataException(file + " goes on after its closing }. Keep one JSON object.");
    }
    return root;
  }

  private JsonValue readChild(String childPath, JsonParser parser, boolean packsNumbers) {
    JsonValue child = new JsonValue(file, childPath, parser.currentToken());
    if (child.isObject()) {
      child.readProperties(parser, packsNumbers, (key, value) -> {});
    } else if (!child.isArray()) {
      child.text = parser.getString();
    } else if (parser.nextToken().isNumeric() && packsNumbers) {
      child.readNumbers(parser);
    } else {
      for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
        child.items.add(child.readChild(childPath, parser, packsNumbers));
      }
    }
    return child;
  }

  private void readProperties(
      JsonParser parser, boolean packsNumbers, BiConsumer<String, JsonValue> check) {
    for (String key = parser.nextName(); key != null; key = parser.nextName()) {
      parser.nextToken();
      if (packsNumbers && key.equals(PackedJson.BYTES) && hasText(PackedJson.TYPE)) {
        packed = PackedJson.read(file, this, parser);
        continue;
      }
      boolean isSettings = path.isEmpty() && key.equals(SETTINGS);
      JsonValue value =
          readChild(path.isEmpty() ? key : path + "." + key, parser, packsNumbers && !isSettings);
      check.accept(key, value);
      properties.put(key, value);
    }
  }

  private boolean hasText(String key) {
    return find(key).filter(value -> value.type == JsonToken.VALUE_STRING).isPresent();
  }

  private void readNumbers(JsonParser parser) {
    int count = 0;
    for (JsonToken token = parser.currentToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (!token.isNumeric() || count == Points.MAX_CELLS) {
        throw wrong("a list of at most " + Points.MAX_CELLS + " numbers");
      }
      if (count == numbers.length) {
        Execution.checkCancelled();
        numbers = Arrays.copyOf(numbers, (int) Math.min(Points.MAX_CELLS, count + count / 2L + 16));
      }
      numbers[count++] = parser.getDoubleValue();
    }
    numbers = Arrays.copyOf(numbers, count);
  }

  boolean isObject() {
    return type == JsonToken.START_OBJECT;
  }

  boolean isArray() {
    return type == JsonToken.START_ARRAY;
  }

  boolean isNull() {
    return type == JsonToken.VALUE_NULL;
  }

  Map<String, JsonValue> properties() {
    require(isObject(), "an object");
    return properties;
  }

  /** Refuses any key but these, and returns this object. */
  JsonValue withOnly(Collection<String> keys) {
    for (Map.Entry<String, JsonValue> property : properties().entrySet()) {
      if (!keys.contains(property.getKey())) {
        throw new InvalidDataException(
            "%s has the unknown key %s. The keys there are %s."
                .formatted(file, Names.quote(property.getValue().path), String.join(", ", keys)));
      }
    }
    return this;
  }

  /** Returns a property, unless it is absent or null. */
  Optional<JsonValue> find(String key) {
    return Optional.ofNullable(properties().get(key)).filter(value -> !value.isNull());
  }

  JsonValue get(String key) {
    return find(key)
        .orElseThrow(
            () ->
                new InvalidDataException(
                    "%s lacks the key '%s'. Save it again."
                        .formatted(file, path.isEmpty() ? key : path + "." + key)));
  }

  List<JsonValue> items() {
    require(isArray() && numbers.length == 0, "a list that is not of numbers");
    return items;
  }

  /** Returns a string, or a number or boolean as it was spelled. */
  String text() {
    require(type.isScalarValue() && !isNull(), "a string or a number");
    return text;
  }

  List<String> texts() {
    return items().stream().map(JsonValue::text).toList();
  }

  /** Returns a number, which may have been written in quotes. */
  boolean bool() {
    require(type.isBoolean(), "true or false");
    return type == JsonToken.VALUE_TRUE;
  }

  double number() {
    require(
        type.isScalarValue() && SettingsJson.isNumber(text.strip()),
        "a number, with a point for any decimals");
    return Double.parseDouble(text);
  }

  int integer() {
    return whole(number());
  }

  /** Returns a list of numbers, packed or not, as the rows of a table. */
  Points points(int columns) {
    return packed == null
        ? Points.wrap(numbers(), columns)
        : NumberArrays.toPoints(packed, columns);
  }

  double[] numbers() {
    if (packed != null) {
      return packed.copy(0, packed.length());
    }
    require(isArray() && items.isEmpty(), "a list of numbers");
    return numbers;
  }

  int[] integers() {
    return Arrays.stream(numbers()).mapToInt(this::whole).toArray();
  }

  void require(boolean holds, String expected) {
    if (!holds) {
      throw wrong(expected);
    }
  }

  InvalidDataException wrong(String expected) {
    return new InvalidDataException(
        "%s must be %s%s."
            .formatted(place(), expected, text.isEmpty() ? "" : ", but is " + Names.quote(text)));
  }

  /** Returns the start of a message about this value. */
  String place() {
    return "In " + file + ", " + Names.quote(path);
  }

  private int whole(double number) {
    require(number == (int) number, "whole, and no larger than 2147483647");
    return (int) number;
  }
}
