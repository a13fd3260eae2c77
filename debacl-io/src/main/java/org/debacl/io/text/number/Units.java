package org.debacl.io.text.number;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.debacl.io.source.Encodings;
import org.debacl.io.table.Names;

/** The units of measurement that may follow a number, or fill the line below a header. */
public final class Units {
  private static final Set<String> COMMON =
      Set.of(
          ("nm \u03bcm um mm cm dm m km in ft yd mi px \u00e5 ng \u03bcg ug mg g kg t oz lb lbs \u03bcl ul ml dl l"
                  + " ns \u03bcs us ms s sec min h hr d day days week weeks month months yr year years % ppm ppb"
                  + " \u00b0 \u00b0c \u00b0f deg rad k hz khz mhz ghz pa kpa hpa mpa bar mbar psi atm mmhg"
                  + " v mv kv a ma w kw mw j kj kcal kwh ev kev n kn db dbm lux rpm bpm mph kt kn/m m/s km/h"
                  + " mm2 cm2 m2 km2 ha mm3 cm3 m3 mol mmol mg/l g/l mg/dl g/dl mg/ml ng/ml mmol/l mg/kg kg/m2 kg/m3 g/cm3"
                  + " \u03bcg/m3 kb mb gb $ \u20ac usd eur gbp count unit units")
              .split(" "));
  private static final int LONGEST_IN_BYTES = 9;

  private Units() {}

  public static boolean isUnit(String text) {
    return COMMON.contains(Names.fold(text));
  }

  /** Returns the unit that ends a cell, or nothing. */
  public static String of(String cell) {
    byte[] bytes = cell.strip().getBytes(StandardCharsets.UTF_8);
    return Names.tidy(Encodings.decode(bytes, start(bytes, 0, bytes.length), bytes.length));
  }

  /**
   * Returns where a number ends and its unit starts, or the cell's end if it is not of that form.
   */
  static int start(byte[] bytes, int from, int to) {
    int at = from;
    boolean hasFraction = false;
    for (; at < to && isPartOfNumber(bytes, at, from, to); at++) {
      hasFraction |= bytes[at] == '.' || bytes[at] == ',';
    }
    // 3d and 12A are more often names than amounts.
    boolean isName = to - at == 1 && !hasFraction && bytes[at] > 0;
    return at > from
            && at < to
            && to - at <= LONGEST_IN_BYTES
            && !isName
            && isUnit(Encodings.decode(bytes, at, to))
        ? at
        : to;
  }

  private static boolean isPartOfNumber(byte[] bytes, int at, int from, int to) {
    byte b = bytes[at];
    if (b == '-' || b == '+') {
      return at == from || (bytes[at - 1] | 0x20) == 'e';
    }
    boolean isExponent =
        (b | 0x20) == 'e'
            && at > from
            && at + 1 < to
            && bytes[at + 1] >= '+'
            && bytes[at + 1] <= '9';
    return (b >= '0' && b <= '9') || b == '.' || b == ',' || isExponent;
  }
}
