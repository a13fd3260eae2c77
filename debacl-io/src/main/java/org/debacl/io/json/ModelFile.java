package org.debacl.io.json;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.debacl.Debacl;
import org.debacl.api.DebaclException;
import org.debacl.api.InvalidDataException;
import org.debacl.api.OutputFile;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.fit.FittedModel;
import org.debacl.core.fit.ModelState;
import org.debacl.io.source.Encodings;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;

/**
 * Saves a model as JSON and opens it again without loss. The file holds the training rows, which
 * prediction needs, unless they were the caller's own objects.
 */
public final class ModelFile {
  static final String FORMAT = "debacl-model";

  private static final int VERSION = 2;
  private static final List<String> KEYS =
      List.of(
          "format",
          "version",
          "rows",
          JsonValue.SETTINGS,
          "intrinsic_dimension",
          "warnings",
          "level_map",
          "cluster_nodes",
          "cluster_cut",
          "tree",
          "unpruned_tree",
          "heights",
          "labels",
          "noise",
          "embedding",
          "data");

  /** Each row has a digit and a comma in three lists, and a height, and takes this much memory. */
  private static final int MIN_FILE_BYTES_PER_ROW = 7;

  private static final int MIN_HEAP_BYTES_PER_ROW = 64;

  private ModelFile() {}

  /**
   * Saves a model, replacing any earlier file whole or not at all.
   *
   * @see OutputFile
   */
  public static void write(Model model, Path file) {
    OutputFile.of(file).write(out -> write(model, out));
  }

  /** Writes a model, labeling its rows first if need be. The stream is flushed and left open. */
  public static void write(Model model, OutputStream out) throws IOException {
    ModelState state = FittedModel.stateOf(model);
    Json.writeObject(out, json -> write(state, json));
  }

  /**
   * Opens a model with the installed components, on all cores.
   *
   * @throws InvalidDataException if the file is unreadable, cut off, damaged, too large for the
   *     heap, or from a newer release
   */
  public static Model read(Path file) {
    return read(file, Debacl.builder().build());
  }

  /**
   * Opens a model as {@link #read(Path)} does. The pipeline supplies plugins, threads, and any
   * component that was a Java object when the model was fitted; its other settings are not used.
   */
  public static Model read(Path file, Pipeline pipeline) {
    return FittedModel.restore(Source.read(file, ModelFile::parse), pipeline);
  }

  /** Reads a stream as {@link #read(Path, Pipeline)} does, and leaves it open. */
  public static Model read(InputStream in, String name, Pipeline pipeline) {
    return FittedModel.restore(
        Source.read(in, name, Source.UNKNOWN_SIZE, ModelFile::parse), pipeline);
  }

  private static void write(ModelState state, JsonGenerator json) {
    int rows = state.labels().length;
    json.writeStringProperty("format", FORMAT);
    json.writeNumberProperty("version", VERSION);
    json.writeNumberProperty("rows", rows);
    SettingsJson.write(state.settings(), json.writeObjectPropertyStart(JsonValue.SETTINGS));
    json.writeEndObject();
    state
        .intrinsicDimension()
        .ifPresent(dimension -> json.writeNumberProperty("intrinsic_dimension", dimension));
    Json.writeTexts(json, "warnings", state.warnings());
    TreeJson.write(state.tree().levelMap(), json.writeName("level_map"));
    List<Node> nodes = state.selection().nodes();
    Json.writeIntegers(json, "cluster_nodes", nodes.size(), cluster -> nodes.get(cluster).id());
    if (state.selection().cut() > Double.NEGATIVE_INFINITY) {
      json.writeNumberProperty("cluster_cut", Math.min(state.selection().cut(), Double.MAX_VALUE));
    }
    TreeJson.write(state.tree(), json.writeName("tree"));
    TreeJson.write(state.unprunedTree(), json.writeName("unpruned_tree"));
    PackedJson.write(json, "heights", rows, state.tree()::height);
    Json.writeIntegers(json, "labels", rows, row -> state.labels()[row]);
    state.noise().ifPresent(noise -> NoiseJson.write(noise, json.writeName("noise")));
    state.embedding().ifPresent(found -> EmbeddingJson.write(found, json.writeName("embedding")));
    state.data().ifPresent(data -> DatasetJson.write(data, json.writeName("data")));
  }

  private static ModelState parse(Source source) throws IOException {
    JsonValue root;
    WatchedStream in = new WatchedStream(Encodings.open(source, null));
    try (JsonParser parser = Json.FACTORY.createParser(ObjectReadContext.empty(), in)) {
      root =
          JsonValue.read(
              source.name(), parser, true, (key, value) -> checkEarly(source, key, value));
    } catch (JacksonIOException failure) {
      throw failure.getCause();
    } catch (JacksonException malformed) {
      String problem =
          in.hasEnded
              ? source.name() + " is cut off. Copy or save it again."
              : Json.explain(source.name(), malformed);
      throw new InvalidDataException(problem, malformed);
    }
    if (root.find("format").isEmpty()) {
      throw notModel(source);
    }
    try {
      return toState(root.withOnly(KEYS));
    } catch (DebaclException flaw) {
      throw new InvalidDataException(
          source.name() + " is a damaged model; fit and save it again. " + flaw.getMessage(), flaw);
    }
  }

  /** The first keys say whether the rest is worth reading. */
  private static void checkEarly(Source source, String key, JsonValue value) {
    if (key.equals("format") && !value.text().equals(FORMAT)) {
      throw notModel(source);
    } else if (key.equals("version")) {
      Json.requireVersion(source.name(), value, VERSION);
    } else if (key.equals("rows")) {
      if (source.size() != Source.UNKNOWN_SIZE
          && value.number() * MIN_FILE_BYTES_PER_ROW > (double) source.size()) {
        throw new InvalidDataException(
            "%s is cut off or damaged: it promises %s rows, but has only %s bytes. Copy or save it again."
                .formatted(source.name(), value.text(), source.size()));
      }
      Limits.requireHeap(source.name(), (long) value.integer() * MIN_HEAP_BYTES_PER_ROW);
    }
  }

  private static ModelState toState(JsonValue root) {
    Json.requireVersion("It", root.get("version"), VERSION);
    double[] heights = root.get("heights").numbers();
    root.get("rows")
        .require(
            root.get("rows").integer() == heights.length,
            heights.length + ", the number of heights");
    LevelMap levelMap = TreeJson.readLevelMap(root.get("level_map"));
    LevelSetTree tree = TreeJson.read(root.get("tree"), heights, levelMap);
    Selection selection =
        Selection.of(
            Arrays.stream(root.get("cluster_nodes").integers()).mapToObj(tree::node).toList());
    JsonValue settings = root.get(JsonValue.SETTINGS);
    return new ModelState(
        SettingsJson.read(settings),
        settings.find("k").map(JsonValue::integer).orElse(1),
        root.find("intrinsic_dimension")
            .map(value -> OptionalDouble.of(value.number()))
            .orElse(OptionalDouble.empty()),
        root.find("data").map(DatasetJson::read),
        root.find("embedding").map(EmbeddingJson::read),
        TreeJson.read(root.get("unpruned_tree"), heights, levelMap),
        tree,
        root.find("cluster_cut").map(cut -> selection.above(cut.number())).orElse(selection),
        root.get("labels").integers(),
        root.find("noise").map(noise -> NoiseJson.read(noise, heights.length)),
        root.get("warnings").texts());
  }

  private static InvalidDataException notModel(Source source) {
    return new InvalidDataException(
        source.name() + " is not a saved DeBaCl model. Make one with --save.");
  }

  /** Tells a file that ends within a number from one that has a malformed number. */
  private static final class WatchedStream extends FilterInputStream {
    boolean hasEnded;

    WatchedStream(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      hasEnded |= count < 0;
      return count;
    }
  }
}
