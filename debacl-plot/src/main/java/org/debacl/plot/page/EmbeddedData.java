package org.debacl.plot.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes named blocks of data into the page, compressed and in Base64. Nothing that a user wrote
 * reaches the markup in any other way, so none of it can become markup.
 */
record EmbeddedData(OutputStream out) {
  /** Digits compress little better at higher levels, and several times more slowly. */
  private static final int EFFORT = 2;

  /** Only the writing of a page loads this class, and so Jackson. */
  static final JsonMapper JSON = new JsonMapper();

  void json(String name, Object value) throws IOException {
    bytes(name, JSON.writeValueAsBytes(value));
  }

  void ints(String name, int[] values) throws IOException {
    byte[] bytes = new byte[Integer.BYTES * values.length];
    littleEndian(bytes).asIntBuffer().put(values);
    bytes(name, bytes);
  }

  void floats(String name, float[] values) throws IOException {
    byte[] bytes = new byte[Float.BYTES * values.length];
    littleEndian(bytes).asFloatBuffer().put(values);
    bytes(name, bytes);
  }

  void doubles(String name, double[] values) throws IOException {
    byte[] bytes = new byte[Double.BYTES * values.length];
    littleEndian(bytes).asDoubleBuffer().put(values);
    bytes(name, bytes);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void bytes(String name, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(EFFORT);
    try (OutputStream stream = new DeflaterOutputStream(packed, deflater)) {
      stream.write(bytes);
    } finally {
      deflater.end();
    }
    markup("<script type=\"application/octet-stream\" id=\"block-" + name + "\">");
    out.write(Base64.getEncoder().encode(packed.toByteArray()));
    markup("</script>\n");
  }

  void markup(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
