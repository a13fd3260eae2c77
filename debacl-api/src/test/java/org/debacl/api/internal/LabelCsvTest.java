package org.debacl.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class LabelCsvTest {
  private static final Pattern FORMULA =
      Pattern.compile(LabelCsv.FORMULA, Pattern.CASE_INSENSITIVE);
  private static final Pattern NEEDS_QUOTES = Pattern.compile(LabelCsv.NEEDS_QUOTES);

  @Property(tries = 20_000, seed = "1")
  void theShortcutAgreesWithTheExpressionsThatThePageUses(
      @ForAll
          @Chars({'-', '+', '=', '1', '0', '.', ',', 'e', 'x', '%', ' ', '#', '\n'})
          @StringLength(max = 5)
          String text) {
    String inert = FORMULA.matcher(text).find() ? "'" + text : text;
    assertThat(LabelCsv.escape(text))
        .isEqualTo(NEEDS_QUOTES.matcher(inert).find() ? '"' + inert + '"' : inert);
  }
}
