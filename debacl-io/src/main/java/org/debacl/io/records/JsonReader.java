package org.debacl.io.records;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.FileContent;
import org.debacl.io.format.Input;
import org.debacl.io.source.Limits;
import org.debacl.io.table.Names;
import org.debacl.io.table.ReadOptions;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

/** Finds the rows in one JSON file. A list of rows is streamed, a row at a time. */
final class JsonReader {
  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                  .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                  .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
                  .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                  .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
                  .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(Limits.MAX_JSON_DEPTH)
                          .build())
                  .build())
          .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private final Input input;
  private final JsonRows rows;

  JsonReader(Input input) {
    this.input = input;
    rows = new JsonRows(input);
  }

  FileContent read() throws IOException {
    // A list at the top holds the rows, unless more values follow it. Those are on later lines.
    boolean hasLines =
        JsonFormat.withoutComments(input.textHead()).matches("(?s)[^\\n]*][ \\r]*\\n\\s*\\[.*");
    try (JsonParser parser = MAPPER.createParser(input.text())) {
      if (parser.nextToken() == JsonToken.START_ARRAY && !hasLines) {
        readList(parser);
      } else {
        JsonNode first = MAPPER.readTree(parser);
        if (parser.nextToken() == null
            && first.isObject()
            && first.valueStream().noneMatch(this::isModelsRow)) {
          readObject(first);
        } else {
          rows.add(first);
        }
      }
      for (; parser.currentToken() != null; parser.nextToken()) {
        rows.add(MAPPER.readTree(parser));
      }
    } catch (JacksonException failure) {
      if (failure.getCause() instanceof IOException cause) {
        throw cause;
      }
      String place =
          failure.getLocation() == null ? "" : ", line " + failure.getLocation().getLineNr();
      throw new InvalidDataException(
          "%s%s is cut off or is not valid JSON: %s. Copy it again, or correct that."
              .formatted(
                  input.name(), place, Names.quote(String.valueOf(failure.getOriginalMessage()))),
          failure);
    }
    return rows.toContent();
  }

  /** Reads a list of rows, or the first of several lines that were too long to be seen as such. */
  private void readList(JsonParser parser) {
    ArrayNode scalars = MAPPER.createArrayNode();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      JsonNode item = MAPPER.readTree(parser);
      if (rows.isEmpty() && (!item.isContainer() || !scalars.isEmpty())) {
        scalars.add(item);
      } else {
        rows.add(item);
      }
    }
    if (parser.nextToken() == null && !isModelsRow(scalars)) {
      scalars.forEach(rows::add);
    } else if (rows.isEmpty()) {
      rows.add(scalars);
    } else {
      throw new InvalidDataException(
          input.name()
              + " goes on after its list of rows. Keep one list, or save curves as a 3-D .npy.");
    }
  }

  /** A lone list is a column, unless it is one new row for a model of as many columns. */
  private boolean isModelsRow(JsonNode list) {
    ReadOptions options = input.options();
    return list.isArray()
        && list.size() > 1
        && list.size() == options.modelColumnCount
        && list.path(0).isNumber()
        && options.modelColumns.stream().allMatch(name -> name.endsWith("]"));
  }

  /** Knows the forms of pandas' to_json, and a list of records under some key. */
  private void readObject(JsonNode document) {
    if (document.path("format").asString("").equals("debacl-model")) {
      throw new InvalidDataException(
          input.name()
              + " is a saved model, not data. Open it with --model, or with debacl predict.");
    }
    if (document.path("columns").isArray() && document.path("data").isArray()) {
      rows.name(document.path("columns"));
      document.path("data").forEach(rows::add);
      return;
    }
    List<Map.Entry<String, JsonNode>> lists =
        document.properties().stream().filter(entry -> entry.getValue().isArray()).toList();
    Optional<Map.Entry<String, JsonNode>> longest =
        lists.stream().max(Comparator.comparingInt(entry -> entry.getValue().size()));
    if (longest.isPresent() && longest.get().getValue().path(0).isObject()) {
      input.notice("Read the records under the key " + Names.quote(longest.get().getKey()) + ".");
      longest.get().getValue().forEach(rows::add);
    } else if (longest.isPresent()) {
      int length = longest.get().getValue().size();
      for (Map.Entry<String, JsonNode> list : lists) {
        if (list.getValue().size() == length) {
          rows.addColumn(list.getKey(), list.getValue());
        } else {
          input.warn(
              "Set aside the list %s, which is shorter than %s. If it is a column, give it a value for each row."
                  .formatted(Names.quote(list.getKey()), Names.quote(longest.get().getKey())));
        }
      }
      input.notice("Read each list as a column. If each is a row, save them as a list of lists.");
    } else {
      readObjects(document);
    }
  }

  /** pandas writes an object for each column by default, or one for each row. */
  private void readObjects(JsonNode document) {
    JsonNode first = document.values().stream().findFirst().orElse(document);
    if (!document.valueStream().allMatch(JsonNode::isObject) || first.isEmpty()) {
      rows.add(document);
    } else if (isIndex(document) == isIndex(first)
        ? document.size() > first.size()
        : isIndex(document)) {
      input.notice("Read each of the outer objects as a row.");
      document.forEach(rows::add);
    } else {
      input.notice("Read each of the outer objects as a column.");
      Set<String> keys = new LinkedHashSet<>();
      document.forEach(column -> keys.addAll(column.propertyNames()));
      for (Map.Entry<String, JsonNode> column : document.properties()) {
        rows.addColumn(column.getKey(), keys.stream().map(column.getValue()::path).toList());
      }
    }
  }

  private static boolean isIndex(JsonNode object) {
    return object.propertyNames().stream().allMatch(key -> key.matches("\\d+"));
  }
}
