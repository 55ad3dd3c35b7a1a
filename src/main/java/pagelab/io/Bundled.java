package pagelab.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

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

  /** The path of every file under a folder such as {@code exercises}, in order. */
  public static List<String> list(String folder) {
    URL url = requireNonNull(Bundled.class.getResource("/" + folder), folder);
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        return jar.getJarFile().stream()
            .map(ZipEntry::getName)
            .filter(name -> name.startsWith(folder + "/") && !name.endsWith("/"))
            .sorted()
            .toList();
      }
      Path root = Path.of(url.toURI()).toRealPath();
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .filter(Files::isRegularFile)
            .map(file -> folder + "/" + root.relativize(file).toString().replace('\\', '/'))
            .sorted()
            .toList();
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the bundled " + folder, e);
    }
  }

  /** A file that every build holds. */
  public static NamedFile get(String path) {
    return find(path).orElseThrow(() -> new IllegalStateException("the jar lacks " + path));
  }
}
