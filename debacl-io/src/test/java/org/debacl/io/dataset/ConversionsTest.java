package org.debacl.io.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.curves;
import static org.debacl.io.Reading.points;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.util.List;
import org.debacl.api.data.Curves;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Vectors, booleans, units and timestamps. */
class ConversionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "stars,e\n5,\"[1.5, 2, 3]\"\n4,\"[4, -5e0, 6]\"",
        ",e\n0,[ 1.5  2.   3. ]\n1,\"[ 4.  -5.\n  6. ]\"",
        "e\tshort\n(1.5, 2, 3)\t[1, 2]\n(4, -5, 6)\t[3, 4]",
        "e\n\"array([1.5, 2, 3], dtype=float32)\"\n\"tensor([4, -5, 6])\"",
        "id;e\n1;[np.float64(1.5), np.float64(2.0), np.float64(3.0)]\n2;{4,-5,6}",
        "[[ 1.5  2.   3. ]\n [ 4.  -5.   6. ]]",
        "(1.5, 2, 3)\n(4, -5, 6)",
        "[1.5, 2, 3],\n[4, -5, 6],",
        "a,[1.5, 2, 3]\nb,[4, -5, 6]"
      })
  void aVectorKeepsAllItsNumbers(String text) {
    assertThat(rows(read(text))).isDeepEqualTo(new double[][] {{1.5, 2, 3}, {4, -5, 6}});
  }

  @Test
  void aNamedVectorNeedsNoBracketsAndMayJoinOtherColumns() {
    DataFile file = read(AUTOMATIC.withColumns(List.of("e", "x")), "x,e\n1,2.5 3\n4,\n5,6 7");
    assertThat(rows(file)).isDeepEqualTo(new double[][] {{2.5, 3, 1}, {6, 7, 5}});
    assertThat(points(file).columnNames()).containsExactly("e[1]", "e[2]", "x");
    assertThat(file.data().leftOutRows()).containsExactly(1);
  }

  @Test
  void newRowsUseTheModelsVectorThoughAnotherIsLonger() {
    DataReader reader = AUTOMATIC.withColumnsOf(read("e\n[1 2]\n[3 4]").data());
    assertThat(rows(read(reader, "f,e\n[0 0 0],[5 6]\n[0 0 0],[7 8]"))[1]).containsExactly(7, 8);
    assertThat(rows(read(reader, "[5, 6]\n[7, 8]"))[1]).containsExactly(7, 8);
  }

  @Test
  void refusesVectorsThatAreShortenedOrUnequal() {
    assertThatThrownBy(() -> read("n,e\n1,[1 2 ... 3 4]\n2,[1 2 ... 3 4]"))
        .hasMessageContainingAll("line 2", "lost its middle");
    assertThatThrownBy(() -> read("n,e\n" + "1.5,[1 2 3]\n".repeat(9) + "2,[1 2]"))
        .hasMessageContainingAll("line 11", "2 numbers where others have 3");
    DataFile tags = read("x,tags\n1.5,[1 2]\n2.5,[1 2 3]\n3.5,[1 2 3 4]");
    assertThat(rows(tags)).hasDimensions(3, 1);
    assertThat(tags.warnings()).singleElement().asString().contains("--columns tags");
  }

  @Test
  void booleansCountWhereTheyAreAllThereIsOrAreAskedFor() {
    assertThat(rows(read("a,b,c\nTrue,no,true\nFALSE,yes,maybe")))
        .isDeepEqualTo(new double[][] {{1, 0}, {0, 1}});
    assertThat(rows(read("True,False\nFalse,False")))
        .isDeepEqualTo(new double[][] {{1, 0}, {0, 0}});
    String mixed = "x,a\n0.5,True\n1.5,False";
    assertThat(rows(read(mixed))[0]).containsExactly(0.5);
    assertThat(rows(read(AUTOMATIC.withBooleans(true), mixed))[0]).containsExactly(0.5, 1);
    assertThat(rows(read(AUTOMATIC.withColumns(List.of("a")), mixed))[0]).containsExactly(1);
  }

  @Test
  void oneUnitInAColumnIsDropped() {
    assertThat(rows(read("a;b;seat\n36,7 mm;1 day;12A\n-2e1mm;3 days;3d")))
        .isDeepEqualTo(new double[][] {{36.7, 1}, {-20, 3}});
    assertThat(points(read("400 nm,410 nm\n1.5,2\n3,4")).columnNames())
        .containsExactly("400 nm", "410 nm");
  }

  @Test
  void unitsAreNeverMixed() {
    String text = "a,b\n1 mm,5\n2 cm,6";
    assertThat(rows(read(text))[0]).containsExactly(5);
    assertThat(read(text).warnings()).singleElement().asString().contains("line 3", "2 cm");
    assertThatThrownBy(() -> read(AUTOMATIC.withColumns(List.of("a")), text))
        .hasMessageContaining("earlier cells are in mm");
  }

  @Test
  void timestampsAreSecondsAndAnIdMayHaveTwoColumns() {
    DataReader reader = AUTOMATIC.withCurveId("name,year").withCurveTime("t");
    String text =
        "name,year,t,v\nAmy,75,1970-01-02,1\nAmy,75,1970-01-02T02:00:00.5+01:00,2\nAmy,76,1970/1/1 00:01,3\n";
    Curves curves = (Curves) read(reader, text).data();
    assertThat(curves.ids()).containsExactly("Amy/75", "Amy/76");
    assertThat(curves.get(0).times().orElseThrow()).containsExactly(86_400, 90_000.5);
    assertThat(curves.get(1).times().orElseThrow()).containsExactly(60);
    assertThatThrownBy(() -> read(reader, text + "Amy,76,01/02/1970,4"))
        .hasMessageContainingAll("line 5", "year first");
  }
}
