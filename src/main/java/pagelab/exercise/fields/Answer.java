package pagelab.exercise.fields;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import pagelab.answer.Quantity;
import pagelab.exercise.Expected;
import pagelab.exercise.block.Blank;
import pagelab.text.Message;
import pagelab.trace.Pages;
import pagelab.trace.Trace;

/** The right value of a short answer, which knows the ways in which it may be written. */
public sealed interface Answer {
  /** The model answer first. */
  Expected expected();

  /**
   * Whether a student's text gives this answer.
   *
   * @throws IllegalArgumentException if it is not an answer of this sort at all
   */
  boolean accepts(String written);

  default Blank.Input input() {
    return Blank.Input.NUMBER;
  }

  /** As keys and feedback show it. */
  default Object shown() {
    return expected().accepted().get(0);
  }

  private static Quantity quantity(String written) {
    return Quantity.parse(written).orElseThrow(IllegalArgumentException::new);
  }

  private static Set<String> names(String written) {
    if (written.matches("(?i)none|empty|nothing|[-—∅无]|空集?")) {
      return Set.of();
    }
    return Trace.words(
            written
                .replaceFirst("^[^=]*=", "")
                .replaceAll(
                    "(?i)\\b(?:and|pages?|steps?|process(?:es)?)\\b|[和与&]|页面?|进程|[.。]$", " "))
        .stream()
        .map(
            word ->
                Pages.spelling(word.replaceFirst("\\.0+$", ""))
                    .orElseThrow(IllegalArgumentException::new)
                    .toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  /** A whole number. */
  record Count(long value) implements Answer {
    @Override
    public Expected expected() {
      return Expected.of(value);
    }

    @Override
    public boolean accepts(String written) {
      return quantity(written).count().equals(OptionalLong.of(value));
    }
  }

  /** Any one of these pages. */
  record Page(List<String> legal) implements Answer {
    @Override
    public Expected expected() {
      return new Expected(legal, 0, 1);
    }

    @Override
    public boolean accepts(String written) {
      Set<String> named = names(written.replaceAll("(?i)\\bor\\b|或", " "));
      return !named.isEmpty() && names(String.join(" ", legal)).containsAll(named);
    }

    @Override
    public Blank.Input input() {
      return Blank.Input.PAGE;
    }

    @Override
    public Object shown() {
      return String.join(" / ", legal);
    }
  }

  /** Any one of these sets of names, each in any order. */
  record Group(List<List<String>> legal) implements Answer {
    public static Group of(Collection<String> names) {
      return new Group(List.of(names.stream().sorted(Pages.ORDER).toList()));
    }

    @Override
    public Expected expected() {
      return new Expected(
          legal.stream().map(names -> names.isEmpty() ? "-" : String.join(" ", names)).toList(),
          0,
          1);
    }

    @Override
    public boolean accepts(String written) {
      Set<String> named = names(written);
      // "P1 P3" may be written "1 3".
      return expected().accepted().stream()
          .anyMatch(
              each ->
                  names(each).equals(named)
                      || names(each.replaceAll("\\bP(?=\\d)", "")).equals(named));
    }

    @Override
    public Blank.Input input() {
      return Blank.Input.TEXT;
    }

    @Override
    public Object shown() {
      return String.join(" / ", expected().accepted());
    }
  }

  /** Yes or no. */
  record YesNo(boolean yes) implements Answer {
    @Override
    public Expected expected() {
      return Expected.of(yes ? "yes" : "no");
    }

    @Override
    public boolean accepts(String written) {
      if (written.matches("(?i)(?:no?|false|0)(?:[\\s.,;!].*)?|[否不没×✗].*")) {
        return !yes;
      }
      if (written.matches("(?i)(?:y(?:es)?|true|1)(?:[\\s.,;!].*)?|[是会有对√✓].*")) {
        return yes;
      }
      throw new IllegalArgumentException();
    }

    @Override
    public Blank.Input input() {
      return Blank.Input.YES_NO;
    }

    @Override
    public Object shown() {
      return Message.of(yes ? "table.yes" : "table.no");
    }
  }

  /** A counter in binary. Leading zeros may be missing, since a spreadsheet drops them. */
  record Bits(String digits) implements Answer {
    @Override
    public Expected expected() {
      return Expected.of(digits);
    }

    @Override
    public boolean accepts(String written) {
      String plain = written.replaceAll("(?i)^'|^0b|[\\s_]|b$|\\.0+$", "");
      BigInteger value = new BigInteger(digits, 2);
      return new BigInteger(plain, plain.matches("[01]+") ? 2 : 10).equals(value);
    }

    @Override
    public Blank.Input input() {
      return Blank.Input.TEXT;
    }
  }

  /** A time, in nanoseconds unless it has a unit. {@code tolerance} is a share of it. */
  record Time(double nanoseconds, double tolerance) implements Answer {
    @Override
    public Expected expected() {
      return near(nanoseconds, tolerance);
    }

    @Override
    public boolean accepts(String written) {
      Quantity given = quantity(written);
      return given.unit() != Quantity.Unit.PERCENT
          && isNear(given.nanoseconds(Quantity.Unit.NANOSECONDS), nanoseconds, tolerance);
    }

    @Override
    public Object shown() {
      return expected().accepted().get(0) + " ns";
    }
  }

  /** A probability, also as a percentage or a fraction. {@code tolerance} is a share of it. */
  record Rate(double value, double tolerance) implements Answer {
    @Override
    public Expected expected() {
      return near(value, tolerance);
    }

    @Override
    public boolean accepts(String written) {
      Quantity given = quantity(written.replaceFirst("(?i)^p? ?(?:<=?|≤) ?", ""));
      return !given.unit().isTime() && isNear(given.value(), value, tolerance);
    }
  }

  private static Expected near(double value, double tolerance) {
    return new Expected(
        List.of(
            BigDecimal.valueOf(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString()),
        value * tolerance,
        1);
  }

  private static boolean isNear(double given, double right, double tolerance) {
    return Math.abs(given - right) <= right * tolerance * (1 + 1e-9);
  }
}
