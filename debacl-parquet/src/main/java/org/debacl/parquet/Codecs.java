package org.debacl.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Compression without Hadoop or native code. Pages are written with Snappy. */
final class Codecs implements CompressionCodecFactory {
  static final Set<CompressionCodecName> READABLE =
      Set.of(
          CompressionCodecName.UNCOMPRESSED,
          CompressionCodecName.SNAPPY,
          CompressionCodecName.GZIP,
          CompressionCodecName.ZSTD,
          CompressionCodecName.LZ4_RAW);

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    return new Snappy();
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new Expander(codec);
  }

  @Override
  public void release() {}

  private static byte[] bytesOf(BytesInput input) throws IOException {
    return input.toInputStream().readAllBytes();
  }

  private static final class Snappy implements BytesInputCompressor {
    private final SnappyCompressor compressor = new SnappyCompressor();

    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      byte[] plain = bytesOf(page);
      byte[] packed = new byte[compressor.maxCompressedLength(plain.length)];
      return BytesInput.from(
          packed, 0, compressor.compress(plain, 0, plain.length, packed, 0, packed.length));
    }

    @Override
    public CompressionCodecName getCodecName() {
      return CompressionCodecName.SNAPPY;
    }

    @Override
    public void release() {}
  }

  private record Expander(CompressionCodecName codec) implements BytesInputDecompressor {
    @Override
    public BytesInput decompress(BytesInput page, int size) throws IOException {
      return codec == CompressionCodecName.UNCOMPRESSED
          ? page
          : BytesInput.from(expand(bytesOf(page), size));
    }

    @Override
    public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size)
        throws IOException {
      byte[] packed = new byte[packedSize];
      page.get(packed);
      into.put(codec == CompressionCodecName.UNCOMPRESSED ? packed : expand(packed, size));
    }

    private byte[] expand(byte[] packed, int size) throws IOException {
      byte[] plain = new byte[size];
      int count;
      if (size == 0) {
        return plain;
      } else if (codec == CompressionCodecName.GZIP) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
          count = in.readNBytes(plain, 0, size);
        }
      } else {
        Decompressor decompressor =
            switch (codec) {
              case SNAPPY -> new SnappyDecompressor();
              case ZSTD -> new ZstdDecompressor();
              default -> new Lz4Decompressor();
            };
        count = decompressor.decompress(packed, 0, packed.length, plain, 0, size);
      }
      if (count != size) {
        throw new EOFException();
      }
      return plain;
    }

    @Override
    public void release() {}
  }
}
