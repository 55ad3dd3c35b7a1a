package pagelab.lms.quiz;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagelab.exercise.Schedule;
import pagelab.exercise.block.Blank;
import pagelab.text.Decimals;

/** Writes cloze questions, with a category of variants for each exercise. */
public final class MoodleXml {
  /** Gaps take whole weights. Of about this many in all, one that must stay empty gets 1. */
  private static final int WEIGHT = 200;

  /** A box is as wide as its longest option, which would give the answer's length away. */
  private static final String WIDENER = "~%0%" + "?".repeat(24);

  private MoodleXml() {}

  public static String of(Quiz quiz) {
    return quiz.xml(
        "moodle",
        Map.of(
            "categories",
            quiz.pools().stream()
                .map(
                    pool ->
                        Map.of(
                            "path",
                            "$course$/top/"
                                + category(quiz.set().title())
                                + "/"
                                + category(quiz.name(pool)),
                            "questions",
                            IntStream.range(0, pool.items().size())
                                .mapToObj(i -> question(quiz, pool, i))
                                .toList()))
                .toList()));
  }

  private static String category(String name) {
    return name.strip().replace("/", "//");
  }

  private static Map<String, String> question(Quiz quiz, Quiz.Pool pool, int index) {
    Quiz.Item item = pool.items().get(index);
    double total = item.gaps().stream().mapToDouble(Gap::weight).sum();
    return Map.of(
        "name",
        String.format(Locale.ROOT, "%s-%s-%03d", quiz.set().id(), pool.brief().id(), index + 1),
        "text",
        quiz.html(
            item.blocks(),
            item.gaps(),
            gap ->
                "{"
                    + Math.max(1, Math.round(WEIGHT * gap.weight() / total))
                    + ":"
                    + options(gap)
                    + "}"),
        "key",
        quiz.set().schedule().keys() == Schedule.Showing.NEVER
            ? ""
            : quiz.html(item.key(), List.of(), Gap::name));
  }

  private static String options(Gap gap) {
    if (!gap.options().isEmpty()) {
      return "MULTICHOICE:"
          + gap.options().stream()
              .map(option -> (option.equals(gap.right()) ? "=" : "") + escape(option))
              .collect(Collectors.joining("~"));
    }
    if (gap.input() == Blank.Input.NUMBER) {
      return "NUMERICAL:="
          + gap.right()
          + ":"
          + Decimals.plain(gap.tolerance())
          + "~%0%-999999999999:0";
    }
    return "SHORTANSWER:"
        + gap.spellings().stream()
            .map(spelling -> "=" + escape(spelling))
            .collect(Collectors.joining("~"))
        + WIDENER;
  }

  /** Moodle splits a gap at these, and only then decodes entities. */
  private static String escape(String option) {
    return Pattern.compile("[~}#=%&<>\\\\]")
        .matcher(option)
        .replaceAll(special -> "&#" + (int) special.group().charAt(0) + ";");
  }
}
