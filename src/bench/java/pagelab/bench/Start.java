package pagelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import pagelab.Sets;
import pagelab.Shell;
import pagelab.exercise.table.SampleAnswers;
import pagelab.policy.Rule;
import pagelab.sim.Setup;
import pagelab.trace.Trace;

/**
 * {@code check} on a table, through the checkout's launcher, against a JVM that prints one line.
 */
public final class Start {
  private Start() {}

  public static void main(String[] args) throws IOException {
    try (Bench bench = new Bench()) {
      String trace = "0 1 2 0 1 3 0 3 1 2 1";
      Sets.write(
          bench.folder.resolve("t1.csv"),
          SampleAnswers.following(Setup.of(Rule.of("lru"), 3), Trace.parse(trace)));
      Sets.write(
          bench.folder.resolve("Hello.java"),
          "class Hello { public static void main(String[] args) { System.out.println(1); } }");
      bench.once(List.of(Shell.JAVA + "c", "Hello.java"));
      List<Bench.Timing> times =
          bench.sideBySide(
              41,
              List.of(
                  List.of(Shell.JAVA, "-cp", ".", "Hello"),
                  List.of(
                      Path.of("pagelab").toAbsolutePath().toString(),
                      "check",
                      "--policy",
                      "lru",
                      "--frames",
                      "3",
                      "--trace",
                      trace,
                      "t1.csv")));
      Bench.report(
          "one line: %s; check: %s; ratio %.1f",
          times.get(0), times.get(1), times.get(1).seconds() / times.get(0).seconds());
    }
  }
}
