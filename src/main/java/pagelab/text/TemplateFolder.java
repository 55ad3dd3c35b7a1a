package pagelab.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pagelab.io.BadInputException;
import pagelab.io.Bundled;
import pagelab.io.NamedFile;

/** The built-in {@code templates/} folder, with a course's own folder laid over it. */
public final class TemplateFolder {
  private final @Nullable Path overrides;

  private TemplateFolder(@Nullable Path overrides) {
    this.overrides = overrides;
  }

  public static TemplateFolder builtIn() {
    return new TemplateFolder(null);
  }

  /** Files in {@code folder}, which need not exist, replace built-in ones of the same name. */
  public static TemplateFolder overriddenBy(Path folder) {
    return new TemplateFolder(folder);
  }

  /** The text of a template: the course's own if it has one. */
  public String read(String name) {
    List<String> layers = layers(name);
    if (layers.isEmpty()) {
      throw new BadInputException(
          "templates/" + name,
          "there is no such template",
          "Check the name in the {{> ...}} tag that asks for it.");
    }
    return layers.get(layers.size() - 1);
  }

  /** Every version of a file, the built-in one first. */
  List<String> layers(String name) {
    List<String> layers = new ArrayList<>();
    Bundled.find("templates/" + name)
        .ifPresent(file -> layers.add(new String(file.bytes(), UTF_8)));
    if (overrides != null && Files.isRegularFile(overrides.resolve(name))) {
      layers.add(NamedFile.read(overrides.resolve(name)).text());
    }
    return layers;
  }
}
