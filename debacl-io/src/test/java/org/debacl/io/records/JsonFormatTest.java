package org.debacl.io.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.curves;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import org.debacl.api.InvalidDataException;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFormatTest {
  private static final double[][] ROWS = {{1.5, 2}, {3, -4.5}, {5, 6}};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1.5, 2]\n[3, -4.5]\n[5, 6]\n",
        "[[1.5, 2], [3, -4.5], [5, 6]]",
        "\ufeff[\r\n [1.5, 2],\r\n [3, -4.5],\r\n [5, 6]\r\n]",
        "[{'x': 1.5, 'y': 2}, {'y': -4.5, 'x': 3}, {'x': '5', 'y': 6, 'note': 'late'}]",
        "{'x': 1.5, 'p': {'y': 2}}\n\n{'x': 3, 'p': {'y': -4.5}}\n{'x': 5, 'p': {'y': 6}}",
        "{'n': 7, 'e': [1.5, 2]}\n{'n': 9, 'e': [3, -4.5]}\n{'n': 4, 'e': [5, 6]}",
        "{'x': {'0': 1.5, '1': 3, '2': 5}, 'y': {'0': 2, '2': 6, '1': -4.5}}",
        "{'0': {'x': 1.5, 'y': 2}, '1': {'x': 3, 'y': -4.5}, '2': {'x': 5, 'y': 6}}",
        "{'columns': ['x', 'y'], 'index': [0, 1, 2], 'data': [[1.5, 2], [3, -4.5], [5, 6]]}",
        "{'x': [1.5, 3, 5], 'y': [2, -4.5, 6]}",
        "{'ids': [1, 2, 3], 'embeddings': [[1.5, 2], [3, -4.5], [5, 6]]}",
        "{'model': 'm', 'data': [{'e': [1.5, 2]}, {'e': [3, -4.5]}, {'e': [5, 6]}]}"
      })
  void readsEachUsualForm(String json) {
    assertThat(rows(read(json.replace('\'', '"')))).isDeepEqualTo(ROWS);
  }

  @Test
  void readsLinesThatAreLongerThanTheHead() {
    String line = "[" + "0.25, ".repeat(4000) + "7]\n";
    assertThat(rows(read(line.repeat(3)))).hasDimensions(3, 4001);
  }

  @Test
  void aNullOrAbsentValueKeepsItsRowsPlace() {
    DataFile file = read("{\"x\": 1}\n{\"x\": null}\n{}\n{\"x\": NaN}\n{\"x\": 2}");
    assertThat(file.data().leftOutRows()).containsExactly(1, 2, 3);
  }

  @Test
  void keepsTheDigitsOfLongIds() {
    DataFile file =
        read(
            AUTOMATIC.withTextKept(true),
            "{\"id\": 9007199254740993, \"x\": 1}\n{\"id\": 2, \"x\": 3}");
    assertThat(file.cells(0)).containsExactly("9007199254740993", "1");
  }

  @Test
  void listsOfVerticesAreCurves() {
    assertThat(curves(read("[[[0, 1], [2, 3]], [[4, 5], [6, 7], [8, 9]]]")))
        .isDeepEqualTo(new double[][] {{0, 1, 2, 3}, {4, 5, 6, 7, 8, 9}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "[1, 2]/[3, 4, 5] @ row 1 is '[3,4,5]'",
        "[1, 2]/[3, 4]/[5, @ line 3 is cut off",
        "[{'x': 1}, {'x': 2} @ is cut off",
        "{'x': 1}/{'x': 'two'}/{'x': 3} @ row 1, column 'x' is 'two'",
        "{'format': 'debacl-model', 'labels': [1, 2]} @ --model"
      })
  void refusesByPlace(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n').replace('\'', '"')))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining(message);
  }

  @Test
  void oneNewRowIsNoColumn() {
    DataReader reader = AUTOMATIC.withColumnsOf(read("{\"e\": [1, 2]}\n{\"e\": [3, 4]}").data());
    assertThat(rows(read(reader, "{\"e\": [5, 6]}\n"))).isDeepEqualTo(new double[][] {{5, 6}});
    assertThat(rows(read(reader, "// a comment\n[5, 6]\n"))).isDeepEqualTo(new double[][] {{5, 6}});
  }
}
