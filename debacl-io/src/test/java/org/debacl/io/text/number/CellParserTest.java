package org.debacl.io.text.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellParserTest {
  private final CellParser parser = new CellParser(List.of());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0.0",
        "0e999",
        "4.9e-324",
        "2.2250738585072011e-308",
        "1e-170",
        "1e170",
        "1e23",
        "9007199254740993",
        "9999999999999999999",
        "18446744073709551616",
        "0.00000000000000000000000012345678901234567",
        "1e-99999999999",
        "9999999999999999999e280",
        "1e-280"
      })
  void roundsHardCasesAsTheJdkDoes(String text) {
    check(text);
  }

  @Test
  void roundsRandomDecimalsAsTheJdkDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      check(
          Long.toUnsignedString(random.nextLong() >>> random.nextInt(64))
              + "e"
              + (random.nextInt(600) - 320));
    }
  }

  @Test
  void roundsDecimalsNextToAMidpointAsTheJdkDoes() {
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      double low = Math.scalb(1 + random.nextDouble(), random.nextInt(400) - 200);
      BigDecimal midpoint = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
      check(midpoint.round(new MathContext(19, RoundingMode.UP)).toString());
      check(midpoint.round(new MathContext(19, RoundingMode.DOWN)).toString());
    }
  }

  private void check(String text) {
    parser.parse(text);
    assertThat(Double.doubleToLongBits(parser.value()))
        .as(text)
        .isEqualTo(Double.doubleToLongBits(Double.parseDouble(text)));
  }
}
