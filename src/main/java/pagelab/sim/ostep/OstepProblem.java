package pagelab.sim.ostep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagelab.policy.Frames;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.sim.Totals;
import pagelab.trace.Trace;
import pagelab.trace.TraceSource;

/**
 * One run of the script. Its {@code Access:} and {@code FINALSTATS} lines are kept to the byte,
 * since homework scripts read them.
 *
 * @param cacheSize a negative one is never full
 */
public record OstepProblem(
    OstepPages pages, OstepPolicy policy, int cacheSize, int clockBits, DoubleSupplier random) {

  /** A line for each reference, with the answer left open. */
  public void ask(Consumer<String> lines) {
    Trace trace = pages.trace();
    for (int i = 0; i < trace.length(); i++) {
      lines.accept("Access: " + pages.spelling(trace.page(i)) + "  Hit/Miss?  State of Memory?");
    }
  }

  /** The totals, after a line for each reference if {@code traced}. */
  public void solve(boolean traced, Consumer<String> lines, DoubleConsumer progress) {
    Trace trace = pages.trace();
    int distinct = trace.pages().size();
    int frames = cacheSize < 0 ? distinct : Math.min(cacheSize, distinct);
    Memory memory =
        new Memory(Setup.of(policy.rule(clockBits), frames), trace.pages(), trace, random);
    for (int i = 0; i < trace.length(); i++) {
      boolean hit = memory.reference(trace.reference(i));
      if (traced) {
        lines.accept(access(pages.spelling(trace.page(i)), hit, memory));
      } else if (i % TraceSource.BATCH == 0) {
        progress.accept((double) i / trace.length());
      }
    }
    Totals totals = memory.totals();
    // Python rounds the double's exact value, where Java's own formatting rounds its decimal form.
    BigDecimal rate =
        new BigDecimal(100.0 * totals.hits() / totals.references())
            .setScale(2, RoundingMode.HALF_EVEN);
    lines.accept("");
    lines.accept(
        "FINALSTATS hits " + totals.hits() + "   misses " + totals.faults() + "   hitrate " + rate);
  }

  private String access(String page, boolean hit, Memory memory) {
    Frames frames = memory.frames();
    String resident =
        IntStream.range(0, memory.size())
            .boxed()
            .sorted(Comparator.comparingLong(frame -> policy.listedBy(frames, frame)))
            .map(frame -> pages.spelling(frames.page(frame)))
            .collect(Collectors.joining(", ", "[", "]"));
    String victim = memory.evicted().isEmpty() ? "-" : pages.spelling(memory.evicted().getInt(0));
    Totals totals = memory.totals();
    return "Access: "
        + page
        + (hit ? "  HIT  " : "  MISS ")
        + policy.between(resident)
        + " Replaced:"
        + (victim.equals("-1") ? "-" : victim)
        + " [Hits:"
        + totals.hits()
        + " Misses:"
        + totals.faults()
        + "]";
  }
}
