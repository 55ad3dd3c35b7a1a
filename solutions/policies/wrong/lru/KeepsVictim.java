import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/** Never forgets the page that it evicted. */
public class KeepsVictim implements ReplacementPolicy {
  private final Map<Integer, Integer> used = new HashMap<>();
  private int now;

  @Override
  public void loaded(int page, boolean write) {
    used.put(page, now++);
  }

  @Override
  public void hit(int page, boolean write) {
    used.put(page, now++);
  }

  @Override
  public int victim(int incoming) {
    return Collections.min(used.keySet(), Comparator.comparing(used::get));
  }
}
