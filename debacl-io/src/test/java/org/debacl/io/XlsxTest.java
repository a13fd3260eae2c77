package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import org.debacl.api.InvalidDataException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class XlsxTest {
  @Test
  void readsASheetWithTitleDatesAndGaps() throws IOException {
    DataFile file = read(AUTOMATIC.withTextKept(true), workbook(4.5));
    assertThat(rows(file)).isDeepEqualTo(new double[][] {{1.234, 2}, {3, 4.5}});
    assertThat(file.data().leftOutRows()).containsExactly(1);
    assertThat(file.cells(0)).containsSequence("2024-01-05", "two\nlines", "1.234", "2");
    assertThat(file.notices()).anyMatch(notice -> notice.contains("sheet 'Survey'"));
  }

  @Test
  void picksASheetByNameOrPosition() throws IOException {
    byte[] workbook = workbook(4.5);
    assertThat(rows(read(AUTOMATIC.withSheet("more"), workbook))[0]).containsExactly(9);
    assertThat(rows(read(AUTOMATIC.withSheet("3"), workbook))[0]).containsExactly(9);
    assertThatThrownBy(() -> read(AUTOMATIC.withSheet("z"), workbook))
        .hasMessageContaining("Cover, Survey, More");
  }

  @Test
  void namesTheSheetsRowInErrors() {
    assertThatThrownBy(() -> read(AUTOMATIC, workbook("4.o")))
        .hasMessageContaining("row 6, column 'y' is '4.o'");
  }

  @Test
  void refusesACutOffWorkbook() throws IOException {
    byte[] part = Arrays.copyOf(workbook(4.5), 900);
    assertThatThrownBy(() -> read(AUTOMATIC, part))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("damaged");
  }

  private static byte[] workbook(Object last) throws IOException {
    Object[][] cells = {
      {"Survey of 2024"},
      {},
      {"day", "note", "x", "y"},
      {LocalDate.of(2024, 1, 5), "two\nlines", 1.234, 2},
      {LocalDate.of(2024, 1, 6), "gap", 7},
      {LocalDate.of(2024, 1, 7), "", "3", last}
    };
    return Reading.bytes(
        out -> {
          try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, 2024);
            Worksheet sheet = workbook.newWorksheet("Survey");
            for (int row = 0; row < cells.length; row++) {
              for (int column = 0; column < cells[row].length; column++) {
                put(sheet, row, column + 1, cells[row][column]);
              }
            }
            workbook.newWorksheet("More").value(0, 0, 9);
          }
        });
  }

  private static void put(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof LocalDate date) {
      sheet.value(row, column, date);
      sheet.style(row, column).format("dd.mm.yyyy").set();
    } else if (cell instanceof Number number) {
      sheet.value(row, column, number);
      sheet.style(row, column).format("[Red]0.0 \"days\"").set();
    } else {
      sheet.value(row, column, cell.toString());
    }
  }
}
