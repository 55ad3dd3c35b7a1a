import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/** Clears R but leaves the page where it is in the queue. */
public class SparesInPlace implements ReplacementPolicy {
  private final Deque<Integer> queue = new ArrayDeque<>();
  private final Set<Integer> referenced = new HashSet<>();

  @Override
  public void loaded(int page, boolean write) {
    queue.addLast(page);
    referenced.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    referenced.add(page);
  }

  @Override
  public int victim(int incoming) {
    for (int page : queue) {
      if (!referenced.remove(page)) {
        queue.remove(page);
        return page;
      }
    }
    return queue.removeFirst();
  }
}
