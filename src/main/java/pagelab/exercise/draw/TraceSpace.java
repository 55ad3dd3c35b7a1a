package pagelab.exercise.draw;

import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import pagelab.policy.Common;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.trace.Dice;
import pagelab.trace.Pages;
import pagelab.trace.Reference;
import pagelab.trace.Trace;
import pagelab.trace.Workload;

/**
 * The traces of one length that a workload can give, and small steps between them. A trace is an
 * array of {@link Reference}s whose page ids are the workload's page numbers.
 */
public final class TraceSpace {
  private final Setup setup;
  private final Workload workload;
  private final int length;
  private final boolean letters;
  private final boolean varied;
  private final Pages pages = new Pages();

  /** With {@code letters}, there must be no more than 26 pages. */
  public TraceSpace(Setup setup, Workload workload, int length, boolean letters) {
    this(setup, workload, length, letters, false);
  }

  private TraceSpace(Setup setup, Workload workload, int length, boolean letters, boolean varied) {
    this.letters = letters;
    this.varied = varied;
    this.setup = setup;
    this.workload = workload;
    this.length = length;
    for (int page = 0; page < workload.pages(); page++) {
      pages.id(name(page, letters));
    }
    // Every page that a run can meet gets its id now, so that threads can share the table.
    for (int page = 0; page < workload.pages(); page++) {
      int next = page;
      for (int ahead = setup.rule().settings().get(Common.PREFETCH);
          ahead > 0 && next >= 0;
          ahead--) {
        next = pages.next(next);
      }
    }
    setup.preload().forEach(pages::id);
    setup.rule().settings().get(Common.LOCKED).forEach(pages::id);
  }

  /**
   * Leaves out traces that use one page three times running, where no locality is meant: that is
   * only padding.
   */
  TraceSpace withoutPadding() {
    return new TraceSpace(
        setup,
        workload,
        length,
        letters,
        workload.shape() == Workload.Shape.UNIFORM && workload.pages() > 2);
  }

  private boolean isPadding(int[] references, int at) {
    int page = Reference.page(references[at]);
    return varied
        && at > 1
        && Reference.page(references[at - 1]) == page
        && Reference.page(references[at - 2]) == page;
  }

  static String name(int page, boolean letters) {
    return letters ? String.valueOf((char) ('a' + page)) : String.valueOf(page);
  }

  Setup setup() {
    return setup;
  }

  Workload workload() {
    return workload;
  }

  int length() {
    return length;
  }

  Trace trace(int[] references) {
    return new Trace(pages, references);
  }

  int faults(int[] references) {
    return (int) Memory.run(setup, trace(references)).faults();
  }

  int[] sample(Dice dice) {
    IntSupplier stream = workload.references(dice);
    int[] references = new int[length];
    for (int i = 0; i < length; i++) {
      do {
        references[i] = stream.getAsInt();
      } while (isPadding(references, i));
    }
    return references;
  }

  /**
   * Gives, for any trace, one that is a step away and still fits the workload; or now and then the
   * same.
   */
  UnaryOperator<int[]> steps(Dice dice) {
    IntSupplier fresh =
        (workload.shape() == Workload.Shape.PHASES
                ? Workload.of(Workload.Shape.UNIFORM, workload.pages(), length)
                    .withWrites(workload.writes())
                : workload)
            .references(dice);
    return from -> {
      int[] to = from.clone();
      int at = dice.below(length);
      int reference = fresh.getAsInt();
      switch (workload.shape()) {
        case LOOPING ->
            to[at] = Reference.of(Reference.page(from[at]), Reference.isWrite(reference));
        case PHASES -> {
          to[at] = reference;
          return pagesInPhase(to, at) <= workload.phasePages() ? to : from;
        }
        default -> {
          if (dice.chance(0.4)) {
            int gap = dice.below(length);
            System.arraycopy(
                from,
                Math.min(gap, at) + (gap < at ? 1 : 0),
                to,
                Math.min(gap, at) + (gap < at ? 0 : 1),
                Math.abs(gap - at));
          }
          to[at] = reference;
        }
      }
      for (int i = 2; i < length; i++) {
        if (isPadding(to, i)) {
          return from;
        }
      }
      return to;
    };
  }

  private long pagesInPhase(int[] references, int at) {
    int start = at - at % workload.phaseLength();
    return Arrays.stream(references, start, Math.min(length, start + workload.phaseLength()))
        .map(Reference::page)
        .distinct()
        .count();
  }

  /** The same trace over shuffled pages, unless the workload gives the low numbers a meaning. */
  int[] renamed(int[] references, Dice dice) {
    if (workload.shape() == Workload.Shape.HOT_COLD || workload.shape() == Workload.Shape.ZIPF) {
      return references;
    }
    int[] names = dice.permutation(workload.pages());
    return Arrays.stream(references)
        .map(
            reference ->
                Reference.of(names[Reference.page(reference)], Reference.isWrite(reference)))
        .toArray();
  }

  /**
   * Simulated annealing: takes steps, a worse one with a chance that shrinks as the budget runs
   * out.
   *
   * @param heat the rise in cost that is readily accepted at first; 0 never accepts one
   * @return the cheapest trace seen, as soon as one costs 0
   */
  int[] cheapest(int[] start, ToIntFunction<Trace> cost, int budget, double heat, Dice dice) {
    UnaryOperator<int[]> steps = steps(dice);
    int[] here = start;
    int[] best = start;
    int hereCost = cost.applyAsInt(trace(start));
    int bestCost = hereCost;
    for (int left = budget; left > 0 && bestCost > 0; left--) {
      int[] next = steps.apply(here);
      if (Arrays.equals(next, here)) {
        continue;
      }
      int nextCost = cost.applyAsInt(trace(next));
      if (nextCost <= hereCost - heat * left / budget * StrictMath.log(1 - dice.fraction())) {
        here = next;
        hereCost = nextCost;
      }
      if (hereCost < bestCost) {
        best = here;
        bestCost = hereCost;
      }
    }
    return best;
  }
}
