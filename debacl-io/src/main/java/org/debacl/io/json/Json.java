package org.debacl.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.debacl.api.InvalidDataException;
import org.debacl.io.source.Limits;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Jackson, set up as both file formats need it. */
final class Json {
  static final JsonFactory FACTORY =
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

  private Json() {}

  /** Writes one object, a key to a line, then flushes the stream and leaves it open. */
  static void writeObject(OutputStream out, Consumer<JsonGenerator> properties) throws IOException {
    ObjectWriteContext layout =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            Separators separators =
                Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            return new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance());
          }
        };
    try (JsonGenerator json = FACTORY.createGenerator(layout, out)) {
      json.writeStartObject();
      properties.accept(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (JacksonIOException failure) {
      throw failure.getCause();
    }
    out.flush();
  }

  static void writeNumbers(JsonGenerator json, String key, int count, IntToDoubleFunction numbers) {
    json.writeArrayPropertyStart(key);
    for (int at = 0; at < count; at++) {
      json.writeNumber(numbers.applyAsDouble(at));
    }
    json.writeEndArray();
  }

  static void writeIntegers(JsonGenerator json, String key, int count, IntUnaryOperator numbers) {
    json.writeArrayPropertyStart(key);
    for (int at = 0; at < count; at++) {
      json.writeNumber(numbers.applyAsInt(at));
    }
    json.writeEndArray();
  }

  static void writeTexts(JsonGenerator json, String key, List<String> texts) {
    json.writeArrayPropertyStart(key);
    texts.forEach(json::writeString);
    json.writeEndArray();
  }

  static void requireVersion(String file, JsonValue version, int newest) {
    if (version.number() > newest) {
      throw new InvalidDataException(
          "%s has format version %s, from a newer DeBaCl; this one reads up to version %s. Upgrade to open it."
              .formatted(file, version.text(), newest));
    }
    version.require(version.integer() >= 1, "at least 1");
  }

  /** Says where and why a file is not JSON, without the parser's advice to programmers. */
  static String explain(String file, JacksonException failure) {
    String reason = String.valueOf(failure.getOriginalMessage());
    if (reason.contains("end-of-input")) {
      return file + " is cut off, or lacks a closing bracket or quote. Complete it.";
    }
    if (failure instanceof StreamConstraintsException && reason.contains("nesting")) {
      return file
          + " is nested deeper than the limit of "
          + Limits.MAX_JSON_DEPTH
          + " levels. Check that it is the right file.";
    }
    TokenStreamLocation at = failure.getLocation();
    String place =
        at == null || at.getLineNr() < 1
            ? ""
            : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
    String brief =
        reason.replaceAll(
            "(?s)(: enable `| \\(for \\w+ starting|, from `| \\(not recognized as).*", "");
    return file + place + " is not valid JSON. " + brief.replaceAll("\\p{Cntrl}", " ") + ".";
  }
}
