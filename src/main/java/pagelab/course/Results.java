package pagelab.course;

import java.util.List;

/** The content of {@code results.json}. */
public record Results(int format, List<StudentResult> students) {
  public static final int FORMAT = 1;
}
