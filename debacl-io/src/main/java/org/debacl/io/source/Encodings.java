package org.debacl.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Brings text to bytes in which ASCII is ASCII: UTF-8, or else Windows-1252. */
public final class Encodings {
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  private Encodings() {}

  /** Returns the text without its byte-order mark. A mark outranks the declared encoding. */
  public static InputStream open(Source source, @Nullable Charset declared) throws IOException {
    InputStream in = source.stream();
    if (source.startsWith(UTF_8_MARK)) {
      in.skipNBytes(UTF_8_MARK.length());
      return in;
    }
    Charset charset = marked(source);
    if (charset == null) {
      charset = declared != null ? declared : unmarkedUtf16(source.head());
    }
    return charset == null ? in : new Utf8Stream(new InputStreamReader(in, charset.newDecoder()));
  }

  /** Decodes bytes as UTF-8 where they are that, and as Windows-1252 where not. */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0 || isUtf8(bytes, from, to)
        ? text
        : new String(bytes, from, to - from, Charset.forName("windows-1252"));
  }

  public static boolean isUtf8(byte[] bytes, int from, int to) {
    int first = from;
    while (first < to && bytes[first] >= 0) {
      first++;
    }
    try {
      if (first < to) {
        StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, first, to - first));
      }
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }

  private static @Nullable Charset marked(Source source) {
    if (source.startsWith("\u00ff\u00fe\0\0") || source.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    return source.startsWith("\u00ff\u00fe") || source.startsWith("\u00fe\u00ff")
        ? StandardCharsets.UTF_16
        : null;
  }

  /** Mostly ASCII text in UTF-16 has a zero in every other byte. */
  private static @Nullable Charset unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 <= head.length()) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 14];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return fill() ? pending.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, pending.remaining());
      pending.get(into, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      if (!pending.hasRemaining()) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          chars[count++] = (char) reader.read();
        }
        pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
      }
      return true;
    }
  }
}
