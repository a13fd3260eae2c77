package org.debacl.plot;

import java.nio.file.Path;
import java.util.Locale;
import org.debacl.api.InvalidSettingException;

/** The file formats of a figure. Later releases may add formats. */
public enum ImageFormat {
  /** Pixels. */
  PNG,
  /** Vectors, with editable text. */
  SVG,
  /** Vectors on one page, with text as outlines. */
  PDF;

  /**
   * Returns the format that a file's extension names.
   *
   * @throws InvalidSettingException if it names none
   */
  public static ImageFormat of(Path file) {
    for (ImageFormat format : values()) {
      if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    throw new InvalidSettingException(
        "Cannot tell the format of '" + file + "'. End its name with .png, .svg or .pdf.");
  }
}
