package org.debacl.io.json;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.Map;
import org.debacl.Debacl;
import org.debacl.api.DebaclException;
import org.debacl.api.InvalidDataException;
import org.debacl.api.OutputFile;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.core.model.FittedModel;
import org.debacl.core.model.ModelState;
import org.debacl.io.source.Encodings;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;

/**
 * Saves a model as JSON and opens it again without loss. The file holds the training rows, which
 * prediction needs, unless they were the caller's own objects.
 */
public final class ModelFile {
  static final String FORMAT = "debacl-model";

  static final int VERSION = 2;

  private static final int HEADER_BYTES = 256;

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
    Json.write(ModelJson.of(FittedModel.stateOf(model)), out);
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

  private static ModelState parse(Source source) throws IOException {
    PushbackInputStream text = new PushbackInputStream(Encodings.open(source, null), HEADER_BYTES);
    byte[] start = text.readNBytes(HEADER_BYTES);
    text.unread(start);
    Map<String, String> header = Json.header(start);
    checkHeader(source, header);
    WatchedStream in = new WatchedStream(text);
    ModelJson saved;
    try {
      saved = Json.read(source.name(), in, ModelJson.class);
    } catch (InvalidDataException flaw) {
      if (in.hasEnded && start.length > 0) {
        throw new InvalidDataException(source.name() + " is cut off. Copy or save it again.", flaw);
      }
      throw header.isEmpty() || header.containsKey("format") ? flaw : notModel(source);
    }
    checkHeader(
        source, Map.of("format", saved.format(), "version", String.valueOf(saved.version())));
    try {
      return saved.toState();
    } catch (DebaclException flaw) {
      throw new InvalidDataException(
          source.name() + " is a damaged model; fit and save it again. " + flaw.getMessage(), flaw);
    }
  }

  private static void checkHeader(Source source, Map<String, String> header) {
    if (!header.getOrDefault("format", FORMAT).equals(FORMAT)) {
      throw notModel(source);
    }
    Json.number(header, "version")
        .ifPresent(version -> Json.requireVersion(source.name(), version, VERSION));
    double rows = Json.number(header, "rows").orElse(0.0);
    if (source.size() != Source.UNKNOWN_SIZE
        && rows * MIN_FILE_BYTES_PER_ROW > (double) source.size()) {
      throw new InvalidDataException(
          "%s is cut off or damaged: it promises %s rows, but has only %s bytes. Copy or save it again."
              .formatted(source.name(), header.get("rows"), source.size()));
    }
    Limits.requireHeap(source.name(), (long) (rows * MIN_HEAP_BYTES_PER_ROW));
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
