import java.util.HashSet;
import java.util.Set;
import pagelab.api.ResidentSetPolicy;

/**
 * Shrinks at a gap equal to the threshold.
 *
 * <p>Diagnosis: shrinks-at-threshold
 */
public class ShrinksAtThreshold implements ResidentSetPolicy {
  private final Set<Integer> unused = new HashSet<>();
  private final Set<Integer> used = new HashSet<>();
  private int threshold;
  private int gap;

  @Override
  public void start(int span) {
    threshold = span;
  }

  @Override
  public int[] referenced(int page, boolean write, boolean hit) {
    gap++;
    unused.remove(page);
    int[] leaving = {};
    if (!hit) {
      if (gap >= threshold) {
        leaving = unused.stream().mapToInt(p -> p).toArray();
        unused.clear();
      }
      unused.addAll(used);
      used.clear();
      gap = 0;
    }
    used.add(page);
    return leaving;
  }
}
