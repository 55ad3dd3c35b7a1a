package pagelab.sim.experiment;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pagelab.policy.Common;
import pagelab.policy.Rule;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.sim.curve.Plot;
import pagelab.sim.curve.Study;
import pagelab.text.Decimals;
import pagelab.text.Message;
import pagelab.trace.Trace;

/** How many hits Random gets on the trace that OSTEP's chapter works by hand, seed by seed. */
final class RandomSpread {
  private static final String TRACE = "0 1 2 0 1 3 0 3 1 2 1";
  private static final int FRAMES = 3;
  private static final int SEEDS = 10_000;

  private RandomSpread() {}

  /** Runs the seeds from {@code firstSeed} up. */
  static Study study(long firstSeed) {
    Trace trace = Trace.parse(TRACE);
    int best = (int) Memory.run(Setup.of(Rule.of("opt"), FRAMES), trace).hits();
    int[] runs = new int[best + 2];
    Rule random = Rule.of("random");
    for (int i = 0; i < SEEDS; i++) {
      Setup setup = Setup.of(random.with(Common.SEED, firstSeed + i), FRAMES);
      runs[(int) Memory.run(setup, trace).hits()]++;
    }
    IntToDoubleFunction share = hits -> (double) runs[hits] / SEEDS;
    int worst = IntStream.range(0, runs.length).filter(hits -> runs[hits] > 0).min().orElseThrow();
    Experiment self = Experiment.RANDOM_SPREAD;
    return new Study(
        new Plot(
            self.title(),
            new Plot.Axis(self.say("hits"), Plot.Scale.BARS),
            new Plot.Axis(self.say("runs"), Plot.Scale.PERCENT),
            List.of(Plot.Series.of(Message.literal("random"), runs.length, hits -> hits, share))),
        self.say("setting", TRACE, FRAMES, SEEDS),
        List.of(
            self.say("best", best, Decimals.percent(share.applyAsDouble(best))),
            self.say("worst", worst, Decimals.percent(share.applyAsDouble(worst)))),
        List.of("hits", "runs", "share"),
        () ->
            IntStream.range(0, runs.length)
                .mapToObj(hits -> List.of(hits, runs[hits], share.applyAsDouble(hits))));
  }
}
