import java.util.ArrayDeque;
import java.util.Deque;
import pagelab.api.ReplacementPolicy;

/**
 * Uses the deque as a stack.
 *
 * <p>Diagnosis: acts-like-lifo
 */
public class PushesAndPops implements ReplacementPolicy {
  private final Deque<Integer> queue = new ArrayDeque<>();

  @Override
  public void loaded(int page, boolean write) {
    queue.push(page);
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    return queue.pop();
  }
}
