package org.debacl.core.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Tells which jar a provider comes from, for error messages. */
final class Origins {
  private Origins() {}

  static String describe(Class<?> provider) {
    CodeSource source = provider.getProtectionDomain().getCodeSource();
    return provider.getName()
        + (source == null || source.getLocation() == null
            ? ""
            : " in " + source.getLocation().getPath());
  }

  /**
   * Finds the first listed provider that does not load, which ServiceLoader's error may not name.
   */
  static Optional<String> unloadable(Class<?> service, ClassLoader loader) {
    try {
      for (URL listing :
          Collections.list(loader.getResources("META-INF/services/" + service.getName()))) {
        for (String line : lines(listing)) {
          String name = line.replaceFirst("#.*", "").strip();
          if (!name.isEmpty() && !loads(name, loader)) {
            return Optional.of(
                name
                    + " in "
                    + listing
                        .getPath()
                        .replaceFirst("^file:", "")
                        .replaceFirst("!?/META-INF/.*", ""));
          }
        }
      }
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    return Optional.empty();
  }

  private static List<String> lines(URL listing) throws IOException {
    try (InputStream in = listing.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }

  private static boolean loads(String name, ClassLoader loader) {
    try {
      Class.forName(name, true, loader);
      return true;
    } catch (ClassNotFoundException | LinkageError broken) {
      return false;
    }
  }
}
