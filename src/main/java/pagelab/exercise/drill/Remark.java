package pagelab.exercise.drill;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pagelab.exercise.table.Ask;
import pagelab.text.Message;

/**
 * What the coach says.
 *
 * @param step where the student should go next
 * @param marks the wrong parts of each step that was checked; none for a right one
 * @param aim the diagnosis id for the next problem to aim at
 */
public record Remark(
    Tone tone,
    List<Message> paragraphs,
    int step,
    Map<Integer, Set<Ask>> marks,
    @Nullable String aim,
    boolean solved) {
  /** How a remark is set. Its words say the same. */
  public enum Tone {
    GOOD,
    BAD,
    PLAIN
  }

  static Remark plain(int step, Message... paragraphs) {
    return new Remark(Tone.PLAIN, List.of(paragraphs), step, Map.of(), null, false);
  }
}
