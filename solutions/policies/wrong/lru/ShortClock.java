import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/** Keeps the time in a short, which wraps round in a long run. */
public class ShortClock implements ReplacementPolicy {
  private final Map<Integer, Short> used = new HashMap<>();
  private short now;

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
    int page = Collections.min(used.keySet(), Comparator.comparing(used::get));
    used.remove(page);
    return page;
  }
}
