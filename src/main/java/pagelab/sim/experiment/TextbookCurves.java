package pagelab.sim.experiment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pagelab.policy.Common;
import pagelab.policy.Rule;
import pagelab.sim.curve.Curve;
import pagelab.sim.curve.Studies;
import pagelab.sim.curve.Study;
import pagelab.sim.curve.Sweep;
import pagelab.text.Decimals;
import pagelab.text.Message;
import pagelab.trace.Dice;
import pagelab.trace.Trace;
import pagelab.trace.Workload;

/** OSTEP's four figures of hit rate against frames: 10,000 references, in 1 to 100 frames. */
final class TextbookCurves {
  private static final int REFERENCES = 10_000;
  private static final int PAGES = 100;
  private static final int LOOP = 50;
  private static final int HOT = 20;

  /** A size at which the clocks lie well apart. */
  private static final int ROOMY = 30;

  private TextbookCurves() {}

  static Study noLocality(long seed) {
    List<Curve> curves = curves(Workload.Shape.UNIFORM, PAGES, classics(seed), seed);
    return study(Experiment.NO_LOCALITY, curves, PAGES, PAGES / 2);
  }

  static Study hotCold(long seed) {
    List<Curve> curves = curves(Workload.Shape.HOT_COLD, PAGES, classics(seed), seed);
    return study(Experiment.HOT_COLD, curves, PAGES, HOT);
  }

  static Study looping(long seed) {
    List<Curve> curves = curves(Workload.Shape.LOOPING, LOOP, classics(seed), seed);
    return study(Experiment.LOOPING, curves, LOOP, LOOP - 1);
  }

  static Study clockCounters(long seed) {
    Rule clock = Rule.of("clock");
    List<Rule> rules =
        List.of(
            Rule.of("opt"),
            Rule.of("lru"),
            Rule.of("fifo"),
            clock,
            clock.with(Common.COUNTER_MAX, 3),
            clock.with(Common.COUNTER_MAX, 7));
    List<Curve> curves = curves(Workload.Shape.HOT_COLD, PAGES, rules, seed);
    return study(Experiment.CLOCK_COUNTERS, curves, PAGES, ROOMY);
  }

  private static List<Rule> classics(long seed) {
    return List.of(
        Rule.of("opt"), Rule.of("lru"), Rule.of("fifo"), Rule.of("random").with(Common.SEED, seed));
  }

  private static List<Curve> curves(Workload.Shape shape, int pages, List<Rule> rules, long seed) {
    Trace trace = Workload.of(shape, pages, REFERENCES).draw(REFERENCES, Dice.seeded(seed));
    IntList sizes = IntArrayList.toList(IntStream.rangeClosed(1, PAGES));
    return new Sweep(rules, sizes, 1, share -> {}).curves(trace);
  }

  /** Tells each policy's hit rate at one telling size, and then the lesson. */
  private static Study study(Experiment experiment, List<Curve> curves, int pages, int size) {
    Message setting = experiment.say("setting", REFERENCES, pages);
    Study plain = Studies.of(curves, 1, setting);
    List<Message> rates = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      rates.add(
          Message.of(
              "experiment.rate",
              plain.plot().series().get(i).name(),
              Decimals.percent(curves.get(i).hitRateIn(size))));
    }
    return plain.told(
        experiment.title(),
        setting,
        List.of(Message.of("experiment.rates-in", size, rates), experiment.say("lesson")));
  }
}
