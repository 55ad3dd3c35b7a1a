import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import pagelab.api.ReplacementPolicy;

/** Changes the key of a page that is inside a priority queue. */
public class StaleHeap implements ReplacementPolicy {
  private final Map<Integer, Integer> used = new HashMap<>();
  private final Queue<Integer> heap = new PriorityQueue<>(Comparator.comparing(used::get));
  private int now;

  @Override
  public void loaded(int page, boolean write) {
    used.put(page, now++);
    heap.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    used.put(page, now++);
  }

  @Override
  public int victim(int incoming) {
    return heap.remove();
  }
}
