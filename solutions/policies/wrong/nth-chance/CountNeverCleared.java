import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/** Clears R without clearing the page's count. */
public class CountNeverCleared implements ReplacementPolicy {
  private final Deque<Integer> queue = new ArrayDeque<>();
  private final Map<Integer, Integer> passes = new HashMap<>();
  private final Set<Integer> referenced = new HashSet<>();

  @Override
  public void loaded(int page, boolean write) {
    queue.addLast(page);
    passes.put(page, 0);
    referenced.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    referenced.add(page);
  }

  @Override
  public int victim(int incoming) {
    while (referenced.remove(queue.getFirst())
        || passes.merge(queue.getFirst(), 1, Integer::sum) < 2) {
      queue.addLast(queue.removeFirst());
    }
    return queue.removeFirst();
  }
}
