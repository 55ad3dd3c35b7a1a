package pagelab.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Files that the jar carries: templates, ready exercises and solutions. */
public final class Bundled {
  private Bundled() {}

  /** Looks up a path such as {@code exercises/first-homework.yaml}. */
  public static Optional<NamedFile> find(String path) {
    try (InputStream in = Bundled.class.getResourceAsStream("/" + path)) {
      return in == null ? Optional.empty() : Optional.of(new NamedFile(path, in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file that every build holds. */
  public static NamedFile get(String path) {
    return find(path).orElseThrow(() -> new IllegalStateException("the jar lacks " + path));
  }
}
