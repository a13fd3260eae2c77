package org.debacl.api;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.debacl.api.pipe.Pipes;

/**
 * A file that is replaced whole or not at all. Create it before a long job, so that a bad path is
 * refused at once. A name that ends in {@code .gz} is gzipped, a link is followed, and a device or
 * named pipe is written to directly; its reader may stop early. A replaced file keeps its
 * permissions, and as far as the system allows its owner and group. Immutable.
 */
public final class OutputFile {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_LINKS = 40;

  private final Path path;

  /** Whatever can write itself to a stream. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything; it may close the stream, but need not. */
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile(Path path) {
    this.path = path;
  }

  /**
   * Checks a place to write to.
   *
   * @throws InvalidSettingException if it is a directory, is read-only, or its directory is missing
   */
  public static OutputFile of(Path path) {
    return of(path, List.of());
  }

  /**
   * Checks a place to write to, which must also be none of the inputs, under any name.
   *
   * @throws InvalidSettingException if it is one, or cannot be written
   */
  public static OutputFile of(Path path, Collection<Path> inputs) {
    if (Files.isDirectory(path)) {
      throw new InvalidSettingException(path + " is a directory. Name a file to write.");
    }
    Path directory = directoryOf(path);
    if (!Files.isDirectory(directory)) {
      throw new InvalidSettingException(
          path
              + " cannot be written, because the directory "
              + directory
              + " does not exist. Create it first.");
    }
    boolean needsDraft = !isSpecial(path) && !Files.isSymbolicLink(path);
    if ((Files.exists(path) && !Files.isWritable(path))
        || (needsDraft && !Files.isWritable(directory))) {
      throw new InvalidSettingException(
          path + " cannot be written: permission denied. Choose another place.");
    }
    for (Path input : inputs) {
      if (isSameFile(path, input)) {
        throw new InvalidSettingException(
            "Writing "
                + path
                + " would overwrite "
                + input
                + ", which this job also uses. Choose another name.");
      }
    }
    return new OutputFile(path);
  }

  /** Returns the path as it was given. */
  public Path path() {
    return path;
  }

  /**
   * Writes the content beside the file, and then moves it into place.
   *
   * @throws InvalidDataException if that fails, as on a full disk; an earlier file stays as it was
   */
  public void write(Content content) {
    try {
      if (isSpecial(path)) {
        writeTo(Files.newOutputStream(path, StandardOpenOption.APPEND), content);
      } else {
        replace(followLinks(path), content);
      }
    } catch (IOException failure) {
      if (isSpecial(path) && Pipes.isClosed(failure)) {
        return;
      }
      throw new InvalidDataException(
          path
              + " could not be written: "
              + reason(failure)
              + ". Check the free space and permissions there.",
          failure);
    }
  }

  private void replace(Path target, Content content) throws IOException {
    Path draft =
        target.resolveSibling(
            ".debacl-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    Thread cleanup = new Thread(() -> draft.toFile().delete());
    setShutdownHook(cleanup, true);
    try {
      Files.createFile(draft);
      PosixFileAttributeView earlier =
          Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (earlier != null && Files.exists(target)) {
        inherit(draft, earlier.readAttributes());
      }
      writeTo(Files.newOutputStream(draft), content);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      setShutdownHook(cleanup, false);
    }
  }

  private static void inherit(Path draft, PosixFileAttributes earlier) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    view.setPermissions(earlier.permissions());
    try {
      view.setGroup(earlier.group());
      view.setOwner(earlier.owner());
    } catch (FileSystemException notAllowed) {
      // Only a member may give a file to a group, and only root to another user.
    }
  }

  /** The hook removes the draft on Ctrl-C. A caller that saves during shutdown goes without. */
  private static void setShutdownHook(Thread hook, boolean isWanted) {
    try {
      if (isWanted) {
        Runtime.getRuntime().addShutdownHook(hook);
      } else {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    } catch (IllegalStateException shuttingDown) {
      // Hooks can no longer change, and the write itself is none the worse.
    }
  }

  private void writeTo(OutputStream file, Content content) throws IOException {
    try (file;
        OutputStream out =
            path.toString().endsWith(".gz") ? new GZIPOutputStream(file, BUFFER_BYTES) : file;
        OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES)) {
      content.writeTo(buffered);
    }
  }

  /** A link such as /dev/stdout may lead to a regular file that another process holds open. */
  private static boolean isSpecial(Path path) {
    if (!Files.isRegularFile(path)) {
      return Files.exists(path);
    }
    try {
      return isOpenDescriptor(followLinks(path));
    } catch (IOException unreadableLink) {
      return false; // writing will meet it again, and say so
    }
  }

  private static boolean isOpenDescriptor(Path path) throws IOException {
    Path directory = directoryOf(path);
    if (!Files.isDirectory(directory)) {
      return false;
    }
    Path real = directory.toRealPath();
    return real.endsWith("fd") && (real.startsWith("/proc") || real.startsWith("/dev"));
  }

  /** Follows links to their end, or to a descriptor, which is a link to whatever it has open. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int hops = 0;
        hops < MAX_LINKS && Files.isSymbolicLink(target) && !isOpenDescriptor(target);
        hops++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static boolean isSameFile(Path output, Path input) {
    try {
      if (Files.exists(output) || Files.exists(input)) {
        return Files.isRegularFile(output)
            && Files.exists(input)
            && Files.isSameFile(output, input);
      }
      return Objects.equals(output.getFileName(), input.getFileName())
          && Files.isDirectory(directoryOf(input))
          && Files.isSameFile(directoryOf(output), directoryOf(input));
    } catch (IOException failure) {
      throw new InvalidSettingException(
          output + " cannot be compared with " + input + ": " + reason(failure) + ".", failure);
    }
  }

  private static Path directoryOf(Path file) {
    Path absolute = file.toAbsolutePath();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the file system refused");
  }
}
