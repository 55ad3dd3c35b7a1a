package pagelab.exercise.code;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagelab.io.Bundled;
import pagelab.policy.Common;
import pagelab.policy.Rule;
import pagelab.policy.Tie;
import pagelab.policy.Trait;

/**
 * The right classes in {@code solutions/policies}. Each names its settings as constants ({@code
 * ref-on-load} is {@code REF_ON_LOAD}), which are set here to an exercise's values.
 */
final class ModelSolution {
  private static final String FOLDER = "solutions/policies/";

  private ModelSolution() {}

  static String of(Rule rule) {
    String source = Bundled.get(FOLDER + "right/" + camelCase(rule) + "Policy.java").text();
    for (Map.Entry<String, String> setting : rule.conventions().entrySet()) {
      String constant = setting.getKey().toUpperCase(Locale.ROOT).replace('-', '_');
      source =
          source.replaceFirst(
              "( " + constant + " = \"?)[^\";]*",
              "$1" + Matcher.quoteReplacement(setting.getValue()));
    }
    return source;
  }

  /** A good entry for the open exercise. */
  static String open() {
    return Bundled.get(FOLDER + "open/DuelPolicy.java").text();
  }

  /** They break ties by order of loading, and the counting ones by order of use too. */
  static boolean coversTies(Rule rule) {
    Tie tie = rule.settings().get(Common.TIE);
    return !rule.is(Trait.TIES)
        || tie == Tie.ANY
        || tie == Tie.FIFO
        || (tie == Tie.LRU && of(rule).contains(" TIE = "));
  }

  static String camelCase(Rule rule) {
    return Pattern.compile("(?:^|-)(.)")
        .matcher(rule.name())
        .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
  }
}
