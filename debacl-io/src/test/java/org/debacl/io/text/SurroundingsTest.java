package org.debacl.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.points;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.debacl.io.DataFile;
import org.debacl.io.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What lies above and below a table. */
class SurroundingsTest {
  private static final String ROWS = "1.5,2.25,3\n4.5,-5,6\n".repeat(20);

  @ParameterizedTest
  @ValueSource(strings = {"40\n", "40,3\n", "40,0,0\n", "40\nwater\n", "40\nx,y,z\n"})
  void aLineThatCountsTheRowsIsNone(String top) {
    assertThat(rows(read(top + ROWS))).isDeepEqualTo(rows(read(ROWS)));
  }

  @Test
  void aFirstRowOfOtherWholeNumbersIsARow() {
    assertThat(rows(read("41,0,0\n" + ROWS))).hasDimensions(41, 3);
    assertThat(rows(read(AUTOMATIC.withHeader(false), "40,0,0\n" + ROWS))).hasDimensions(41, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source: survey",
        "\nPixelSize : 0.1\nWidth : 512\n",
        ",,\nNotes,,\n",
        "* provisional,,",
        "\nMean,3,1\n",
        "END"
      })
  void notesUnderATableAreNoRows(String notes) {
    for (int copies : new int[] {1, 700}) {
      DataFile file = read("x,y,z\n" + ROWS.repeat(copies) + notes);
      assertThat(file.data().sourceRowCount()).isEqualTo(40 * copies);
      assertThat(file.notices()).singleElement().asString().contains("under the table");
    }
  }

  @Test
  void aLastRowThatIsFlawedIsNoNote() {
    assertThatThrownBy(() -> read("x,y,z\n" + ROWS + "7.5,8"))
        .hasMessageContaining("line 42 has 2 cells");
    assertThatThrownBy(() -> read("x,y,z\n" + ROWS + "l.5,2,3")).hasMessageContaining("'l.5'");
    assertThatThrownBy(() -> read("n,x\na,1\nb,2\nc")).hasMessageContaining("line 4 has 1 cell");
    assertThat(read("n,x\na,1\nb,2\nc,").data().leftOutRows()).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"This is a note, of which there are many\n", "gain,12\n", "Param 7 = 0.25\n"})
  void aLongPreambleIsSkipped(String note) {
    DataFile file = read(note.repeat(900) + "x,y,z\n" + ROWS + "\nSource: survey, 2020\n");
    assertThat(rows(file)).isDeepEqualTo(rows(read(ROWS)));
    assertThat(points(file).columnNames()).containsExactly("x", "y", "z");
  }

  @Test
  void rowsOfAnotherWidthAreNoPreamble() {
    assertThatThrownBy(() -> read("1.5,2\n".repeat(900) + "x,y,z\n" + ROWS))
        .hasMessageContaining("line 901 has 3 cells");
    assertThatThrownBy(() -> read("a,2\n".repeat(900) + "a,2,3\n".repeat(40)))
        .hasMessageContaining("line 901 has 3 cells");
  }

  @Test
  void binaryBytesAreNeverShown() {
    byte[] bytes = new byte[4000];
    new Random(1).nextBytes(bytes);
    byte[] header = "a header of text\n".repeat(60).getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(header, 0, bytes, 0, header.length);
    assertThatThrownBy(() -> read(AUTOMATIC, bytes))
        .hasMessageStartingWith("data is binary data of an unknown kind");
    assertThatThrownBy(() -> read(ROWS.repeat(900) + "\u0001\u00ff\u0002,1\n" + ROWS))
        .hasMessageContaining("(binary data)")
        .hasMessageNotContaining("\u00ff");
  }

  @Test
  void aKnownFormatIsRefusedByName() throws IOException {
    assertThatThrownBy(() -> read("%%MatrixMarket matrix coordinate real general\n2 2 1\n1 1 5\n"))
        .hasMessageContaining("a Matrix Market file");
    assertThatThrownBy(() -> read("SQLite format 3\0")).hasMessageContaining("an SQLite database");
    byte[] archive = Reading.zip("a.csv", ROWS);
    assertThatThrownBy(() -> read(AUTOMATIC, archive)).hasMessageContaining("a zip archive");
  }
}
