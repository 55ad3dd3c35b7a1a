package pagelab.policy;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pagelab.text.Language;
import pagelab.text.Messages;

/** Keeps docs/policies.md true: its rules, settings, examples and presets are the program's. */
final class PoliciesPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "Example: `--policy (\\S+)(?: --frames (\\d+))?((?: --set \\S+)*) --trace \"([^\"]+)\"`"
              + " takes (\\d+) faults and evicts ([\\w ]+)\\.");

  private final Messages english = Messages.in(Language.EN);
  private final String page;

  PoliciesPageTest() throws IOException {
    page = Files.readString(Path.of("docs/policies.md")).replaceAll("\\s+", " ");
  }

  private String section(String heading) {
    assertThat(page).contains("# " + heading + " ");
    return page.split(Pattern.quote("# " + heading + " "), 2)[1].split(" ##", 2)[0];
  }

  private void assertDescribed(String section, List<Setting<?>> settings) {
    settings.forEach(
        setting ->
            assertThat(section)
                .contains(
                    "| `" + setting.name() + "` | " + english.text(setting.description()) + " |"));
  }

  @Test
  void givesEachPolicysRuleSettingsAndAWorkedExample() {
    for (PolicyType type : Catalogue.ALL) {
      String section = section("`" + type.name() + "`");
      Rule rule = Rule.of(type.name(), type.examples());
      assertThat(section).contains(english.text(rule.sentences().get(0)));
      type.details()
          .apply(rule.settings())
          .forEach(detail -> assertThat(section).contains(english.text(detail)));
      assertDescribed(section, type.ownSettings());

      Matcher example = EXAMPLE.matcher(section);
      assertThat(example.find()).as("an example of %s", type.name()).isTrue();
      String[] settings =
          Arrays.stream(example.group(3).split(" --set ")).skip(1).toArray(String[]::new);
      Problem problem =
          Problem.of(
              example.group(1),
              Integer.parseInt(requireNonNullElse(example.group(2), "0")),
              example.group(4),
              settings);
      assertThat(List.of(problem.policy(), "" + problem.faults(), problem.victims()))
          .containsExactly(type.name(), example.group(5), example.group(6));
    }
  }

  @Test
  void givesTheCommonSettingsAndThePresets() {
    assertDescribed(section("Common ground"), Common.ALL);
    assertDescribed(section("Starting states"), Snapshot.ALL);
    for (Textbook textbook : EnumSet.complementOf(EnumSet.of(Textbook.NONE))) {
      String description = english.text("setting.textbook." + textbook.id());
      assertThat(section("Textbook presets"))
          .contains("| `" + textbook.id() + "` | " + description + " |");
      Catalogue.ALL.forEach(
          type ->
              textbook
                  .settings(type)
                  .forEach((name, value) -> assertThat(description).contains(name + "=" + value)));
    }
  }
}
