package org.debacl.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.debacl.api.InvalidSettingException;
import org.debacl.plot.paint.DistinctColors;

/**
 * The colors of clusters 0, 1 and so on. For more clusters than they have colors, the named
 * palettes go on with others that are as distinct as can be, and one of the caller's own repeats.
 * Immutable.
 */
public final class Palette {
  /** The default: Okabe and Ito's colors for color-blind readers, then four of Paul Tol's. */
  public static final Palette OKABE_ITO =
      named(
          "#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#332288", "#999933",
          "#882255", "#44aa99");

  /** Paul Tol's muted colors, also safe for color-blind readers. */
  public static final Palette TOL_MUTED =
      named(
          "#332288", "#cc6677", "#117733", "#ddcc77", "#88ccee", "#882255", "#44aa99", "#999933",
          "#aa4499");

  /** Paul Tol's bright colors, also safe for color-blind readers. */
  public static final Palette TOL_BRIGHT =
      named("#4477aa", "#ee6677", "#228833", "#ccbb44", "#66ccee", "#aa3377");

  private final List<String> colors;

  private final boolean isExtended;

  private Palette(List<String> colors, boolean isExtended) {
    this.colors = colors;
    this.isExtended = isExtended;
  }

  private static Palette named(String... colors) {
    return new Palette(List.of(colors), true);
  }

  /**
   * Returns a palette of colors written as {@code #rrggbb}; the {@code #} is optional.
   *
   * @throws InvalidSettingException if there are none or one is malformed
   */
  public static Palette of(String... colors) {
    if (colors.length == 0) {
      throw new InvalidSettingException("The palette has no colors. Give at least one.");
    }
    return new Palette(Arrays.stream(colors).map(Palette::normalized).toList(), false);
  }

  private static String normalized(String color) {
    String digits = color.strip().replaceFirst("^#", "").toLowerCase(Locale.ROOT);
    if (!digits.matches("[0-9a-f]{6}")) {
      throw new InvalidSettingException(
          "'"
              + color
              + "' is not a palette or a color. Use okabe-ito, tol-muted, tol-bright, or colors"
              + " such as #0072b2,#d55e00.");
    }
    return "#" + digits;
  }

  /**
   * Reads {@code okabe-ito}, {@code tol-muted}, {@code tol-bright} or colors joined by commas.
   *
   * @throws InvalidSettingException for anything else
   */
  public static Palette parse(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "okabe-ito" -> OKABE_ITO;
      case "tol-muted" -> TOL_MUTED;
      case "tol-bright" -> TOL_BRIGHT;
      default -> of(text.split(",", -1));
    };
  }

  /** Returns the colors as {@code #rrggbb}. */
  public List<String> colors() {
    return colors;
  }

  /** Returns the colors for this many groups, which repeat them if they are still too few. */
  List<String> colorsFor(int count) {
    return isExtended && count > colors.size() ? DistinctColors.extend(colors, count) : colors;
  }
}
