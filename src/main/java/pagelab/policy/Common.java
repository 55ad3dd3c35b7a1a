package pagelab.policy;

import java.util.List;
import pagelab.trace.Trace;

/** The settings that the memory itself reads, most of which every policy takes. */
public final class Common {
  /** Which total a sheet asks for. */
  public enum Count {
    ALL,
    REPLACEMENTS
  }

  public static final Setting<Tie> TIE = Setting.choice("tie", Tie.class);
  public static final Setting<Count> COUNT = Setting.choice("count", Count.class);
  public static final Setting<Integer> REF_ON_LOAD =
      Setting.choice("ref-on-load", List.of(1, 0), String::valueOf);

  /** 0 means never. */
  public static final Setting<Integer> TICK_EVERY =
      Setting.number("tick-every", 0, Integer.MAX_VALUE).orElse("0");

  public static final Setting<List<Long>> TICKS_AFTER =
      Setting.numbers("ticks-after", 1, Long.MAX_VALUE);
  public static final Setting<List<String>> LOCKED = Setting.list("locked", Trace::pageList);
  public static final Setting<Integer> PREFETCH =
      Setting.number("prefetch", 0, (1 << Stamp.ORDER_BITS) - 1).orElse("0");
  public static final Setting<Integer> WRITE_CLUSTER =
      Setting.number("write-cluster", 1, Integer.MAX_VALUE).orElse("1");

  /** How high R counts. Only the clocks take it. */
  public static final Setting<Integer> COUNTER_MAX =
      Setting.number("counter-max", 0, Integer.MAX_VALUE).orElse("1");

  /** The accesses that each reference stands for. Only the counting policies take it. */
  public static final Setting<List<Long>> WEIGHTS =
      Setting.numbers("weights", 1, Integer.MAX_VALUE);

  /** Starts the stream of the random policies, which alone take it. */
  public static final Setting<Long> SEED = Setting.time("seed").orElse("0");

  /** Those that every policy takes, but for prefetching where frames are not fixed. */
  public static final List<Setting<?>> ALL =
      List.of(TIE, COUNT, REF_ON_LOAD, TICK_EVERY, TICKS_AFTER, LOCKED, PREFETCH, WRITE_CLUSTER);

  private Common() {}

  public static boolean hasTicks(Settings settings) {
    return settings.get(TICK_EVERY) > 0 || !settings.get(TICKS_AFTER).isEmpty();
  }
}
