import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/**
 * Never looks at whether a reference is a write.
 *
 * <p>Diagnosis: acts-like-clock
 */
public class IgnoresM implements ReplacementPolicy {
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
    while (referenced.remove(queue.getFirst())) {
      queue.addLast(queue.removeFirst());
    }
    return queue.removeFirst();
  }
}
