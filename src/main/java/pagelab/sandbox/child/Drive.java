package pagelab.sandbox.child;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import pagelab.api.OfflinePolicy;
import pagelab.api.ReplacementPolicy;
import pagelab.api.ResidentSetPolicy;

/**
 * Takes one policy object through one trace and notes the pages that it sends away. It stops at a
 * page that is not in memory, and judges nothing: the parent replays the notes.
 */
public final class Drive {
  /** In a reference's marks: it is a write. */
  public static final byte WRITE = 1;

  /** In a reference's marks: a clock tick follows it. */
  public static final byte TICK = 2;

  private final int size;
  private final int[] pages;
  private final byte[] marks;
  private final Set<Integer> resident = new HashSet<>();
  private int[] evictions = new int[64];
  private int noted;
  private int done;

  Drive(int size, int[] pages, byte[] marks) {
    this.size = size;
    this.pages = pages;
    this.marks = marks;
  }

  void run(ReplacementPolicy policy, boolean lookAhead) {
    policy.start(size);
    if (lookAhead && policy instanceof OfflinePolicy offline) {
      offline.future(pages.clone());
    }
    for (; done < pages.length; done++) {
      int page = pages[done];
      boolean write = (marks[done] & WRITE) != 0;
      if (resident.contains(page)) {
        policy.hit(page, write);
      } else {
        if (resident.size() == size && !evict(policy.victim(page))) {
          return;
        }
        resident.add(page);
        policy.loaded(page, write);
      }
      if ((marks[done] & TICK) != 0) {
        policy.tick();
      }
    }
  }

  void run(ResidentSetPolicy policy) {
    policy.start(size);
    for (; done < pages.length; done++) {
      boolean hit = !resident.add(pages[done]);
      int[] leaving = policy.referenced(pages[done], (marks[done] & WRITE) != 0, hit);
      for (int page : leaving == null ? new int[0] : leaving) {
        if (!evict(page)) {
          return;
        }
      }
    }
  }

  /** Adds the number of references finished, and each eviction as its step and its page. */
  void report(Wire message) {
    message.put(done).put(Arrays.copyOf(evictions, noted));
  }

  private boolean evict(int page) {
    if (noted == evictions.length) {
      evictions = Arrays.copyOf(evictions, 2 * noted);
    }
    evictions[noted++] = done;
    evictions[noted++] = page;
    return resident.remove(page);
  }
}
