package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.debacl.api.Execution;

/** Whatever an independent CSV library writes must come back, with nothing said of its form. */
class RoundTripTest {
  private static final List<String> PIECES =
      List.of(",", ";", "\t", "|", "\"", "\n", "\r\n", " ", "#", "7", "1,5", "\u00e9", "word");

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void smallTables(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    check(random, 1 + random.nextInt(30));
  }

  @Property(tries = 6, seed = "2", shrinking = ShrinkingMode.OFF)
  void tablesOfManyBlocks(@ForAll long seed) throws IOException {
    check(new Random(seed), 20_000);
  }

  private static void check(Random random, int rowCount) throws IOException {
    int width = 1 + random.nextInt(4);
    int textColumn = random.nextInt(width + 1);
    char mark = random.nextBoolean() ? '.' : ',';
    double[][] numbers = new double[rowCount][];
    List<List<String>> table = new ArrayList<>();
    table.add(IntStream.rangeClosed(0, width).mapToObj(column -> "c" + column).toList());
    for (int row = 0; row < rowCount; row++) {
      numbers[row] =
          random
              .doubles(width)
              .map(x -> (x - 0.5) * Math.pow(10, random.nextInt(20) - 10))
              .toArray();
      List<String> cells = new ArrayList<>();
      for (double number : numbers[row]) {
        cells.add(Double.toString(number).replace('.', mark));
      }
      StringBuilder text = new StringBuilder("t");
      random
          .ints(random.nextInt(5), 0, PIECES.size())
          .forEach(piece -> text.append(PIECES.get(piece)));
      cells.add(textColumn, text + "t");
      table.add(cells);
    }
    StringWriter text = new StringWriter();
    CsvWriter.CsvWriterBuilder form =
        CsvWriter.builder()
            .fieldSeparator(",;\t|".charAt(random.nextInt(4)))
            .lineDelimiter(
                List.of(LineDelimiter.LF, LineDelimiter.CR, LineDelimiter.CRLF)
                    .get(random.nextInt(3)));
    try (CsvWriter writer =
        (random.nextBoolean() ? form.quoteStrategy(QuoteStrategies.ALWAYS) : form).build(text)) {
      table.forEach(writer::writeRecord);
    }
    Execution threads = Execution.defaults().withThreads(1 + random.nextInt(3));
    DataFile file = read(AUTOMATIC.withTextKept(true).withExecution(threads), text.toString());
    assertThat(rows(file)).isDeepEqualTo(numbers);
    assertThat(IntStream.range(0, rowCount).mapToObj(file::cells).toList())
        .isEqualTo(table.subList(1, rowCount + 1));
  }
}
