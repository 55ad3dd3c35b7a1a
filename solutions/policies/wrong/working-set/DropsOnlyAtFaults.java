import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ResidentSetPolicy;

/**
 * Leaves memory alone on hits.
 *
 * <p>Diagnosis: drops-only-at-faults
 */
public class DropsOnlyAtFaults implements ResidentSetPolicy {
  private final Map<Integer, Integer> lastUse = new HashMap<>();
  private int window;
  private int now;

  @Override
  public void start(int span) {
    window = span;
  }

  @Override
  public int[] referenced(int page, boolean write, boolean hit) {
    lastUse.put(page, ++now);
    int[] leaving =
        lastUse.keySet().stream()
            .filter(p -> !hit && lastUse.get(p) <= now - window)
            .mapToInt(p -> p)
            .toArray();
    Arrays.stream(leaving).forEach(lastUse::remove);
    return leaving;
  }
}
