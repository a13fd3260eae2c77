package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.points;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormsTest {
  private static final double[][] ROWS = {{1.5, -2}, {1234.25, 40}, {0.125, 6}};
  private static final String BODY = "1.5,-2\n1234.25,40\n0.125,6\n";
  private static final String CLEAN = "x,y\n" + BODY;

  static Stream<String> formsWithHeader() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN + "\u001a",
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(',', ' '),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", ",\t"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace("\n", "\n\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", ",,,\n") + ",,,,\n,,,,\n",
        CLEAN.replace('-', '\u2212'),
        CLEAN.replace(",", "\u00a0,\u200b"),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace(',', ' ').replace('.', ','),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
        CLEAN.replaceAll("(?m)^(.)", ",$1"),
        "x,y\n" + BODY.replace("\n", ",\n"),
        "      x    y\n    1.5   -2\n1234.25   40\n  0.125    6  \n",
        "x\t\ty\n1.5\t\t-2\n1234.25\t40\n0.125\t\t6\n",
        "x,y\n\"1,5\",-2\n\"1.234,25\",40\n\"0,125\",6\n",
        "x,y\n1.5,-2\n\"1,234.25\",40\n0.125,6\n",
        "x;y\n1,5;-2\n1 234,25;40\n0,125;6\n",
        "x;y\n1,5;-2\n1\u202f234,25;40\n0,125;6\n",
        "x;y\n1.5;-2\n1'234.25;40\n.125;+6\n",
        "x,y\n15e-1,-2.\n1.23425E+03,4D+01\n125E\u221203,006\n",
        "x,y\n$1.50,(2)\n\"$1,234.25\",4000%\n$0.125,600 %\n",
        "\ufeff" + CLEAN,
        "sep=;\n" + CLEAN.replace(',', ';'),
        "\"sep=:\"\r\n" + CLEAN.replace(',', ':'),
        "Survey of 2024\n" + CLEAN,
        "Survey, second wave, by site\n\n" + CLEAN,
        "Survey,\n,\n" + CLEAN,
        "Samples,3\nDate,2024-01-05\n\n" + CLEAN,
        "Survey of the north\n" + CLEAN.replace(',', ' '),
        "# made on 5 May, \"by hand\n# x is a length\n" + CLEAN + "# end\n",
        "x,y\n1.5,-2\n# 7,7\n#checked\n1234.25,40\n0.125,6\n",
        "#" + CLEAN,
        "| x | y |\n|---|--:|\n| 1.5 | -2 |\n| 1234.25 | 40 |\n| 0.125 | 6 |\n",
        "         x   y\n0      1.5  -2\n1  1234.25  40\n2    0.125   6\n",
        "```csv\n" + CLEAN + "```\n",
        "x,y\nmm,[kg m]\n" + BODY,
        "Title\nx,y\n(cm),-\n" + BODY,
        "x,y\n\uff11\uff0e\uff15,2-\n1234.25,40\n0.125,6\n",
        "n,x,y\na\0,1.5,-2\nb,1234.25,40\nc,0.125,6\n",
        "#" + CLEAN,
        "# " + CLEAN.replace(',', ' '),
        ",x,y\n0,1.5,-2\n1,1234.25,40\n2,0.125,6\n",
        "Unnamed: 0,x,y\n0,1.5,-2\n1,1234.25,40\n2,0.125,6\n",
        "\"\",\"x\",\"y\"\n\"1\",1.5,-2\n\"2\",1234.25,40\n\"3\",0.125,6\n",
        "\"\";\"x\";\"y\"\n\"1\";1,5;-2\n\"2\";1234,25;40\n\"3\";0,125;6\n",
        "\"x\" \"y\"\n\"1\" 1.5 -2\n\"5\" 1234.25 40\n\"3\" 0.125 6\n",
        "\"x\" \"n\" \"y\"\n\"a\" 1.5 \"say \\\"b\\\" c\" -2\n\"b\" 1234.25 \"d\" 40\n\"c\" 0.125 NA 6\n",
        "x\ty\n1\t1.5\t-2\n2\t1234.25\t40\n3\t0.125\t6\n",
        "when,x,note,y\n2024-01-05 10:00,1.5,a;b|c,-2\n05.01.2024,1234.25,\"two\nlines, \"\"q\"\"\",40\n1/5/24,0.125,5\" nail,6\n",
        "place,x,y\nFlat 1234 Road,1.5,-2\nFlat 5678 Lane,1234.25,40\n#ff0000 is red,0.125,6\n");
  }

  @ParameterizedTest
  @MethodSource("formsWithHeader")
  void readsEachFormLikeTheCleanFile(String text) {
    DataFile file = read(text);
    assertThat(rows(file)).isDeepEqualTo(ROWS);
    assertThat(points(file).columnNames()).containsExactly("x", "y");
    assertThat(file.data().leftOutRows()).isEmpty();
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BODY,
        "A title\n" + BODY,
        "# a comment\n" + BODY,
        "1,5;-2\n1234,25;40\n0,125;6\n",
        "1,5 -2\n1234,25 40\n0,125 6\n",
        "a,1.5,-2\nb,1234.25,40\nc,0.125,6\n",
        "1.500000000000000000e+00 -2.000000000000000000e+00\n1.234250000000000000e+03 4.000000000000000000e+01\n1.250000000000000000e-01 6.000000000000000000e+00\n"
      })
  void keepsTheFirstRowOfAFileWithoutHeader(String text) {
    assertThat(rows(read(text))).isDeepEqualTo(ROWS);
    assertThat(points(read(text)).columnNames()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void decodes(String encoding, boolean hasMark) throws IOException {
    String text =
        (hasMark ? "\ufeff" : "") + "gr\u00f6\u00dfe,\u20ac\n" + BODY.replace('-', '\u2013');
    byte[] bytes = text.getBytes(Charset.forName(encoding));
    for (byte[] form : List.of(bytes, Reading.gzip(bytes))) {
      DataFile file = read(AUTOMATIC, form);
      assertThat(rows(file)).isDeepEqualTo(ROWS);
      assertThat(points(file).columnNames()).containsExactly("gr\u00f6\u00dfe", "\u20ac");
    }
  }

  @Test
  void followsAGivenEncoding() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = ("\u0436,y\n" + BODY).getBytes(cyrillic);
    assertThat(read(AUTOMATIC, bytes).notices()).singleElement().asString().contains("--encoding");
    assertThat(points(read(AUTOMATIC.withEncoding(cyrillic), bytes)).columnNames())
        .startsWith("\u0436");
  }

  @Test
  void readsEveryMemberOfAGzipStream() throws IOException {
    byte[] joined =
        Reading.bytes(
            out -> {
              for (String line : CLEAN.split("(?<=\n)")) {
                out.write(Reading.gzip(line.getBytes(StandardCharsets.UTF_8)));
              }
            });
    assertThat(rows(read(AUTOMATIC, joined))).isDeepEqualTo(ROWS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "x;y/1,234;0,5/2,345;7 @ 1.234",
        "x;y/1,234;0.5/2,345;7 @ 1234",
        "x;y/1.234;0,5/999;7 @ 1234",
        "x;y/1.234;0.5/999;7 @ 1.234",
        "x;y/1.234;1/2.345.678;7 @ 1234",
        "x;y/1,234;1/12,34,567;7 @ 1234",
        "x,y/1.234,1/2.345,7 @ 1.234",
        "x y/1.234 1/2.345 7 @ 1.234",
        "x/1,5/2,25/3 @ 1.5",
        "1,5/2,05/3,75 @ 1.5",
        "1,5/2,25/3,75 @ 1",
        "x,y/1,5/2,25 @ 1",
        "x/1 234/5 678 @ 1234",
        "1 234/5 678 @ 1",
        "Body mass in g/7/8 @ 7",
        "\"x\"/\"1\" 2.5/\"2\" 3.5 @ 2.5",
        ",0/0,2.5/1,3.5 @ 2.5",
        "7 @ 7",
        "x,y/7,8 @ 7"
      })
  void settlesDoubtfulNumbersByTheRestOfTheFile(String lines, double first) {
    assertThat(points(read(lines.replace('/', '\n'))).get(0, 0)).isEqualTo(first);
  }

  @Test
  void findsTheOnlyTellingNumberFarDownTheFile() {
    String doubtful = "x;y\n" + "1.234;1\n".repeat(100_000);
    assertThat(points(read(doubtful + "1;0,5\n")).get(0, 0)).isEqualTo(1234);
    assertThat(points(read(doubtful + "1;0.5\n")).get(0, 0)).isEqualTo(1.234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "400,410,420",
        "0,1,2",
        "2019,2020,2023",
        "\"3\",\"1\",\"2\"",
        "1100.5,1000.5,900.5"
      })
  void recognizesNumericColumnNames(String header) {
    DataFile file = read(header + "\n" + noise("", 3));
    assertThat(points(file).columnNames()).containsExactly(header.replace("\"", "").split(","));
    assertThat(file.data().rowCount()).isEqualTo(40);
  }

  @ParameterizedTest
  @CsvSource({
    "'sample,400,410,425', 's,'",
    "',0,1,2', '7,'",
    "'id,400,410,425', '7,'",
    "'Title\nsample,400,410,425', 's,'"
  })
  void recognizesNumericColumnNamesBesideRowNames(String header, String rowName) {
    DataFile file = read(header + "\n" + noise(rowName, 3));
    assertThat(points(file).columnCount()).isEqualTo(header.startsWith("id") ? 4 : 3);
    assertThat(file.data().rowCount()).isEqualTo(40);
  }

  @Test
  void keepsAFirstRowThatIsOnlyALittleOdd() {
    assertThat(read("1,2,3\n1.5,2.5,3.1\n0.5,2.2,3.9\n1.1,1.5,2.5\n").data().rowCount())
        .isEqualTo(4);
    assertThat(read("1.0e+02,2.0e+02,3.0e+02\n" + noise("", 3)).data().rowCount()).isEqualTo(41);
  }

  @Test
  void keepsAnOutlyingFirstRowAndSaysSo() {
    String text = "50,60\n" + noise("", 2);
    assertThat(read(text).data().rowCount()).isEqualTo(41);
    assertThat(read(text).warnings()).singleElement().asString().contains("line 1", "--header");
    assertThat(read(AUTOMATIC.withHeader(true), text).data().rowCount()).isEqualTo(40);
    assertThat(read(AUTOMATIC.withHeader(false), "0,1,2\n" + noise("", 3)).data().rowCount())
        .isEqualTo(41);
  }

  @Test
  void warnsWhenALoneNameMayBeAMistypedNumber() {
    assertThat(read("1.2.3\n4\n5\n").warnings())
        .singleElement()
        .asString()
        .contains("1.2.3", "--no-header");
  }

  @Test
  void followsFlags() {
    assertThat(rows(read(AUTOMATIC.withDelimiter(':'), CLEAN.replace(',', ':'))))
        .isDeepEqualTo(ROWS);
    assertThat(rows(read(AUTOMATIC.withSkippedLines(100_000), "9,9\n".repeat(100_000) + CLEAN)))
        .isDeepEqualTo(ROWS);
    assertThat(rows(read(AUTOMATIC.withDecimalMark(','), "1,5\n2,25\n")))
        .isDeepEqualTo(new double[][] {{1.5}, {2.25}});
    assertThat(rows(read(AUTOMATIC.withDecimalMark(','), "x;y\n1.234;1,234\n")))
        .isDeepEqualTo(new double[][] {{1234, 1.234}});
    assertThat(rows(read(AUTOMATIC.withDecimalMark('.'), "x;y\n1.234;1,234\n")))
        .isDeepEqualTo(new double[][] {{1.234, 1234}});
  }

  private static String noise(String prefix, int width) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < 40 * width; cell++) {
      text.append(cell % width == 0 ? prefix : "").append(random.nextDouble());
      text.append(cell % width == width - 1 ? '\n' : ',');
    }
    return text.toString();
  }
}
