import java.util.HashSet;
import java.util.Set;
import pagelab.api.ResidentSetPolicy;

/** Does not count the previous fault as a use of its page. */
public class DropsLastFault implements ResidentSetPolicy {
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
      if (gap > threshold) {
        leaving = unused.stream().mapToInt(p -> p).toArray();
        unused.clear();
      }
      unused.addAll(used);
      used.clear();
      gap = 0;
    }
    (hit ? used : unused).add(page);
    return leaving;
  }
}
