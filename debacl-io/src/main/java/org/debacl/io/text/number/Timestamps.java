package org.debacl.io.text.number;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times that begin with the year, as in ISO 8601, and times of day. */
public final class Timestamps {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(\\d{4})[-/.](\\d\\d?)(?:[-/.](\\d\\d?))?)?[T ]?"
              + "(?:(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?(Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?");
  private static final int SECONDS_IN_A_DAY = 86_400;

  private Timestamps() {}

  /** Returns the seconds since 1970, or since midnight; NaN for other text. No zone means UTC. */
  public static double parse(String cell) {
    Matcher parts = FORM.matcher(cell.strip());
    if (!parts.matches() || (parts.group(1) == null && parts.group(4) == null)) {
      return Double.NaN;
    }
    try {
      LocalDate day =
          LocalDate.of(number(parts, 1, 1970), number(parts, 2, 1), number(parts, 3, 1));
      LocalTime minute = LocalTime.of(number(parts, 4, 0), number(parts, 5, 0));
      String seconds = Objects.requireNonNullElse(parts.group(6), "0");
      String zone = Objects.requireNonNullElse(parts.group(7), "Z");
      int offset = Character.isLetter(zone.charAt(0)) ? 0 : ZoneOffset.of(zone).getTotalSeconds();
      return (double) (day.toEpochDay() * SECONDS_IN_A_DAY + minute.toSecondOfDay() - offset)
          + Double.parseDouble(seconds.replace(',', '.'));
    } catch (DateTimeException outOfRange) {
      return Double.NaN;
    }
  }

  private static int number(Matcher parts, int group, int fallback) {
    return parts.group(group) == null ? fallback : Integer.parseInt(parts.group(group));
  }
}
