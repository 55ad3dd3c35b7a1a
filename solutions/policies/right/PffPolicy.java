import java.util.HashMap;
import java.util.Map;
import pagelab.api.ResidentSetPolicy;

/** A fault after a long gap drops the pages unused from the previous fault on. */
public class PffPolicy implements ResidentSetPolicy {
  private static final String SHRINK_WHEN = ">";

  private final Map<Integer, Integer> lastUse = new HashMap<>();
  private int longGap;
  private int lastFault;
  private int now;

  @Override
  public void start(int span) {
    longGap = SHRINK_WHEN.equals(">") ? span + 1 : span;
  }

  @Override
  public int[] referenced(int page, boolean write, boolean hit) {
    lastUse.put(page, ++now);
    if (hit) {
      return new int[0];
    }
    int since = now - lastFault >= longGap ? lastFault : 0;
    lastFault = now;
    int[] leaving =
        lastUse.keySet().stream().filter(p -> lastUse.get(p) < since).mapToInt(p -> p).toArray();
    lastUse.values().removeIf(time -> time < since);
    return leaving;
  }
}
