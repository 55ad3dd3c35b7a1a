package pagelab.lms.download;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What an LMS has written into the path of a file in its bulk download. */
sealed interface DownloadName {
  /** The name that the student gave the file, with any folders of theirs. */
  String file();

  /** The same for all the files of one LMS account, and for no others. */
  String account();

  /**
   * {@code Ada Byron_123_assignsubmission_file/t1.csv}, or flat with {@code _} for the slash.
   *
   * @param participant a number for this assignment alone, which only its worksheet explains
   */
  record Moodle(String name, String participant, String file) implements DownloadName {
    private static final Pattern FORM =
        Pattern.compile("(?s)(?:.*?/)??([^/]*?)_(\\d{1,18})_assignsubmission_[a-z]+(?:_?/|_)(.+)");

    @Override
    public String account() {
      return name + "_" + participant;
    }
  }

  /**
   * {@code byronada_LATE_4711_99001_t1.csv}. Anonymous marking has {@code anon} for the name.
   *
   * @param attachment rises with each upload; 0 for typed text
   */
  record Canvas(String name, boolean late, String user, long attachment, String file)
      implements DownloadName {
    private static final Pattern FORM =
        Pattern.compile(
            "(?s)(?:.*/)?([^/]*?)_((?:LATE|late)_)?(\\d{1,18})_"
                + "(?:(\\d{1,18})_([^/]+)|((?:text|link)\\.html))");

    @Override
    public String account() {
      return name + "_" + user;
    }
  }

  /** {@code Homework 3_abyron_attempt_2025-03-01-21-07-45_t1.csv}; a receipt has no file name. */
  record Blackboard(String account, LocalDateTime time, String file) implements DownloadName {
    private static final Pattern FORM =
        Pattern.compile(
            "(?s)(?:.*/)?([^/]+?)_(?:attempt|尝试)_(\\d{4}(?:-\\d\\d){5})(?:_([^/]+)|\\.txt)");

    /** The title and the username may both hold underscores: each reading, the longest first. */
    List<String> usernames() {
      return IntStream.range(0, account.length())
          .filter(i -> account.charAt(i) == '_')
          .mapToObj(i -> account.substring(i + 1))
          .toList();
    }
  }

  static Optional<DownloadName> parse(String path) {
    Matcher moodle = Moodle.FORM.matcher(path);
    if (path.contains("_assignsubmission_") && moodle.matches()) {
      return Optional.of(new Moodle(moodle.group(1), moodle.group(2), moodle.group(3)));
    }
    if (path.indexOf('_') < 0) {
      return Optional.empty();
    }
    Matcher blackboard = Blackboard.FORM.matcher(path);
    if (blackboard.matches()) {
      String file = Objects.requireNonNullElse(blackboard.group(3), "");
      return time(blackboard.group(2)).map(at -> new Blackboard(blackboard.group(1), at, file));
    }
    Matcher canvas = Canvas.FORM.matcher(path);
    if (!canvas.matches()) {
      return Optional.empty();
    }
    boolean typed = canvas.group(6) != null;
    return Optional.of(
        new Canvas(
            canvas.group(1),
            canvas.group(2) != null,
            canvas.group(3),
            typed ? 0 : Long.parseLong(canvas.group(4)),
            canvas.group(typed ? 6 : 5)));
  }

  private static Optional<LocalDateTime> time(String stamp) {
    int[] parts = Arrays.stream(stamp.split("-", -1)).mapToInt(Integer::parseInt).toArray();
    try {
      return Optional.of(
          LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
