package pagelab.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import pagelab.policy.Rule;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.sim.Totals;
import pagelab.trace.Dice;
import pagelab.trace.Trace;
import pagelab.trace.Workload;

/** The cost of one reference under each policy, with few frames and with many, in JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Policies {
  private static final int LENGTH = 1_000_000;

  @Param({"fifo", "lru", "clock", "lfu", "arc", "opt"})
  public String policy;

  @Param({"100", "10000"})
  public int frames;

  private final Trace trace =
      Workload.of(Workload.Shape.ZIPF, 100_000, LENGTH).draw(LENGTH, Dice.seeded(1));

  @Benchmark
  @OperationsPerInvocation(LENGTH)
  public Totals reference() {
    return Memory.run(Setup.of(Rule.of(policy), frames), trace);
  }

  public static void main(String[] args) throws RunnerException {
    new Runner(new OptionsBuilder().include(Policies.class.getName()).build()).run();
  }
}
