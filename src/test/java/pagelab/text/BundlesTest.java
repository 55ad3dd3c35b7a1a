package pagelab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pagelab.io.Bundled;

class BundlesTest {
  static Stream<String> bundles() {
    return Bundled.list("templates/messages").stream()
        .filter(name -> name.endsWith(".en.properties"));
  }

  private static Properties load(String name) throws IOException {
    Properties bundle = new Properties();
    bundle.load(new StringReader(Bundled.get(name).text()));
    return bundle;
  }

  private static Set<String> arguments(String pattern) {
    return Pattern.compile("\\{(\\d+)}")
        .matcher(pattern)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void chineseHasEverySentenceWithTheSameArguments(String name) throws IOException {
    Properties english = load(name);
    Properties chinese = load(name.replace(".en.", ".zh."));
    assertThat(chinese.keySet()).isEqualTo(english.keySet());
    // The compiler words its own errors in both languages, and each bundle takes one.
    english.stringPropertyNames().stream()
        .filter(key -> !key.equals("sandbox.compiler-says"))
        .forEach(
            key ->
                assertThat(arguments(chinese.getProperty(key)))
                    .as(key)
                    .isEqualTo(arguments(english.getProperty(key))));
  }
}
