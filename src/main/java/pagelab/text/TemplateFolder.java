package pagelab.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pagelab.io.BadInputException;
import pagelab.io.Bundled;
import pagelab.io.NamedFile;

/**
 * The built-in {@code templates/} folder, with a course's own files laid over it.
 *
 * @param overrides the text of each by its path in the folder, so that a release can keep them
 */
public record TemplateFolder(Map<String, String> overrides) {
  private static final Set<String> EXTENSIONS = Set.of("mustache", "properties", "css", "js");

  public static TemplateFolder builtIn() {
    return new TemplateFolder(Map.of());
  }

  /** Files in {@code folder}, which need not exist, replace built-in ones of the same name. */
  public static TemplateFolder overriddenBy(Path folder) {
    if (!Files.isDirectory(folder)) {
      return builtIn();
    }
    Map<String, String> overrides = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path path : files.filter(Files::isRegularFile).toList()) {
        NamedFile file = NamedFile.read(path);
        if (EXTENSIONS.contains(file.extension())) {
          overrides.put(folder.relativize(path).toString().replace('\\', '/'), file.text());
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
    return new TemplateFolder(overrides);
  }

  /**
   * The text of a template: the course's own if it has one. A leading slash is the folder's top.
   */
  public String read(String name) {
    String path = name.replaceFirst("^/+", "");
    return Optional.ofNullable(overrides.get(path))
        .or(() -> bundled(path))
        .orElseThrow(
            () ->
                new BadInputException(
                    "templates/" + name,
                    "there is no such template",
                    "Check the name in the {{> ...}} tag that asks for it."));
  }

  static Optional<String> bundled(String name) {
    return Bundled.find("templates/" + name).map(file -> new String(file.bytes(), UTF_8));
  }
}
