package pagelab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pagelab.Cli;
import pagelab.policy.Catalogue;
import pagelab.policy.PolicyType;
import pagelab.text.Columns;
import pagelab.text.Language;
import pagelab.text.Messages;

final class PoliciesCommandTest {
  private static String printed(Object... args) {
    return Cli.run(args).succeeded().out().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void listsEveryPolicyWithItsRuleAndSettings(Language language) {
    String out = Cli.run("policies", "--lang", language.code()).succeeded().out();
    assertThat(out.lines()).allMatch(line -> Columns.width(line) <= 100);
    for (PolicyType type : Catalogue.ALL) {
      String rule = Messages.in(language).text("rule." + type.name());
      assertThat(out).contains(type.name()).containsIgnoringWhitespaces(rule);
      type.allSettings()
          .forEach(setting -> assertThat(out).contains("    " + setting.name() + " "));
    }
    assertThat(out).contains("tsinghua", "408").doesNotContain("{");
  }

  @Test
  void wordsOneRuleUnderACoursesSettings() {
    assertThat(printed("policies", "clock", "--textbook", "ucas", "--set", "hand-after=stay"))
        .contains(
            "the hand stays on the new page",
            "reference bit R = 0",
            "hand-moves-on",
            "One of next (default), stay.")
        .doesNotContain("lru-k");
  }

  @Test
  void saysWhenAValueIsOnlyAnExample() {
    assertThat(printed("policies", "ws"))
        .contains("the last 4 references", "The value of window here is only an example.");
    assertThat(printed("policies", "ws", "--set", "window=7"))
        .contains("the last 7 references")
        .doesNotContain("only an example");
  }

  @Test
  void refusesUnknownNames() {
    assertThat(Cli.run("policies", "lur").refusal()).contains("Did you mean 'lru'?");
    assertThat(Cli.run("policies", "lru", "--set", "k=3").refusal())
        .contains("does not apply to lru");
  }
}
