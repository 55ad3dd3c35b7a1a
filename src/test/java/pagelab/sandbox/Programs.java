package pagelab.sandbox;

import java.time.Duration;
import java.util.List;
import pagelab.io.NamedFile;

/** Small programs for the sandbox's tests. */
public final class Programs {
  private Programs() {}

  /** FIFO, with a statement on line 7 that runs at each eviction, and members on line 10. */
  public static List<NamedFile> fifoThat(String statement, String members) {
    return List.of(NamedFile.of("Mine.java", source(statement, members)));
  }

  public static List<NamedFile> fifoThat(String statement) {
    return fifoThat(statement, "");
  }

  public static String source(String statement, String members) {
    return """
    import java.util.*; import java.util.stream.*; import java.io.*; import java.nio.file.*;
    public class Mine implements pagelab.api.ReplacementPolicy {
      final Deque<Integer> queue = new ArrayDeque<>();
      public void loaded(int page, boolean write) { queue.add(page); }
      public void hit(int page, boolean write) {}
      public int victim(int incoming) { try {
        %s
      } catch (Exception e) { throw e instanceof RuntimeException r ? r : new RuntimeException(e); }
        return queue.remove(); }
      %s
    }
    """
        .formatted(statement, members);
  }

  /** Two frames and the pages 7 8 9 7, on which FIFO evicts 7 at index 2 and 8 at index 3. */
  static Trial trial(boolean secret) {
    return new Trial(2, new int[] {7, 8, 9, 7}, i -> false, i -> false, secret);
  }

  static Outcome run(Sandbox sandbox, Program program, Duration allowance) {
    try (Runner runner = sandbox.runner(program)) {
      return runner.run(List.of(trial(false)), allowance).get(0);
    }
  }

  static Outcome run(Sandbox sandbox, List<NamedFile> files) {
    return run(sandbox, sandbox.compile(files, Contract.ONLINE), Duration.ofSeconds(5));
  }
}
