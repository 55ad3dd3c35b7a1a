package pagelab.sim.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pagelab.Cli;
import pagelab.Sets;
import pagelab.policy.Rule;
import pagelab.sim.experiment.Experiment;
import pagelab.trace.Dice;
import pagelab.trace.Trace;
import pagelab.trace.Workload;

class CurvesTest {
  private static Map<String, Double> rates(Experiment experiment, int x) {
    Map<String, Double> rates = new LinkedHashMap<>();
    experiment
        .run(0)
        .plot()
        .series()
        .forEach(
            series ->
                rates.put(
                    Sets.ENGLISH.text(series.name()),
                    series.y().getDouble(series.x().indexOf((double) x))));
    return rates;
  }

  @Test
  void onePassGivesWhatAPlainLruGivesAtEverySize() {
    Trace trace = Workload.of(Workload.Shape.ZIPF, 150, 20_000).draw(20_000, Dice.seeded(3));
    Curve curve =
        new Sweep(List.of(Rule.of("lru")), IntList.of(), 0.99, share -> {}).curves(trace).get(0);
    assertThat(curve.points()).isEqualTo(150);
    for (int frames = 1; frames <= 150; frames += 7) {
      Set<Integer> memory = new LinkedHashSet<>();
      long hits = 0;
      for (int i = 0; i < trace.length(); i++) {
        hits += memory.remove(trace.page(i)) ? 1 : 0;
        memory.add(trace.page(i));
        if (memory.size() > frames) {
          memory.remove(memory.iterator().next());
        }
      }
      assertThat(curve.hits(frames - 1)).isEqualTo(hits);
    }
  }

  @Test
  void theCommandMarksAnAnomalyAndAnswersForATarget(@TempDir Path folder) {
    String out =
        Cli.run(
                "curve",
                "--policy",
                "fifo,lru",
                "--trace",
                "1 2 3 4 1 2 5 1 2 3 4 5",
                "--target",
                "50%",
                "--out",
                folder.resolve("a.svg"),
                "--out",
                folder.resolve("a.html"),
                "--out",
                folder.resolve("a.csv"))
            .succeeded()
            .out();
    assertThat(out).contains("Belady", "5 frames");
    assertThat(Sets.text(folder.resolve("a.csv")))
        .containsPattern("fifo,3,.*9")
        .containsPattern("fifo,4,.*10");
    assertThat(List.of(Sets.text(folder.resolve("a.svg")), Sets.text(folder.resolve("a.html"))))
        .allMatch(text -> text.contains("<svg") && text.contains("Belady"));
    assertThat(Cli.run("curve", "--policy", "lru", "--trace", "1", "--out", "a.png").refusal())
        .contains(".svg");
  }

  @Test
  void theWorkingSetIsPlottedOverTime() {
    assertThat(
            Cli.run("curve", "--window", 3, "--trace", "1 2 3 3 3 4", "--format", "csv")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .map(line -> line.replaceAll(".*,", "")))
        .containsExactly("1", "2", "3", "2", "1", "2");
  }

  @Test
  void aLoopOfFiftyNeverHitsInFortyNineFrames() {
    assertThat(rates(Experiment.LOOPING, 49))
        .containsEntry("lru", 0.0)
        .containsEntry("fifo", 0.0)
        .hasEntrySatisfying("random", rate -> assertThat(rate).isGreaterThan(0.9));
    assertThat(rates(Experiment.LOOPING, 50).values()).containsOnly(0.995);
  }

  @Test
  void withNoLocalityOnlyOptBeatsTheShareOfPagesThatFit() {
    rates(Experiment.NO_LOCALITY, 40)
        .forEach(
            (policy, rate) ->
                assertThat(rate)
                    .as(policy)
                    .isBetween(
                        policy.equals("opt") ? 0.6 : 0.38, policy.equals("opt") ? 0.8 : 0.42));
  }

  @Test
  void withHotPagesLruBeatsFifoAndClockLiesBetween() {
    Map<String, Double> rates = rates(Experiment.HOT_COLD, 30);
    assertThat(List.of(rates.get("fifo"), rates.get("lru"), rates.get("opt")))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(rates(Experiment.CLOCK_COUNTERS, 30).entrySet())
        .filteredOn(rate -> rate.getKey().toLowerCase(Locale.ROOT).contains("clock"))
        .hasSizeGreaterThan(1)
        .allMatch(
            rate -> rate.getValue() > rates.get("fifo") && rate.getValue() < rates.get("opt"));
  }

  @Test
  void randomMatchesOptAboutFortyFourTimesInAHundred() {
    Plot.Series bars = Experiment.RANDOM_SPREAD.run(0).plot().series().get(0);
    assertThat(bars.y().getDouble(bars.x().indexOf(6.0)) / bars.y().doubleStream().sum())
        .isCloseTo(0.44, within(0.015));
  }

  @Test
  void arcKeepsItsHotPagesThroughAScan() {
    Map<String, Double> mean =
        Experiment.SCAN.run(0).plot().series().stream()
            .collect(
                Collectors.toMap(
                    series -> Sets.ENGLISH.text(series.name()),
                    series -> series.y().doubleStream().average().orElseThrow()));
    assertThat(mean.get("arc")).isGreaterThan(mean.get("lru") + 0.03);
  }

  @Test
  void admissionControlPreventsThrashing() {
    List<Plot.Series> series = Experiment.THRASHING.run(0).plot().series();
    assertThat(series).hasSize(4);
    double[] crowded =
        series.stream()
            .mapToDouble(each -> each.y().getDouble(each.points() - 1))
            .sorted()
            .toArray();
    assertThat(crowded[2]).isGreaterThan(5 * crowded[1]);
    assertThat(series).allMatch(each -> each.y().getDouble(0) < crowded[2] / 5);
  }

  @ParameterizedTest
  @EnumSource(Experiment.class)
  void eachExperimentIsDrawnInChineseToo(Experiment experiment, @TempDir Path folder) {
    Cli.run("experiment", experiment.id(), "--lang", "zh", "--out", folder.resolve("a.svg"))
        .succeeded();
    assertThat(Sets.text(folder.resolve("a.svg")))
        .containsPattern("\\p{IsHan}")
        .doesNotContain("NaN");
  }
}
