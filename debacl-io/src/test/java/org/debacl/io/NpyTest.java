package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.points;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyTest {
  @ParameterizedTest
  @CsvSource({
    "b1,01,1",
    "i1,fe,-2",
    "u1,fe,254",
    "i2,fffe,-2",
    "u2,fffe,65534",
    "i4,fffffffe,-2",
    "u4,fffffffe,4294967294",
    "i8,fffffffffffffffe,-2",
    "u8,fffffffffffffffe,18446744073709551614",
    "f2,c100,-2.5",
    "f2,0001,5.9604644775390625e-8",
    "f4,c0200000,-2.5",
    "f8,c004000000000000,-2.5",
    "f16,000000000000c000a000000000000000,-2.5"
  })
  void readsEveryNumericTypeInBothByteOrders(String type, String bigEndian, double expected) {
    byte[] big = HexFormat.of().parseHex(bigEndian);
    byte[] little = new byte[big.length];
    for (int i = 0; i < big.length; i++) {
      little[i] = big[big.length - 1 - i];
    }
    assertThat(points(read(AUTOMATIC, npy(">" + type, false, "1,", big))).values())
        .containsExactly(expected);
    assertThat(points(read(AUTOMATIC, npy("<" + type, false, "1, 1", little))).values())
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({"u1,1,1", "b1,1,1", "i1,1,4", "f2,2,4", "u2,2,4", "f4,4,4", "i4,4,8", "f8,8,8"})
  void holdsValuesInTheLeastSpaceThatTheirTypeNeeds(String type, int size, int held) {
    for (boolean isColumnMajor : new boolean[] {false, true}) {
      byte[] file = npy("<" + type, isColumnMajor, "2, 3", new byte[6 * size]);
      assertThat(points(read(AUTOMATIC, file)).bytesPerValue()).isEqualTo(held);
      assertThat(points(read(AUTOMATIC.withExcluded(List.of("2")), file)).bytesPerValue())
          .isEqualTo(held);
    }
  }

  @Test
  void aMarkedByteLeavesItsRowOut() {
    byte[] file = npy("|u1", false, "3, 2", new byte[] {1, 2, 3, (byte) 255, 5, (byte) 200});
    assertThat(points(read(AUTOMATIC.withMissingMarks(List.of("255")), file)).values())
        .containsExactly(1, 2, 5, 200);
  }

  @Test
  void readsBothMemoryOrders() {
    double[] counting = IntStream.range(0, 90_000).asDoubleStream().toArray();
    assertThat(points(read(AUTOMATIC, npy("<f8", false, "30000, 3", doubles(counting)))).values())
        .isEqualTo(counting);
    assertThat(points(read(AUTOMATIC, npy("<f8", true, "30000, 3", doubles(counting)))).row(20_000))
        .containsExactly(20_000, 50_000, 80_000);
  }

  @Test
  void leavesOutNaNAndPicksColumnsByPosition() {
    byte[] file = npy("<f8", false, "3, 2", doubles(1, 2, Double.NaN, 4, 5, -999));
    assertThat(read(AUTOMATIC.withMissingMarks(List.of("-999")), file).data().leftOutRows())
        .containsExactly(1, 2);
    assertThat(rows(read(AUTOMATIC.withColumns(List.of("2")), file)))
        .isDeepEqualTo(new double[][] {{2}, {4}, {-999}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "<f8 @ 3, 1 @ promises an array of shape (3, 1), but only 2 values",
        "<f8 @ 1, 1 @ goes on after",
        "<f8 @ 99999999999, 99999999999 @ past the limits",
        "<f8 @ 1, 1, 1, 2 @ Reshape",
        "<f8 @ 0, 2 @ Reshape",
        "<f8 @ -1, -2 @ Reshape",
        "<f8 @ two, @ damaged",
        "<c16 @ 1, @ not real numbers",
        "|O @ 2, @ not real numbers",
        "<f8 @ 1, 2 @ row 0, column 2 is 'inf'"
      })
  void refusesClearly(String type, String shape, String message) {
    byte[] file = npy(type, false, shape, doubles(1, Double.POSITIVE_INFINITY));
    assertThatThrownBy(() -> read(AUTOMATIC, file))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining(message);
  }

  static byte[] doubles(double... values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }

  static byte[] npy(String type, boolean isColumnMajor, String shape, byte[] values) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, isColumnMajor ? "True" : "False", shape);
    return ByteBuffer.allocate(10 + header.length() + values.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) header.length())
        .put(header.getBytes(StandardCharsets.ISO_8859_1))
        .put(values)
        .array();
  }

  @Test
  void threeDimensionsAreCurvesWhicheverAxisTheVerticesAre() {
    double[] counting = IntStream.range(0, 16).asDoubleStream().toArray();
    assertThat(Reading.curves(read(AUTOMATIC, npy("<f8", false, "2, 4, 2", doubles(counting))))[1])
        .containsExactly(8, 9, 10, 11, 12, 13, 14, 15);
    assertThat(Reading.curves(read(AUTOMATIC, npy("<f8", true, "2, 4, 2", doubles(counting))))[1])
        .containsExactly(1, 9, 3, 11, 5, 13, 7, 15);
    counting[11] = Double.NaN;
    counting[15] = Double.NaN;
    assertThat(Reading.curves(read(AUTOMATIC, npy("<f8", false, "2, 2, 4", doubles(counting))))[1])
        .containsExactly(8, 12, 9, 13, 10, 14);
  }

  @Test
  void anArchiveGivesItsLargestArrayOrTheNamedOne() throws IOException {
    byte[] archive = npz();
    assertThat(Reading.rows(read(AUTOMATIC, archive)))
        .isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
    assertThat(Reading.rows(read(AUTOMATIC.withSheet("y"), archive)))
        .isDeepEqualTo(new double[][] {{7}, {8}});
    assertThatThrownBy(() -> read(AUTOMATIC.withSheet("z"), archive))
        .hasMessageContaining("are y, names, X");
    assertThatThrownBy(() -> read(AUTOMATIC, Arrays.copyOf(archive, archive.length - 30)))
        .hasMessageContaining("cut off");
  }

  static byte[] npz() throws IOException {
    return Reading.zip(
        "y.npy",
        npy("<f8", false, "2,", doubles(7, 8)),
        "names.npy",
        npy("<U1", false, "9,", new byte[36]),
        "X.npy",
        npy("<f8", false, "2, 2", doubles(1, 2, 3, 4)));
  }
}
