package org.debacl.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersJsonTest {
  @ParameterizedTest
  @CsvSource({
    "0,255,u1",
    "-128,127,i1",
    "-1,255,f2",
    "-0.0,1,f2",
    "65504,5.9604644775390625e-8,f2",
    "65536,1,f4",
    "2049,1,f4",
    "2.98023223876953125e-8,1,f4",
    "0.1,1,f8",
    "1e300,4.9e-324,f8"
  })
  void takesTheNarrowestTypeThatLosesNothing(double first, double second, String type)
      throws IOException {
    double[] values =
        IntStream.range(0, 2000).mapToDouble(i -> i % 2 == 0 ? first : second).toArray();
    String text = write(values);
    assertThat(text).contains("\"type\": \"" + type + "\"");
    assertThat(read(text)).isEqualTo(values);
    assertThat(write(first, second)).doesNotContain("type");
    assertThat(read(write(first, second))).isEqualTo(new double[] {first, second});
  }

  @Test
  void everyHalfComesBackInTwoBytes() throws IOException {
    double[] halves =
        IntStream.range(-2047, 2048)
            .boxed()
            .flatMapToDouble(
                m -> IntStream.rangeClosed(-24, 5).mapToDouble(e -> Math.scalb((double) m, e)))
            .toArray();
    String text = write(halves);
    assertThat(text.length()).isLessThan(halves.length * 2 * 4 / 3 + 200);
    assertThat(read(text)).isEqualTo(halves);
  }

  @ParameterizedTest
  @CsvSource({
    "'\"count\": 3000','\"count\": 4000',hold 4000 values",
    "'\"count\": 3000','\"count\": 2',hold 2 values",
    "'\"count\": 3000','\"count\": -1',a number of values",
    "'\"f8\"','\"c8\"',f4 or f8"
  })
  void damageIsNamed(String part, String damage, String message) throws IOException {
    String text = write(new Random(1).doubles(3000).toArray()).replace(part, damage);
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContainingAll("'list", message);
  }

  private static String write(double... values) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.write(new Document(new NumbersJson(values.length, at -> values[at])), out);
    return out.toString(UTF_8);
  }

  private static double[] read(String text) throws IOException {
    return Json.read("test", new ByteArrayInputStream(text.getBytes(UTF_8)), Document.class)
        .list()
        .toArray();
  }

  record Document(NumbersJson list) {}
}
