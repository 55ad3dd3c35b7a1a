package pagelab.sim.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pagelab.policy.Rule;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.sim.curve.Plot;
import pagelab.sim.curve.Study;
import pagelab.text.Decimals;
import pagelab.text.Message;
import pagelab.trace.Dice;
import pagelab.trace.Pages;
import pagelab.trace.Reference;

/**
 * ARC against LRU while a scan passes. A program uses pages that all fit in memory; in the middle
 * third of its run, a scan reads two new pages after each of its references. Only the program's own
 * references are counted, since the scan's always miss.
 */
final class Scan {
  private static final List<String> POLICIES = List.of("arc", "lru");
  private static final int FRAMES = 100;
  private static final int PAGES = 80;
  private static final int SCANNED_EACH = 2;
  private static final int PERIOD = 250;
  private static final int PERIODS = 60;

  private Scan() {}

  static Study study(long seed) {
    Experiment self = Experiment.SCAN;
    List<Plot.Series> series = new ArrayList<>();
    List<Message> findings = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    for (String policy : POLICIES) {
      double[] rates = hitRates(Rule.of(policy), seed);
      series.add(
          Plot.Series.of(Message.literal(policy), PERIODS, i -> (i + 1.0) * PERIOD, i -> rates[i]));
      double during =
          IntStream.range(0, PERIODS)
              .filter(Scan::scans)
              .mapToDouble(i -> rates[i])
              .average()
              .orElseThrow();
      findings.add(self.say("during", policy, Decimals.percent(during)));
      for (int i = 0; i < PERIODS; i++) {
        rows.add(List.of(policy, (i + 1) * PERIOD, scans(i), rates[i]));
      }
    }
    findings.add(self.say("lesson"));
    return new Study(
        new Plot(
            self.title(),
            new Plot.Axis(self.say("references"), Plot.Scale.COUNT),
            new Plot.Axis(self.say("hit-rate"), Plot.Scale.PERCENT),
            series),
        self.say(
            "setting", PAGES, FRAMES, PERIODS / 3 * PERIOD, 2 * PERIODS / 3 * PERIOD, SCANNED_EACH),
        findings,
        List.of("policy", "reference", "scanning", "hitRate"),
        rows::stream);
  }

  private static boolean scans(int period) {
    return 3 * period / PERIODS == 1;
  }

  /** The program's hit rate in each period. */
  private static double[] hitRates(Rule rule, long seed) {
    Pages pages = new Pages();
    Memory memory = new Memory(Setup.of(rule, FRAMES), pages, null, null);
    Dice dice = Dice.seeded(seed);
    int scanned = PAGES;
    double[] rates = new double[PERIODS];
    for (int period = 0; period < PERIODS; period++) {
      int hits = 0;
      for (int i = 0; i < PERIOD; i++) {
        hits += memory.reference(Reference.of(pages.id(dice.below(PAGES)), false)) ? 1 : 0;
        for (int read = 0; scans(period) && read < SCANNED_EACH; read++) {
          memory.reference(Reference.of(pages.id(scanned++), false));
        }
      }
      rates[period] = (double) hits / PERIOD;
    }
    return rates;
  }
}
