import java.util.ArrayDeque;
import java.util.Deque;
import pagelab.api.ReplacementPolicy;

/** The page loaded earliest goes: a queue in order of loading. */
public class FifoPolicy implements ReplacementPolicy {
  private final Deque<Integer> queue = new ArrayDeque<>();

  @Override
  public void loaded(int page, boolean write) {
    queue.addLast(page);
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    return queue.removeFirst();
  }
}
