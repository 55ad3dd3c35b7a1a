import java.util.ArrayDeque;
import java.util.Deque;
import pagelab.api.ReplacementPolicy;

/**
 * Sends a page that is hit to the back of the queue.
 *
 * <p>Diagnosis: acts-like-lru
 */
public class Refreshes implements ReplacementPolicy {
  private final Deque<Integer> queue = new ArrayDeque<>();

  @Override
  public void loaded(int page, boolean write) {
    queue.addLast(page);
  }

  @Override
  public void hit(int page, boolean write) {
    queue.remove(page);
    queue.addLast(page);
  }

  @Override
  public int victim(int incoming) {
    return queue.removeFirst();
  }
}
