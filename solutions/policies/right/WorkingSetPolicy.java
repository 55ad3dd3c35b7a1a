import java.util.ArrayDeque;
import java.util.Deque;
import pagelab.api.ResidentSetPolicy;

/** A page leaves when its last use falls out of the window: a queue of the references in it. */
public class WorkingSetPolicy implements ResidentSetPolicy {
  private final Deque<Integer> recent = new ArrayDeque<>();
  private int window;

  @Override
  public void start(int span) {
    window = span;
  }

  @Override
  public int[] referenced(int page, boolean write, boolean hit) {
    recent.addLast(page);
    if (recent.size() <= window) {
      return new int[0];
    }
    int oldest = recent.removeFirst();
    return recent.contains(oldest) ? new int[0] : new int[] {oldest};
  }
}
