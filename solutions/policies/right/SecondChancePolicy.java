import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/** FIFO with a reprieve: a head whose R is set loses the bit and moves to the tail. */
public class SecondChancePolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;

  private final Deque<Integer> queue = new ArrayDeque<>();
  private final Set<Integer> referenced = new HashSet<>();

  @Override
  public void loaded(int page, boolean write) {
    queue.addLast(page);
    if (REF_ON_LOAD == 1) {
      referenced.add(page);
    }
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

  @Override
  public void tick() {
    referenced.clear();
  }
}
