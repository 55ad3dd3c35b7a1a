package pagelab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A test whose program is missing is skipped on a developer's machine, and fails in CI. */
public final class Needs {
  private Needs() {}

  public static void that(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as("CI must have %s", what).isTrue();
    }
    Assumptions.assumeTrue(present, "needs " + what);
  }

  /** The first of these programs that is on the PATH. */
  public static Path program(String... names) {
    Optional<Path> found =
        Stream.of(names)
            .flatMap(
                name ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    that(found.isPresent(), names[0]);
    return found.orElseThrow();
  }
}
