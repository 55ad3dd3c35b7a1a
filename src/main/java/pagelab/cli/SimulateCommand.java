package pagelab.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pagelab.sim.Latency;
import pagelab.sim.Setup;
import pagelab.sim.Simulation;
import pagelab.sim.Totals;
import pagelab.text.Language;
import pagelab.text.Messages;
import pagelab.trace.Trace;
import pagelab.trace.TraceSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the oracle on one problem, for its steps or only its totals. */
@Command(
    description = "Run policies on a trace, and show each step and the totals.",
    footer = "  pagelab simulate --policy lru,opt --frames 3 --trace \"0 1 2 0 1 3 0 3 1 2 1\"")
final class SimulateCommand extends Subcommand {
  enum Format {
    JSON,
    CSV
  }

  @Option(
      names = "--policy",
      required = true,
      split = ",",
      paramLabel = "POLICY",
      description = "Policies to run. See 'pagelab policies'.")
  private List<String> policies;

  @Mixin private ProblemOptions problem;

  @Option(names = "--summary", description = "Show the totals alone.")
  private boolean summary;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), json or csv.")
  private Format format = Format.JSON;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "en or zh. Default: the textbook's language.")
  private @Nullable Language language;

  @Mixin private LatencyOptions latencyOptions;

  @Override
  public Integer call() throws IOException {
    List<Simulated> results = simulate(problem.setups(policies));
    Messages messages = Messages.in(requireNonNullElse(language, problem.textbook().language()));
    switch (format) {
      case JSON -> SimulatedJson.write(results, messages, terminal().out());
      case CSV -> {
        if (summary) {
          SimulatedCsv.writeTotals(results, terminal().out());
        } else {
          SimulatedCsv.writeSteps(results, terminal().out());
        }
      }
    }
    return 0;
  }

  private List<Simulated> simulate(List<Setup> setups) {
    Latency latency = latencyOptions.latency();
    Trace trace;
    List<Totals> totals;
    try (TraceSource source = problem.open(terminal());
        RunProgress progress = new RunProgress(terminal(), "simulate")) {
      trace = summary ? null : source.whole();
      totals =
          trace == null
              ? Simulation.totals(setups, source, progress)
              : Simulation.totals(setups, trace, progress);
    }
    List<Simulated> results = new ArrayList<>();
    for (int i = 0; i < setups.size(); i++) {
      int references = (int) Math.min(totals.get(i).references(), Integer.MAX_VALUE);
      setups.get(i).checkLength(references, RuleOptions::placeOf);
      results.add(new Simulated(setups.get(i), totals.get(i), latency, trace));
    }
    return results;
  }
}
