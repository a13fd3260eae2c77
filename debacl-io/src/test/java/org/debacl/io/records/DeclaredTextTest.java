package org.debacl.io.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.points;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.util.List;
import org.debacl.api.InvalidDataException;
import org.debacl.io.DataFile;
import org.debacl.io.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ARFF, word vectors and OFF. */
class DeclaredTextTest {
  private static final String ARFF =
      "% rows=2, groups=2\n@RELATION r\n@attribute 'a b' REAL\n@attribute c integer % note\n@attribute s string\n@attribute class {1,2}\n@data\n";

  @Test
  void readsArffByItsDeclarations() {
    DataFile file =
        read(AUTOMATIC.withTextKept(true), ARFF + "1.5,240,'it\\'s, 5%',2\n?,1,x,1\n3,818,y,?\n");
    assertThat(rows(file)).isDeepEqualTo(new double[][] {{1.5, 240}, {3, 818}});
    assertThat(points(file).columnNames()).containsExactly("a b", "c");
    assertThat(file.cells(0)).containsExactly("1.5", "240", "it's, 5%", "2");
    assertThat(rows(read(AUTOMATIC.withColumns(List.of("class")), ARFF + "1,1,x,2\n"))[0])
        .containsExactly(2);
  }

  @Test
  void aSparseRowLeavesOutZerosAndFirstValues() {
    DataFile file = read(AUTOMATIC.withTextKept(true), ARFF + "{1 7, 3 2}\n{}\n{0 -1}, {3}\n");
    assertThat(rows(file)).isDeepEqualTo(new double[][] {{0, 7}, {0, 0}, {-1, 0}});
    assertThat(file.cells(1)).endsWith("1");
    assertThat(file.warnings()).singleElement().asString().contains("weight");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "1,2,x @ line 8 has 3 values",
        "1,2o,x,1 @ '2o' where a number",
        "{0 1, 9 2} @ index '9'",
        "{0 1, 0 2} @ index '0'",
        "{0 1, 1 @ not a whole sparse row",
        "1,2,'x,1 @ opens a quote",
        "% none @ no rows"
      })
  void refusesFlawedArff(String data, String message) {
    assertThatThrownBy(() -> read(ARFF + data))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsPublicArffFiles() {
    assertThat(rows(AUTOMATIC.read(Reading.shared("formats/iris.arff")))).hasDimensions(150, 4);
    assertThat(rows(AUTOMATIC.read(Reading.shared("formats/zoo.arff")))).hasDimensions(101, 16);
    assertThat(rows(AUTOMATIC.read(Reading.shared("formats/wisc.arff")))).hasDimensions(699, 9);
  }

  @Test
  void anyTokenMayBeAWord() {
    String text = "4 2\n\" 0.5 1 \n# 2 3\n17 4 5\nNaN 6 7\n";
    DataFile file = read(AUTOMATIC.withTextKept(true), text);
    assertThat(rows(file)).isDeepEqualTo(new double[][] {{0.5, 1}, {2, 3}, {4, 5}, {6, 7}});
    assertThat(file.cells(0).get(0)).isEqualTo("\"");
    assertThatThrownBy(() -> read(text.replace("4 2", "5 2"))).hasMessageContaining("promises 5");
    assertThatThrownBy(() -> read(text.replace("6 7", "6"))).hasMessageContaining("line 5");
  }

  @Test
  void theFacesOfAMeshAreNoPoints() {
    String mesh = "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0.5\n3 0 1 2\n";
    assertThat(rows(read(mesh))).isDeepEqualTo(new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0.5}});
    assertThatThrownBy(() -> read(mesh.replace("3 1 0", "9 0 0")))
        .hasMessageContaining("promises 9");
  }
}
