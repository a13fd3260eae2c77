package org.debacl.io.json;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Settings;
import org.debacl.io.source.Encodings;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;

/**
 * Settings as JSON, such as {@code {"k": 20, "labeler": "first-k:k=3"}}. The keys are checked here;
 * the names and parameters of components when a pipeline is built from the settings.
 */
public final class ConfigFile {
  private static final int VERSION = 2;

  private ConfigFile() {}

  /**
   * Reads a configuration.
   *
   * @throws InvalidSettingException if it is unreadable or malformed, has an unknown key, or comes
   *     from a newer release
   */
  public static Settings read(Path file) {
    return asSetting(() -> Source.read(file, ConfigFile::parse));
  }

  /** Reads a stream as {@link #read(Path)} does, and leaves it open. Messages use the name. */
  public static Settings read(InputStream in, String name) {
    return asSetting(() -> Source.read(in, name, Source.UNKNOWN_SIZE, ConfigFile::parse));
  }

  /** Writes settings so that they read back equal. The stream is flushed and left open. */
  public static void write(Settings settings, OutputStream out) throws IOException {
    Json.write(SettingsJson.of(settings, Optional.of(VERSION)), out);
  }

  private static Settings parse(Source source) throws IOException {
    byte[] bytes = Encodings.open(source, null).readNBytes(Limits.MAX_CONFIG_BYTES + 1);
    if (bytes.length > Limits.MAX_CONFIG_BYTES) {
      throw new InvalidDataException(
          source.name()
              + " is past the limit of "
              + Limits.MAX_CONFIG_BYTES
              + " bytes for a configuration. Check that it is one.");
    }
    // Text pasted from a web page is often indented with no-break spaces.
    String text = Encodings.decode(bytes, 0, bytes.length).replaceAll("(?m)^\\h+", " ");
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    Map<String, String> header = Json.header(utf8);
    if (ModelFile.FORMAT.equals(header.get("format"))) {
      throw new InvalidDataException(
          source.name() + " is a saved model, not a configuration. Give it with --model.");
    }
    Json.number(header, "version")
        .ifPresent(version -> Json.requireVersion(source.name(), version, VERSION));
    return Json.read(source.name(), new ByteArrayInputStream(utf8), SettingsJson.class)
        .toSettings(source.name());
  }

  /** A flaw in a configuration is one of settings, whatever reader finds it. */
  private static Settings asSetting(Supplier<Settings> reading) {
    try {
      return reading.get();
    } catch (InvalidDataException flaw) {
      throw new InvalidSettingException(String.valueOf(flaw.getMessage()), flaw);
    }
  }
}
