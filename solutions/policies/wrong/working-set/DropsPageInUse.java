import java.util.ArrayDeque;
import java.util.Deque;
import pagelab.api.ResidentSetPolicy;

/** Drops the oldest reference's page even if the window holds it again. */
public class DropsPageInUse implements ResidentSetPolicy {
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
    return new int[] {recent.removeFirst()};
  }
}
