package org.debacl.io.source;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.debacl.api.InvalidDataException;

/** An open input, unpacked if it was gzipped, whose first bytes can be looked at. */
public final class Source {
  public static final long UNKNOWN_SIZE = -1;

  private static final int HEAD_BYTES = 512;
  private static final String GZIP_MAGIC = "\u001f\u008b";

  private final String name;
  private final PushbackInputStream stream;
  private final long size;
  private final String head;

  /** Makes something of an input. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(Source source) throws IOException;
  }

  private Source(String name, InputStream in, long size) throws IOException {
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
    String name = file.toString();
    if (!Files.exists(file)) {
      throw new InvalidDataException(name + " does not exist. Check the name and the directory.");
    }
    if (Files.isDirectory(file)) {
      throw new InvalidDataException(name + " is a directory. Name a file in it.");
    }
    try (InputStream in = open(file)) {
      return read(in, name, Files.isRegularFile(file) ? Files.size(file) : UNKNOWN_SIZE, parser);
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  /** Parses a stream, and leaves it open. */
  public static <T> T read(InputStream in, String name, long size, Parser<T> parser) {
    try {
      Source source = new Source(name, in, size);
      if (!source.startsWith(GZIP_MAGIC)) {
        return parser.parse(source);
      }
      try (InputStream unpacked = new GZIPInputStream(source.stream, 1 << 16)) {
        return parser.parse(new Source(name, unpacked, UNKNOWN_SIZE));
      }
    } catch (IOException failure) {
      throw unreadable(name, failure);
    } catch (OutOfMemoryError full) {
      throw Limits.outOfHeap(name, full);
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
