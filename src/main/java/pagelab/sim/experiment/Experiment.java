package pagelab.sim.experiment;

import java.util.function.LongFunction;
import pagelab.sim.curve.Study;
import pagelab.text.Message;

/** Every ready experiment. Each depends on nothing but its seed. */
public enum Experiment {
  NO_LOCALITY("no-locality", TextbookCurves::noLocality),
  HOT_COLD("80-20", TextbookCurves::hotCold),
  LOOPING("looping", TextbookCurves::looping),
  CLOCK_COUNTERS("clock-counters", TextbookCurves::clockCounters),
  RANDOM_SPREAD("random-spread", RandomSpread::study),
  SCAN("scan", Scan::study),
  THRASHING("thrashing", Thrashing::study);

  private final String id;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
  private final LongFunction<Study> runner;

  Experiment(String id, LongFunction<Study> runner) {
    this.id = id;
    this.runner = runner;
  }

  public String id() {
    return id;
  }

  public Message title() {
    return say("title");
  }

  public Study run(long seed) {
    return runner.apply(seed);
  }

  /** One of its own sentences. */
  Message say(String key, Object... args) {
    return Message.of("experiment." + id + "." + key, args);
  }
}
