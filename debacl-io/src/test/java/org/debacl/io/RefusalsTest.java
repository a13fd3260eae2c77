package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.debacl.api.InvalidDataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "`` @ has no rows",
        "# nothing/ @ has no rows",
        "x,y @ a header but no rows",
        "x,y/,/, @ a header but no rows",
        "a,b/c,d/e,f @ no column of numbers",
        "x,y/1,2/3,4o/5,6 @ line 3, column 'y' is '4o'",
        "x,y/1,2o/3,4/5,6 @ line 2, column 'y' is '2o'",
        "x,y/1o,2o/3,4/5,6 @ line 2, column 'x' is '1o'",
        "x/1.2.3/4/5 @ line 2, column 'x' is '1.2.3'",
        "1,2o/3,4/5,6 @ line 1, column 2 is '2o'",
        "x/about 0.26/4/5 @ line 2, column 'x' is 'about 0.26'",
        "x,y/1,2/3,0x10 @ '0x10'",
        "x,y/1,2/3,1d @ '1d'",
        "x,y/1,2/3,1 2 @ '1 2'",
        "x,y/1,2/3,<5 @ '<5'",
        "x,y/1,2/x,y/3,4 @ line 3, column 'x' is 'x'",
        "x,y/1,2/3,-inf @ line 3, column 'y' is '-inf'. Give a finite",
        "x,y/1,2/3,1e999 @ at most 1e300",
        "x,y/1,2/3/5,6 @ line 3 has 1 cell,",
        "x,y/1/3,4/5,6 @ line 2 has 1 cell,",
        "1/3,4/5,6 @ line 1 has 1 cell,",
        "1,2/3/5,6 @ line 2 has 1 cell,",
        "x,y/1,2/3,4,5 @ line 3 has 3 cells",
        "x,y/1,2,3/3,4/5,6 @ line 2 has 3 cells",
        "x,y,z/1,2/3,4 @ line 2 has 2 cells",
        "x,y/1,5,2,5/3,5,4,5 @ line 1 has 2 names, but the rows have 4 cells",
        "x,y/1.5,2.5,3.5/4.5,5.5,6.5 @ line 1 has 2 names",
        "x,y/1,2/Source: survey/3,4 @ line 3 has 1 cell",
        "x,n/1,a/2,\"b/3,c @ line 3 opens a quote",
        "x,n/1,a/2,\"b/3,\"c\"/4,d @ line 3 opens a quote",
        "x;y/1.5;2/1,5;3 @ line 3, column 'x' is '1,5', but line 2 has '1.5'",
        "x;y/1,234;2/5,678;3 @ --decimal",
        "x;y/1.234;2/567;3 @ --decimal",
        "x,y/\"1,234\",2/567,3 @ --decimal",
        "x,y/1,NA/NA,2 @ Every row",
        "%PDF-1.4 @ PDF"
      })
  void namesThePlaceAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining(message);
  }

  @Test
  void countsLinesThroughTitlesQuotesAndBlocks() {
    String text = "sep=,\r\nTitle\r\n\r\nx,note\r\n" + "1,\"a\r\nb\"\r\n".repeat(100_000);
    assertThatThrownBy(() -> read(text + "1o,c\r\n")).hasMessageContaining("line 200005,");
    assertThatThrownBy(() -> read(text + "1,c,d\r\n")).hasMessageContaining("line 200005 has");
  }

  @Test
  void refusesWholeNumbersMixedWithThreeDecimals() {
    assertThatThrownBy(() -> read("x\ty\n" + "567\t1\n1.234\t2\n".repeat(10)))
        .hasMessageContaining("--decimal");
  }

  @Test
  void statesTheLimits() {
    assertThatThrownBy(() -> read("x,n\n1,a\n2," + "b".repeat(1_000_001)))
        .hasMessageContaining("line 3 has a cell longer than the limit of 1000000");
    assertThatThrownBy(() -> read("x,y\n1,2\n3,4\n" + "1,".repeat(1_000_001)))
        .hasMessageContaining("line 4 has more than the limit of 1000000 columns");
  }

  @Test
  void refusesCutOffInput() throws IOException {
    byte[] packed = Reading.gzip("x,y\n1,2\n3,4\n".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> read(AUTOMATIC, Arrays.copyOf(packed, packed.length - 9)))
        .hasMessageContaining("cut off");
    byte[] wide = "x,y\n1,2\n3,45".getBytes(StandardCharsets.UTF_16);
    assertThatThrownBy(() -> read(AUTOMATIC, Arrays.copyOf(wide, wide.length - 1)))
        .hasMessageContaining("cut off");
  }

  @Test
  void refusesWhatIsNoFile(@TempDir Path directory) {
    assertThatThrownBy(() -> AUTOMATIC.read(directory)).hasMessageContaining("is a directory");
    assertThatThrownBy(() -> AUTOMATIC.read(directory.resolve("a.csv")))
        .hasMessageContaining("does not exist");
  }
}
