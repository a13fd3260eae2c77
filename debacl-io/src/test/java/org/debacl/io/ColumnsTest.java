package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.points;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.util.List;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
  private static final String TABLE = "name, Sample ID ,X,y,label\na,7,1.5,2,0\nb,9,3,4.5,1\n";

  @Test
  void setsTextAsideAndWarnsOfIdsAndLabels() {
    DataFile file = read(TABLE);
    assertThat(file.summary())
        .isEqualTo("Read 2 rows from data, using 4 columns: Sample ID, X, y, label.");
    assertThat(file.notices()).containsExactly("Set aside 1 text column: name.");
    assertThat(file.warnings()).hasSize(2);
    assertThat(file.warnings().get(0)).contains("an id", "--exclude 'Sample ID'");
    assertThat(file.warnings().get(1)).contains("a class label");
  }

  @Test
  void picksColumnsByLooseNameOrPosition() {
    double[][] expected = {{2, 1.5}, {4.5, 3}};
    assertThat(rows(read(AUTOMATIC.withColumns(List.of(" Y", "x")), TABLE)))
        .isDeepEqualTo(expected);
    assertThat(rows(read(AUTOMATIC.withColumns(List.of("4", "3")), TABLE))).isDeepEqualTo(expected);
    assertThat(
            points(read(AUTOMATIC.withExcluded(List.of("sample  id", "LABEL")), TABLE))
                .columnNames())
        .containsExactly("X", "y");
    assertThat(rows(read(AUTOMATIC.withColumns(List.of("t")), "T,t\n1,2\n"))[0]).containsExactly(2);
  }

  @Test
  void refusesColumnsThatAreAbsentOrAmbiguous() {
    assertThatThrownBy(() -> read(AUTOMATIC.withColumns(List.of("z")), TABLE))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContainingAll("'z'", "name, Sample ID, X, y, label");
    assertThatThrownBy(() -> read(AUTOMATIC.withColumns(List.of("x")), "x,x\n1,2\n"))
        .hasMessageContaining("columns 1 and 2");
    assertThatThrownBy(() -> read(AUTOMATIC.withColumns(List.of("name")), TABLE))
        .hasMessageContaining("line 2, column 'name' is 'a'");
  }

  @Test
  void ignoresFlawsInColumnsThatAreNotUsed() {
    String text = "x;a;b;c\n1;1,234;oops;NA\n2;5,678;3;4\n";
    assertThat(rows(read(AUTOMATIC.withColumns(List.of("x")), text)))
        .isDeepEqualTo(new double[][] {{1}, {2}});
  }

  @Test
  void readsAttributesBesideCoordinates() {
    Points data = points(read(AUTOMATIC.withAttributes(List.of("H")), "x,h\n1,-5\n2,\n3,7\n"));
    assertThat(data.columnNames()).containsExactly("x");
    assertThat(data.leftOutRows()).containsExactly(1);
    assertThat(data.attribute("H", 1)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", " ", "NA", "n/a", "NaN", "#N/A", "null", "None", "?", "-", "\u2014", "\"\"", "#DIV/0!",
        "-999.0", "gone"
      })
  void leavesOutRowsWithMissingCells(String mark) {
    String text = "x,y\n" + mark + ",2\n3,4\n5," + mark + "\n7,8\n";
    DataReader reader = AUTOMATIC.withMissingMarks(List.of("-999", "Gone"));
    DataFile file = read(reader, text);
    assertThat(rows(file)).isDeepEqualTo(new double[][] {{3, 4}, {7, 8}});
    assertThat(file.data().leftOutRows()).containsExactly(0, 2);
    assertThat(file.warnings()).singleElement().asString().contains("2 of 4 rows", "line 2");
    assertThatThrownBy(() -> read(reader.withMissingRefused(true), text))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("line 2, column 'x'");
  }

  @Test
  void keepsThePlaceOfRowsThatAreWhollyMissing() {
    assertThat(read("x,y\n,\n1,2\n,\n3,4\n,\n").data().leftOutRows()).containsExactly(0, 2);
    assertThat(read("nan nan\n1 2\n3 4\n").data().leftOutRows()).containsExactly(0);
    assertThat(read("x\n1\n\"\"\n3\n\"\"\n").data().leftOutRows()).containsExactly(1, 3);
  }

  @Test
  void warnsOfATotalsRow() {
    assertThat(read("site,x\na,1\nb,2\nTotal,3\n").warnings())
        .singleElement()
        .asString()
        .contains("line 4", "'Total'");
  }

  @Test
  void picksNewRowsByTheModelsNames() {
    DataReader reader = AUTOMATIC.withColumnsOf(read("x,Body mass\n1,2\n").data());
    for (String text :
        List.of("other, BODY  MASS ,X\n9,2,1\n", "1;2\n", "x,other,body mass\n1,NA,2\n")) {
      assertThat(rows(read(reader, text))).isDeepEqualTo(new double[][] {{1, 2}});
      assertThat(points(read(reader, text)).columnNames()).containsExactly("x", "Body mass");
    }
    assertThat(rows(read(reader.withColumns(List.of("b", "a")), "a,b\n2,1\n"))[0])
        .containsExactly(1, 2);
    assertThat(rows(read(reader.withColumns(List.of("body mass", "x")), "x,body mass\n1,2\n"))[0])
        .containsExactly(1, 2);
    assertThatThrownBy(() -> read(reader, "x,z\n1,2\n"))
        .hasMessageContaining("needs a column 'Body mass'");
    assertThatThrownBy(() -> read(reader, "1,2,3\n"))
        .hasMessageContaining("The model has 2 columns");
  }

  @Test
  void knowsANumericHeaderByTheModelsNames() {
    DataReader reader =
        AUTOMATIC.withColumnsOf(read(AUTOMATIC.withHeader(true), "400,500\n1,2\n").data());
    assertThat(rows(read(reader, "500,400\n2,1\n"))).isDeepEqualTo(new double[][] {{1, 2}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,2/1,0,3/2,3,0",
        "a,b,c/0,1,2/1,0,3/2,3,0",
        "a,0,1,2/b,1,0,3/c,2,3,0",
        ",a,b,c/a,0,1,2/b,1,0,3/c,2,3,0",
        "id,a,b,c/a,0,1,2/b,1,0,3/c,2,3,0",
        "a b c/a 0 1 2/b 1 0 3/c 2 3 0",
        "0,1,2/0,1,2/1,0,3/2,3,0",
        "7,0,1,2/8,1,0,3/9,2,3,0",
        ",0,1,2/0,0,1,2/1,1,0,3/2,2,3,0",
        ",9,5,7/9,0,1,2/5,1,0,3/7,2,3,0",
        "id,9,5,7/9,0,1,2/5,1,0,3/7,2,3,0"
      })
  void readsAMatrixWithOrWithoutLabels(String lines) {
    assertThat(rows(read(AUTOMATIC.withMatrix(true), lines.replace('/', '\n'))))
        .isDeepEqualTo(new double[][] {{0, 1, 2}, {1, 0, 3}, {2, 3, 0}});
  }

  @Test
  void refusesAMatrixWithGapsOrShuffledLabels() {
    DataReader reader = AUTOMATIC.withMatrix(true);
    assertThatThrownBy(() -> read(reader, "0,,2\n1,0,\n2,3,0\n"))
        .hasMessageContaining("line 1, column 2 is empty");
    assertThatThrownBy(() -> read(reader, ",a,b\nb,1,0\na,0,1\n"))
        .hasMessageContaining("in one order");
  }

  @Test
  void readsPenguinsUntouched() {
    DataFile file = AUTOMATIC.read(Reading.shared("penguins.csv"));
    assertThat(file.data().rowCount()).isEqualTo(342);
    assertThat(file.data().leftOutRows()).containsExactly(3, 271);
    assertThat(points(file).columnCount()).isEqualTo(5);
  }
}
