package org.debacl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The distribution archive, unpacked outside the checkout in a path with spaces. */
record Installation(Path home, Path cache) {
  static final String VERSION = System.getProperty("debacl.version", "");

  static Installation unpack(Path parent) throws IOException, InterruptedException {
    Path directory = Files.createDirectory(parent.resolve("my tools"));
    Path target = Fixtures.ROOT.resolve("debacl-cli/target").toAbsolutePath();
    new Child(directory)
        .run("tar", "xzf", target.resolve("debacl-" + VERSION + ".tar.gz"))
        .succeeded();
    return new Installation(directory.resolve("debacl-" + VERSION), parent.resolve("my cache"));
  }

  /** Returns a process in a directory where {@code ./debacl} is a link to this installation. */
  Child in(Path directory) throws IOException {
    Path link = directory.resolve("debacl");
    if (!Files.exists(link)) {
      Files.createSymbolicLink(link, home.resolve("bin/debacl"));
    }
    return new Child(directory).with("DEBACL_CACHE", cache);
  }
}
