import java.util.ArrayDeque;
import java.util.Deque;
import pagelab.api.ResidentSetPolicy;

/**
 * Does not count the current reference as part of the window.
 *
 * <p>Diagnosis: window-too-long
 */
public class WindowTooLong implements ResidentSetPolicy {
  private final Deque<Integer> recent = new ArrayDeque<>();
  private int window;

  @Override
  public void start(int span) {
    window = span + 1;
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
