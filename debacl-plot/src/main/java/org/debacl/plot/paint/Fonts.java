package org.debacl.plot.paint;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.debacl.api.InvalidSettingException;
import org.jspecify.annotations.Nullable;

/** Finds installed fonts, and measures text in them. */
public final class Fonts {
  private static final List<String> PREFERRED =
      List.of("Helvetica", "Arial", "Liberation Sans", "DejaVu Sans");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  /** Measures text without regard to pixels, so that all formats have one layout. */
  public static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private Fonts() {}

  /** Returns a font of the named family or, given null, of a plain one without serifs. */
  public static Font find(@Nullable String family, double size) {
    List<String> installed = installed();
    String name =
        family == null
            ? PREFERRED.stream().filter(installed::contains).findFirst().orElse(Font.SANS_SERIF)
            : installed.stream()
                .filter(family::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> notInstalled(family, installed));
    return new Font(name, Font.PLAIN, 1).deriveFont((float) size);
  }

  /** Returns the font or, if it lacks a character, a logical font, which borrows from others. */
  public static Font withFallback(Font font, String text) {
    return font.canDisplayUpTo(text) < 0
        ? font
        : new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(font.getSize2D());
  }

  /** Returns the width of text. */
  public static double width(Font font, String text) {
    return withFallback(font, text).getStringBounds(text, UNHINTED).getWidth();
  }

  /** Returns text without control characters, cut short with an ellipsis if it is too wide. */
  public static String shortened(Font font, String text, double maxWidth) {
    String printable = UNPRINTABLE.matcher(text).replaceAll(" ");
    String shown = printable;
    int length = printable.codePointCount(0, printable.length());
    while (length > 1 && width(font, shown) > maxWidth) {
      length = (int) Math.max(1, Math.min(length - 1, length * maxWidth / width(font, shown)));
      shown = printable.substring(0, printable.offsetByCodePoints(0, length)) + "…";
    }
    return shown;
  }

  private static List<String> installed() {
    try {
      return List.of(
          GraphicsEnvironment.getLocalGraphicsEnvironment()
              .getAvailableFontFamilyNames(Locale.ROOT));
    } catch (RuntimeException | InternalError | LinkageError noFonts) {
      throw new InvalidSettingException(
          "Java finds no fonts on this machine, so it cannot draw a figure. Install fontconfig and"
              + " a font (on Debian, fontconfig and fonts-liberation).",
          noFonts);
    }
  }

  private static InvalidSettingException notInstalled(String family, List<String> installed) {
    List<String> some = installed.subList(0, Math.min(12, installed.size()));
    return new InvalidSettingException(
        "The font '"
            + family
            + "' is not installed. Use Serif, SansSerif or an installed family, such as "
            + String.join(", ", some)
            + ".");
  }
}
