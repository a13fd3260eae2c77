package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curves;
import org.junit.jupiter.api.Test;

class CurvesTest {
  private static final DataReader BY_ID = AUTOMATIC.withCurveId("id");

  @Test
  void groupsLinesInOrderOfFirstAppearance() {
    Curves curves = (Curves) read(BY_ID, "id,x,y\n1.10,1,2\n1.1,3,4\n1.10,5,6\n").data();
    assertThat(curves.ids()).containsExactly("1.10", "1.1");
    assertThat(curves.columnNames()).containsExactly("x", "y");
    assertThat(curves.get(0).coordinates()).containsExactly(1, 2, 5, 6);
    assertThat(curves.get(1).vertexCount()).isEqualTo(1);
    assertThat(curves.get(0).times()).isEmpty();
  }

  @Test
  void sortsByTimeAndKeepsRepeatedTimesInOrder() {
    DataFile file = read(BY_ID.withCurveTime("t"), "id,t,x\na,6,1\na,0,2\na,6,3\n");
    Curves curves = (Curves) file.data();
    assertThat(curves.get(0).coordinates()).containsExactly(2, 1, 3);
    assertThat(curves.get(0).times().orElseThrow()).containsExactly(0, 6, 6);
    assertThat(file.warnings()).singleElement().asString().contains("by time: a");
  }

  @Test
  void leavesOutIncompleteVerticesAndEmptyCurves() {
    DataFile file = read(BY_ID, "id,x\na,1\na,NA\n,\nb,NA\nc,2\n");
    assertThat(((Curves) file.data()).ids()).containsExactly("a", "c");
    assertThat(file.data().leftOutRows()).containsExactly(1);
    assertThat(file.warnings())
        .anyMatch(warning -> warning.contains("without a complete vertex: b"));
  }

  @Test
  void errorsNameTheCurve() {
    assertThatThrownBy(() -> read(BY_ID, "id,x\na,1\nb,2\nb,3o\n"))
        .hasMessageContainingAll("line 4", "curve 'b'");
    assertThatThrownBy(() -> read(BY_ID, "id,x,y\na,1,2\na,1,2\nb,3\n"))
        .hasMessageContainingAll("line 4", "b, 3");
    assertThatThrownBy(() -> read(BY_ID, "id,x\na,1\n,2\n"))
        .hasMessageContaining("line 3, column 'id' is empty");
    assertThatThrownBy(() -> read(BY_ID.withAttributes(List.of("h")), "id,x,h\na,1,5\na,2,6\n"))
        .hasMessageContaining("curve 'a'");
  }

  @Test
  void readsTrackVisInEitherByteOrder() {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      for (int promised : new int[] {0, 3}) {
        Curves curves = (Curves) read(AUTOMATIC, trk(order, promised, 2, 0, 1)).data();
        assertThat(curves.ids()).containsExactly("0", "2");
        assertThat(curves.leftOutRows()).containsExactly(1);
        assertThat(curves.get(0).coordinates()).containsExactly(0, 1, 2, 4, 5, 6);
        assertThat(curves.get(1).coordinates()).containsExactly(12, 13, 14);
      }
    }
  }

  @Test
  void refusesTrackVisThatIsCutOffAnywhere() {
    byte[] whole = trk(ByteOrder.LITTLE_ENDIAN, 2, 2, 1);
    for (int length = 990; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(AUTOMATIC, part))
          .isInstanceOf(InvalidDataException.class)
          .hasMessageContaining("cut off");
    }
    ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).putInt(1044, Integer.MAX_VALUE);
    assertThatThrownBy(() -> read(AUTOMATIC, whole)).hasMessageContaining("in curve 1");
  }

  @Test
  void readsTheFornixAsItsLongFormHasIt() {
    Curves binary = (Curves) AUTOMATIC.read(Reading.shared("tracks300.trk")).data();
    Curves text = (Curves) BY_ID.read(Reading.shared("fornix.csv")).data();
    assertThat(binary.rowCount()).isEqualTo(300).isEqualTo(text.rowCount());
    for (int row = 0; row < 300; row++) {
      // The long form has the stored coordinates, which start from a voxel's corner.
      assertThat(Arrays.stream(binary.get(row).coordinates()).map(x -> x + 0.5).toArray())
          .containsExactly(text.get(row).coordinates(), within(1e-4));
    }
  }

  /** Writes curves with one scalar and two properties, whose floats count up from 0. */
  static byte[] trk(ByteOrder order, int promised, int... vertexCounts) {
    ByteBuffer file = ByteBuffer.allocate(2000).order(order);
    file.put("TRACK".getBytes(StandardCharsets.US_ASCII));
    file.putShort(36, (short) 1).putShort(238, (short) 2);
    file.position(988).putInt(promised).putInt(2).putInt(1000);
    int next = 0;
    for (int vertices : vertexCounts) {
      file.putInt(vertices);
      for (int i = 0; i < 4 * vertices + 2; i++) {
        file.putFloat(next++);
      }
    }
    return Arrays.copyOf(file.array(), file.position());
  }
}
