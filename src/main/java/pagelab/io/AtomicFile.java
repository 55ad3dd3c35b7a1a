package pagelab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Writes beside the target and renames into place, so a killed run leaves the old file whole. */
public final class AtomicFile {
  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path target, String text) {
    write(target, text.getBytes(UTF_8));
  }

  public static void write(Path target, byte[] bytes) {
    write(target, out -> out.write(bytes));
  }

  /** Makes any missing folders, too. */
  public static void write(Path target, Content content) {
    place(target, content, false);
  }

  /** Writes a file that only its owner can read, where the file system knows of owners. */
  public static void writePrivate(Path target, Content content) {
    place(target, content, true);
  }

  private static void place(Path target, Content content, boolean ownerOnly) {
    // The name is fixed, so a second run sweeps up what a killed one left.
    Path part = target.resolveSibling("." + target.getFileName() + ".part");
    try {
      Path folder = requireNonNull(part.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (Files.isDirectory(target)) {
        throw new IOException("is a folder");
      }
      try {
        if (ownerOnly && part.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.deleteIfExists(part);
          Files.createFile(
              part,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
          content.writeTo(out);
        }
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException | RuntimeException e) {
        Files.deleteIfExists(part);
        throw e;
      }
    } catch (IOException e) {
      throw BadInputException.of(target, e);
    }
  }
}
