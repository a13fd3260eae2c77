package org.debacl.io.source;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.jspecify.annotations.Nullable;

/** An open input, unpacked if it was gzipped, whose first bytes can be looked at. */
public final class Source {
  public static final long UNKNOWN_SIZE = -1;

  private static final int HEAD_BYTES = 8192;
  private static final String GZIP_MAGIC = "\u001f\u008b";

  private final String name;
  private final PushbackInputStream stream;
  private final long size;
  private final String head;

  /** The file that has exactly these bytes, if there is one. */
  private @Nullable Path path;

  private boolean isCopied;

  /** Makes something of an input. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(Source source) throws IOException;
  }

  private Source(String name, InputStream in, long size, @Nullable Path path) throws IOException {
    this.path = path;
    this.name = name;
    this.size = size;
    this.stream =
        new PushbackInputStream(in, HEAD_BYTES) {
          // GZIPInputStream drops the later members of a slow pipe unless it is told to wait.
          @Override
          public int available() {
            return 1;
          }

          // The stream belongs to whoever opened it.
          @Override
          public void close() {}
        };
    byte[] first = stream.readNBytes(HEAD_BYTES);
    stream.unread(first);
    this.head = new String(first, StandardCharsets.ISO_8859_1);
  }

  /** Parses a file. Any failure to read it becomes an {@link InvalidDataException}. */
  public static <T> T read(Path file, Parser<T> parser) {
    if (Files.isDirectory(file)) {
      throw isDirectory(file.toString());
    }
    return readFileOrDirectory(file, parser);
  }

  /** As {@link #read(Path, Parser)}, but a directory is an input without bytes. */
  public static <T> T readFileOrDirectory(Path file, Parser<T> parser) {
    String name = file.toString();
    if (!Files.exists(file)) {
      throw new InvalidDataException(name + " does not exist. Check the name and the directory.");
    }
    boolean isPipe = !Files.isRegularFile(file) && !Files.isDirectory(file);
    try (InputStream in = Files.isDirectory(file) ? InputStream.nullInputStream() : open(file)) {
      return read(in, name, isPipe ? UNKNOWN_SIZE : Files.size(file), isPipe ? null : file, parser);
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  /** Parses a stream, and leaves it open. */
  public static <T> T read(InputStream in, String name, long size, Parser<T> parser) {
    return read(in, name, size, null, parser);
  }

  private static <T> T read(
      InputStream in, String name, long size, @Nullable Path path, Parser<T> parser) {
    try {
      Source source = new Source(name, in, size, path);
      if (!source.startsWith(GZIP_MAGIC)) {
        return source.parseWith(parser);
      }
      try (InputStream unpacked = new GZIPInputStream(source.stream, 1 << 16)) {
        return new Source(name, unpacked, UNKNOWN_SIZE, null).parseWith(parser);
      }
    } catch (IOException failure) {
      throw unreadable(name, failure);
    } catch (OutOfMemoryError full) {
      throw Limits.outOfHeap(name, full);
    }
  }

  private <T> T parseWith(Parser<T> parser) throws IOException {
    try {
      return parser.parse(this);
    } finally {
      if (isCopied) {
        Files.deleteIfExists(path());
      }
    }
  }

  public static InvalidDataException isDirectory(String name) {
    return new InvalidDataException(name + " is a directory. Name a file in it.");
  }

  public boolean isDirectory() {
    return path != null && Files.isDirectory(path);
  }

  /**
   * Returns a file with the input's bytes, which may be a copy that lasts as long as the parsing.
   */
  public Path path() throws IOException {
    if (path == null || !(isDirectory() || path.getFileSystem().equals(FileSystems.getDefault()))) {
      path = Files.createTempFile("debacl-", ".tmp");
      isCopied = true;
      try (OutputStream copy = Files.newOutputStream(path)) {
        // What is read at random is held in memory afterwards, so more than the heap is of no use.
        byte[] piece = new byte[1 << 16];
        long total = 0;
        for (int count = stream.read(piece); count >= 0; count = stream.read(piece)) {
          Execution.checkCancelled();
          total += count;
          Limits.requireHeap(name, total);
          copy.write(piece, 0, count);
        }
      }
    }
    return path;
  }

  /** Reads exactly this many bytes, as little-endian. */
  public static ByteBuffer readFully(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Passes over exactly this many bytes by reading them, as a pipe cannot seek. */
  public static void skip(InputStream in, long count) throws IOException {
    for (long rest = count; rest > 0; rest -= HEAD_BYTES) {
      Execution.checkCancelled();
      readFully(in, (int) Math.min(rest, HEAD_BYTES));
    }
  }

  private static InputStream open(Path file) throws IOException {
    // Unlike a channel, a FileInputStream copes with named pipes.
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? new FileInputStream(file.toFile())
        : Files.newInputStream(file);
  }

  private static InvalidDataException unreadable(String name, IOException failure) {
    String problem;
    if (failure instanceof EOFException || failure instanceof ZipException) {
      problem = " is cut off or damaged. Copy or save it again.";
    } else if (failure instanceof CharacterCodingException) {
      problem = " is cut off, or not in the encoding it was taken for. Name one with --encoding.";
    } else {
      problem = " cannot be read: " + failure.getMessage() + ".";
    }
    return new InvalidDataException(name + problem, failure);
  }

  /** Returns what messages call the input. */
  public String name() {
    return name;
  }

  public InputStream stream() {
    return stream;
  }

  /** Returns the number of bytes, or {@link #UNKNOWN_SIZE}. */
  public long size() {
    return size;
  }

  /** Returns the first bytes, one to a character. */
  public String head() {
    return head;
  }

  public boolean startsWith(String magic) {
    return head.startsWith(magic);
  }
}
