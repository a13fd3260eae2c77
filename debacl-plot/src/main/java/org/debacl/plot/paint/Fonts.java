package org.debacl.plot.paint;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Locale;
import org.debacl.api.InvalidSettingException;
import org.jspecify.annotations.Nullable;

/** Finds an installed font. */
public final class Fonts {
  private static final List<String> PREFERRED =
      List.of("Helvetica", "Arial", "Liberation Sans", "DejaVu Sans");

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
