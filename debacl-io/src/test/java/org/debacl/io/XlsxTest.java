package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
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

  @Test
  void anEmptyRowKeepsItsPlace() throws IOException {
    DataFile file =
        read(
            AUTOMATIC,
            bare("", row(1, "<c><v>1.5</v></c>") + row(2, "") + row(4, "<c><v>7</v></c>")));
    assertThat(file.data().leftOutRows()).containsExactly(1, 2);
    assertThat(file.data().sourceRowCount()).isEqualTo(4);
  }

  @Test
  void aStoredNumberHasNoThousandsSeparator() throws IOException {
    byte[] workbook =
        bare(
            "",
            row(1, "<c><v>1.125</v></c>")
                + row(2, "<c t='str'><v>2,5</v></c>")
                + row(3, "<c><v>2.5</v></c>"));
    for (DataReader reader : List.of(AUTOMATIC, AUTOMATIC.withDecimalMark(','))) {
      assertThat(rows(read(reader, workbook)))
          .isDeepEqualTo(new double[][] {{1.125}, {2.5}, {2.5}});
    }
  }

  @Test
  void readsIsoDates() throws IOException {
    DataFile file = read(AUTOMATIC.withTextKept(true), withIsoDates());
    assertThat(file.cells(1)).containsExactly("2020-01-02T00:00:00", "3");
  }

  @Test
  void aFormulaThatWasNeverComputedIsNoZero() throws IOException {
    String cells = "<c><v>5</v></c><c><f>A1</f><v>0</v></c>";
    String rows =
        row(1, cells + "<c><f>A1</f><v>0</v></c>") + row(2, cells + "<c><f>A1</f><v>4</v></c>");
    DataFile file = read(AUTOMATIC, bare("<calcPr fullCalcOnLoad='1'/>", rows));
    assertThat(rows(file)).isDeepEqualTo(new double[][] {{5, 0}, {5, 4}});
    assertThat(file.warnings())
        .anyMatch(warning -> warning.contains("2 formulas") && warning.contains("B1"));
    assertThat(rows(read(AUTOMATIC, bare("", rows)))[1]).containsExactly(5, 0, 4);
  }

  static byte[] withIsoDates() throws IOException {
    return bare(
        "",
        row(1, "<c t='d'><v>2020-01-01T00:00:00</v></c><c><v>2</v></c>")
            + row(2, "<c t='d'><v>2020-01-02T00:00:00</v></c><c><v>3</v></c>"));
  }

  /** Gives each cell its address. */
  private static String row(int number, String cells) {
    char[] column = {'A'};
    return "<row r='"
        + number
        + "'>"
        + Pattern.compile("<c")
            .matcher(cells)
            .replaceAll(start -> "<c r='" + column[0]++ + number + "'")
        + "</row>";
  }

  /** Returns a workbook of only the parts that it must have, which styles are not. */
  private static byte[] bare(String calculation, String rows) throws IOException {
    return Reading.zip(
        "[Content_Types].xml",
        "<Types/>",
        "xl/workbook.xml",
        ("<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='S' r:id='a'/></sheets>"
                + calculation
                + "</workbook>")
            .replace('\'', '"'),
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='worksheets/s.xml'/></Relationships>",
        "xl/worksheets/s.xml",
        ("<worksheet><sheetData>" + rows + "</sheetData></worksheet>").replace('\'', '"'));
  }
}
