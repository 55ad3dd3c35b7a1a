package pagelab.lms.quiz;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagelab.exercise.Expected;
import pagelab.exercise.block.Blank;
import pagelab.text.Decimals;
import pagelab.text.Messages;

/**
 * One cell of a quiz question.
 *
 * @param right what earns its marks; a dash stands for "nothing", since an empty gap earns none
 * @param options those of a drop-down list, or none for a box to type in
 */
record Gap(
    String name,
    Blank.Input input,
    String right,
    List<String> options,
    double tolerance,
    double weight) {
  static final String NOTHING = "-";

  /** {@code pages} are those that a table's cell could hold. */
  static Gap of(Blank blank, Expected expected, List<String> pages, Messages messages) {
    String value = expected.accepted().get(0);
    List<String> words =
        switch (blank.input()) {
          case RESULT -> List.of("hit", "miss");
          case YES_NO -> List.of("yes", "no");
          default -> List.of();
        };
    List<String> options = words.stream().map(word -> messages.text("table." + word)).toList();
    if (blank.input() == Blank.Input.PAGE && !pages.isEmpty()) {
      options = Stream.concat(Stream.of(NOTHING), pages.stream()).toList();
    }
    return new Gap(
        blank.name(),
        blank.input(),
        !words.isEmpty() ? messages.text("table." + value) : value.isEmpty() ? NOTHING : value,
        options,
        expected.tolerance(),
        expected.weight());
  }

  /** The ways in which the right answer may be typed. */
  List<String> spellings() {
    if (tolerance > 0) {
      return IntStream.rangeClosed(0, 2)
          .mapToObj(places -> Decimals.plain(Decimals.round(Double.parseDouble(right), places)))
          .flatMap(text -> Stream.of(text, text + "%"))
          .distinct()
          .toList();
    }
    return Stream.of(right, right.replace(" ", ","), right.replace(" ", ", ")).distinct().toList();
  }
}
