package org.debacl.io.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.io.source.Limits;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Binds both file formats to their records. Only jobs that read or write one load this class. */
final class Json {
  /** The attribute under which deserializers find the name of the file. */
  static final String FILE = "file";

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .disable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.MAX_JSON_DEPTH).build())
          .build();

  /** A record's component may be absent only if it is an Optional. */
  private static final JsonMapper MAPPER =
      JsonMapper.builder(FACTORY)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
              DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          .disable(
              DeserializationFeature.ACCEPT_FLOAT_AS_INT,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
          .changeDefaultNullHandling(nulls -> nulls.withContentNulls(Nulls.SKIP))
          .changeDefaultPropertyInclusion(
              inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_ABSENT))
          .enable(SerializationFeature.INDENT_OUTPUT)
          .defaultPrettyPrinter(
              new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                          .withArrayEmptySeparator("")
                          .withObjectEmptySeparator(""))
                  .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                  .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance()))
          .build();

  private Json() {}

  /** Writes one record, a key to a line, then flushes the stream and leaves it open. */
  static void write(Record document, OutputStream out) throws IOException {
    try {
      MAPPER.writeValue(out, document);
    } catch (JacksonException failure) {
      JsonErrors.rethrowForeignCause(failure);
      throw failure;
    }
    out.write('\n');
    out.flush();
  }

  /** Reads a document of one object, and refuses a wrong one by the name of its key. */
  static <T extends Record> T read(String file, InputStream in, Class<T> type) throws IOException {
    ObjectReader reader = MAPPER.readerFor(type).withAttribute(FILE, file);
    try (JsonParser parser = reader.createParser(in)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new InvalidDataException(file + " holds no JSON object. It should begin with {.");
      }
      T document = reader.readValue(parser);
      if (parser.nextToken() != null) {
        throw new InvalidDataException(
            file + " goes on after its closing }. Keep one JSON object.");
      }
      return document;
    } catch (JacksonException failure) {
      JsonErrors.rethrowForeignCause(failure);
      throw new InvalidDataException(JsonErrors.explain(file, failure), failure);
    }
  }

  /**
   * Returns the single values at the top level, as far as the start of a document has them. They
   * say whether the rest is worth binding: that of a newer release may have any keys.
   */
  static Map<String, String> header(byte[] start) {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), start)) {
      parser.nextToken();
      for (String key = parser.nextName(); key != null; key = parser.nextName()) {
        String text = parser.nextToken().isScalarValue() ? parser.getString() : "";
        values.put(key, text);
        parser.skipChildren();
      }
      return values;
    } catch (JacksonException endOrFlaw) {
      return values; // binding will meet a flaw again, and explain it
    }
  }

  static void requireVersion(String file, double version, int newest) {
    if (version > newest) {
      throw new InvalidDataException(
          "%s has format version %.0f, from a newer DeBaCl; this one reads up to version %s. Upgrade to open it."
              .formatted(file, version, newest));
    }
    if (version < 1 || version != Math.rint(version)) {
      throw new InvalidDataException("In " + file + ", 'version' must be a whole number from 1.");
    }
  }

  /** Returns the number under a key of a header, if there is one. */
  static Optional<Double> number(Map<String, String> header, String key) {
    return Optional.ofNullable(header.get(key))
        .filter(ComponentJson::isNumber)
        .map(Double::valueOf);
  }

  /** Refuses bound values that do not fit together. */
  static void require(boolean holds, String key, String expected) {
    if (!holds) {
      throw new InvalidDataException("Its '" + key + "' must be " + expected + ".");
    }
  }
}
