import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/**
 * Runs three simple rules on memories of their own, and follows whichever has faulted least of
 * late: LRU, MRU, and LFU with counts that fade. Each rule ranks pages, and its lowest goes.
 */
public class DuelPolicy implements ReplacementPolicy {
  private final Map<Integer, Integer> lastUse = new HashMap<>();
  private final Map<Integer, Double> worth = new HashMap<>();
  private final List<Rival> rivals =
      List.of(
          new Rival(Comparator.comparing(lastUse::get)),
          new Rival(Comparator.comparing(page -> -lastUse.get(page))),
          new Rival(Comparator.comparing(worth::get)));
  private final Set<Integer> resident = new HashSet<>();
  private int frames;
  private int now;

  /** Rises with time, which fades every earlier use without visiting it. */
  private double worthOfUse = 1;

  private final class Rival {
    final Comparator<Integer> rank;
    final Set<Integer> memory = new HashSet<>();
    double recentFaults;

    Rival(Comparator<Integer> rank) {
      this.rank = rank;
    }

    void reference(int page) {
      recentFaults *= 0.998;
      if (!memory.contains(page)) {
        recentFaults++;
        if (memory.size() == frames) {
          memory.remove(Collections.min(memory, rank));
        }
        memory.add(page);
      }
    }
  }

  @Override
  public void start(int count) {
    frames = count;
  }

  @Override
  public void loaded(int page, boolean write) {
    resident.add(page);
    hit(page, write);
  }

  @Override
  public void hit(int page, boolean write) {
    lastUse.put(page, ++now);
    worth.merge(page, worthOfUse, Double::sum);
    worthOfUse *= 1.001;
    if (worthOfUse > 1e100) {
      worth.replaceAll((any, value) -> value / worthOfUse);
      worthOfUse = 1;
    }
    rivals.forEach(rival -> rival.reference(page));
  }

  @Override
  public int victim(int incoming) {
    Rival leader = Collections.min(rivals, Comparator.comparing(rival -> rival.recentFaults));
    int page = Collections.min(resident, leader.rank);
    resident.remove(page);
    return page;
  }
}
