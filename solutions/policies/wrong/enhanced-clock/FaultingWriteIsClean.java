import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/** Forgets that a write which faults sets M too. */
public class FaultingWriteIsClean implements ReplacementPolicy {
  private final Deque<Integer> ring = new ArrayDeque<>();
  private final Map<Integer, Integer> classes = new HashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    ring.addLast(page);
    classes.put(page, 0b10);
  }

  @Override
  public void hit(int page, boolean write) {
    classes.put(page, classes.get(page) | (write ? 0b11 : 0b10));
  }

  @Override
  public int victim(int incoming) {
    for (int wanted = 0; ; wanted = 1 - wanted) {
      for (int i = 0; i < ring.size(); i++) {
        int page = ring.removeFirst();
        if (classes.get(page) == wanted) {
          return page;
        }
        if (wanted == 1) {
          classes.put(page, classes.get(page) & 0b01);
        }
        ring.addLast(page);
      }
    }
  }
}
