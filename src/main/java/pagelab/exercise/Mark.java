package pagelab.exercise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pagelab.exercise.block.Block;
import pagelab.text.Message;

/**
 * The verdict on one answer.
 *
 * @param share of the points, from 0 to 1
 * @param firstError the first wrong step, from 1
 * @param diagnosis the id of the known mistake that explains the answer
 * @param summary the feedback in a few sentences, which stand alone in a gradebook
 * @param details what a page of feedback adds, such as the table as we read it
 * @param extras further fields for {@code results.json}, such as {@code counterexample}
 */
public record Mark(
    Status status,
    double share,
    @Nullable Integer firstError,
    @Nullable String diagnosis,
    Message summary,
    List<Block> details,
    Map<String, Object> extras) {
  public static Mark graded(double share, Message summary, List<Block> details) {
    return new Mark(Status.GRADED, share, null, null, summary, details, Map.of());
  }

  public static Mark missing() {
    return failed(Status.MISSING, Message.of("mark.missing"));
  }

  public static Mark failed(Status status, Message reason) {
    return new Mark(status, 0, null, null, reason, List.of(), Map.of());
  }

  public Mark withError(@Nullable Integer step, @Nullable String mistake) {
    return new Mark(status, share, step, mistake, summary, details, extras);
  }

  public Mark withExtra(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(extras);
    more.put(name, value);
    return new Mark(status, share, firstError, diagnosis, summary, details, more);
  }

  public boolean isRight() {
    return status == Status.GRADED && share >= 1;
  }
}
