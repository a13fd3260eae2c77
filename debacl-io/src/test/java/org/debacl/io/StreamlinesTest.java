package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.curves;
import static org.debacl.io.Reading.points;
import static org.debacl.io.Reading.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.debacl.Debacl;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.spi.Metric;
import org.debacl.io.json.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamlinesTest {
  @TempDir Path directory;

  /** Returns a .trk file of curves along x, 10 mm apart in y, on a grid of 50 voxels of 2 mm. */
  static byte[] trk(String voxelOrder, int count) {
    ByteBuffer file = ByteBuffer.allocate(1000 + 28 * count).order(ByteOrder.LITTLE_ENDIAN);
    file.put("TRACK".getBytes(StandardCharsets.US_ASCII))
        .put(948, voxelOrder.getBytes(StandardCharsets.US_ASCII));
    for (int axis = 0; axis < 3; axis++) {
      file.putShort(6 + 2 * axis, (short) 50).putFloat(12 + 4 * axis, 2);
      file.putFloat(440 + 20 * axis, 2).putFloat(452 + 16 * axis, -49);
    }
    file.putFloat(500, 1).position(988).putInt(count).putInt(2).putInt(1000);
    for (int curve = 0; curve < count; curve++) {
      file.putInt(2)
          .putFloat(10)
          .putFloat(10 * curve)
          .putFloat(1)
          .putFloat(20)
          .putFloat(10 * curve)
          .putFloat(1);
    }
    return file.array();
  }

  static byte[] tck() throws IOException {
    DataFile file = read(AUTOMATIC, trk("RAS", 4));
    return Reading.bytes(StreamlineWriter.of(twoAndTwo(file), file)::writeTck);
  }

  private static Clustering twoAndTwo(DataFile file) {
    double[][] points = {{0}, {1}, {10}, {11}};
    return Debacl.builder()
        .k(2)
        .gamma(1)
        .build()
        .fit(Arrays.copyOf(points, file.data().rowCount()))
        .clustering();
  }

  @Test
  void theVoxelOrderDecidesTheHemisphere() {
    assertThat(curves(read(AUTOMATIC, trk("RAS", 1)))[0])
        .containsExactly(-40, -50, -49, -30, -50, -49);
    assertThat(curves(read(AUTOMATIC, trk("LAS", 1)))[0])
        .containsExactly(40, -50, -49, 30, -50, -49);
    assertThat(read(AUTOMATIC, trk("", 1)).warnings()).singleElement().asString().contains("LPS");
  }

  @Test
  void publicFilesOfTheSameStreamlinesAgree() {
    double[][] standard = curves(AUTOMATIC.read(Reading.shared("formats/standard.tck")));
    assertThat(standard).hasNumberOfRows(120);
    assertThat(curves(AUTOMATIC.read(Reading.shared("formats/standard.trk"))))
        .isDeepEqualTo(standard);
    assertThat(curves(AUTOMATIC.read(Reading.shared("formats/standard.LPS.trk"))))
        .isDeepEqualTo(standard);
    assertThat(curves(AUTOMATIC.read(Reading.shared("formats/fornix.tck"))))
        .isDeepEqualTo(curves(AUTOMATIC.read(Reading.shared("tracks300.trk"))));
    assertThat(curves(AUTOMATIC.read(Reading.shared("formats/simple_big_endian.tck")))[1])
        .containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(curves(AUTOMATIC.read(Reading.shared("formats/multiline_header_field.tck"))))
        .hasNumberOfRows(1);
  }

  @Test
  void aModelOfFormatOneKeepsTheStoredCoordinatesEvenWhenSavedAgain() throws IOException {
    Model fitted =
        Debacl.builder()
            .k(2)
            .metric(Metric.of(Curve.class, (a, b) -> 1))
            .build()
            .fit(read(AUTOMATIC, trk("RAS", 4)).data());
    String saved = Reading.text(out -> ModelFile.write(fitted, out));
    Model old = open(saved.replace("\"version\": 2", "\"version\": 1"));
    for (Model model : List.of(old, open(Reading.text(out -> ModelFile.write(old, out))))) {
      DataFile file = read(AUTOMATIC.withColumnsOf(model.data()), trk("LAS", 1));
      assertThat(curves(file)[0]).containsExactly(10, 0, 1, 20, 0, 1);
      assertThat(file.warnings()).singleElement().asString().contains("fit the model again");
    }
    assertThat(curves(read(AUTOMATIC.withColumnsOf(open(saved).data()), trk("LAS", 1)))[0])
        .startsWith(40);
  }

  private static Model open(String json) {
    return ModelFile.read(
        new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)),
        "model",
        Debacl.builder().build());
  }

  @Test
  void writtenBundlesReadBackInTheirPlace() throws IOException {
    DataFile file = read(AUTOMATIC, trk("LAS", 4));
    for (StreamlineWriter writer :
        List.of(
            StreamlineWriter.of(twoAndTwo(file), file),
            StreamlineWriter.of(twoAndTwo(file), file.data()))) {
      byte[] trk = Reading.bytes(writer::writeTrk);
      assertThat(curves(read(AUTOMATIC, trk))).isDeepEqualTo(curves(file));
      assertThat(ByteBuffer.wrap(trk).order(ByteOrder.LITTLE_ENDIAN).getFloat(trk.length - 4))
          .as("the last cluster")
          .isEqualTo(1);
      assertThat(Reading.text(writer::writeTck)).contains("clusters: 0,0,1,1\n");
      assertThat(curves(read(AUTOMATIC, Reading.bytes(writer.withOnly(1)::writeTck))))
          .isDeepEqualTo(Arrays.copyOfRange(curves(file), 2, 4));
    }
  }

  @Test
  void severalFilesAreOneInput() throws IOException {
    Path first = Files.write(directory.resolve("a.trk"), trk("LAS", 2));
    Path second = Files.write(directory.resolve("b.tck"), tck());
    Curves all = (Curves) AUTOMATIC.readAll(List.of(first, second)).data();
    assertThat(all.ids()).hasSize(6).contains(first + ":1", second + ":0");
    assertThat(all.get(2).get(0, 0)).isEqualTo(-40);
    Path table = Files.writeString(directory.resolve("c.csv"), "1,2\n3,4");
    assertThatThrownBy(() -> AUTOMATIC.readAll(List.of(first, table)))
        .hasMessageContaining("c.csv is a table");
  }

  @Test
  void refusesATckFileThatIsCutOffAnywhere() throws IOException {
    byte[] whole = tck();
    for (int length = 13; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(AUTOMATIC, part))
          .isInstanceOf(InvalidDataException.class)
          .hasMessageContaining("cut off");
    }
  }
}
