package pagelab.exercise;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * When the server takes answers, and when it shows what.
 *
 * @param attempts for each exercise; 0 means any number
 * @param due also printed on sheets
 */
public record Schedule(int attempts, @Nullable ZonedDateTime due, Showing feedback, Showing keys) {
  /** When students get to see something. With no due date, {@code after-due} never comes. */
  public enum Showing {
    IMMEDIATELY,
    AFTER_DUE,
    NEVER
  }

  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)(?:[T ]+(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?))?\\s*(\\S*)");

  static Schedule read(SetNode set) {
    return new Schedule(
        set.number("attempts", 1, 1000, 0),
        set.find("due").map(Schedule::date).orElse(null),
        set.choice("show-feedback", Showing.IMMEDIATELY),
        set.choice("show-keys", Showing.AFTER_DUE));
  }

  private static ZonedDateTime date(SetNode due) {
    String mend = "Write it as 2027-03-01 23:59 Europe/Paris, or with an offset such as +08:00.";
    Matcher parts = DATE.matcher(due.text());
    if (!parts.matches()) {
      throw due.wrong("is not a date", mend);
    }
    try {
      return ZonedDateTime.of(
          LocalDate.parse(parts.group(1)),
          LocalTime.parse(requireNonNullElse(parts.group(2), "23:59:59")),
          parts.group(3).isEmpty() ? ZoneId.systemDefault() : ZoneId.of(parts.group(3)));
    } catch (DateTimeException e) {
      throw due.wrong("is not a date (" + e.getMessage() + ")", mend);
    }
  }
}
