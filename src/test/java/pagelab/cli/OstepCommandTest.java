package pagelab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pagelab.Cli;
import pagelab.Sets;
import pagelab.io.Bundled;

/**
 * Each case in {@code ostep.txt} is a line of flags, then the lines that OSTEP's script printed for
 * them.
 */
class OstepCommandTest {
  static Stream<String> cases() {
    return Stream.of(Bundled.get("ostep.txt").text().split("(?m)^\\$ ")).skip(1);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  void theLinesThatScriptsReadAreTheSame(String recorded) {
    String out =
        Cli.run((Object[]) ("ostep " + recorded.lines().findFirst().orElseThrow()).split(" "))
            .succeeded()
            .out();
    assertThat(out.lines().filter(line -> line.matches("(Access:|FINALSTATS).*")))
        .containsExactlyElementsOf(recorded.lines().skip(1).toList());
  }

  @Test
  void itsOutputIsAnAnswerThatCheckReads(@TempDir Path folder) {
    Path answer =
        Sets.write(
            folder.resolve("a.txt"), Cli.run("ostep", "-s", 0, "-n", 10, "-p", "LRU", "-c").out());
    Cli.run("check", "--policy", "lru", "--trace", "8 7 4 2 5 4 7 3 4 5", answer).succeeded();
  }

  @ParameterizedTest
  @CsvSource({"-C, 0, no frames", "-n, 0, at least 1", "-p, BEST, policy", "-a, '1,x', not a page"})
  void whereTheScriptCrashesThereIsAMessage(String flag, String value, String cause) {
    assertThat(Cli.run("ostep", "-c", flag, value).refusal()).contains(cause);
  }
}
