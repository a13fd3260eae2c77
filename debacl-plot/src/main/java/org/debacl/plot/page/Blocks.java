package org.debacl.plot.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes named data into the page, compressed and in Base64. Nothing that a user wrote reaches the
 * markup in any other way, so none of it can become markup.
 */
record Blocks(OutputStream out) {
  void json(String name, Object value) throws IOException {
    bytes(name, Json.of(value).getBytes(StandardCharsets.UTF_8));
  }

  void ints(String name, int[] values) throws IOException {
    ByteBuffer buffer = littleEndian(Integer.BYTES * values.length);
    buffer.asIntBuffer().put(values);
    bytes(name, buffer.array());
  }

  void floats(String name, float[] values) throws IOException {
    ByteBuffer buffer = littleEndian(Float.BYTES * values.length);
    buffer.asFloatBuffer().put(values);
    bytes(name, buffer.array());
  }

  private static ByteBuffer littleEndian(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void bytes(String name, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(bytes);
    }
    markup("<script type=\"application/octet-stream\" id=\"block-" + name + "\">");
    out.write(Base64.getEncoder().encode(packed.toByteArray()));
    markup("</script>\n");
  }

  void markup(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
