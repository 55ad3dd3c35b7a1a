package pagelab.exercise.table;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pagelab.answer.TableAnswer;
import pagelab.policy.Frames;
import pagelab.policy.Mistake;
import pagelab.policy.Resumption;
import pagelab.sim.Decision;
import pagelab.sim.Follower;
import pagelab.sim.Setup;
import pagelab.sim.Step;
import pagelab.sim.Totals;
import pagelab.sim.Verdict;
import pagelab.trace.Pages;
import pagelab.trace.Trace;

/**
 * Judges a table row by row, each against the memory that the student's own rows have led to.
 *
 * <p>A row's frames are followed where they are possible, and else its victim, and else the rule.
 * Frames, bits or a hand that differ from the rule's may be a real belief, which later rows build
 * on, or a slip of the pen, which they do not. The caller says which rows to take for slips.
 */
final class Walk {
  /**
   * One row, judged.
   *
   * @param before the pages in the student's memory before it
   * @param hit the result as written or as the frames imply it
   * @param evicted the victims as written or as the frames imply them
   * @param verdict the rule's, on those
   * @param wrong the parts that are wrong
   * @param step what the rule does here from the student's own memory; null unless explaining
   */
  record Line(
      TableAnswer.Row row,
      List<String> before,
      @Nullable Boolean hit,
      List<String> evicted,
      Verdict verdict,
      Set<Ask> wrong,
      @Nullable Step step) {}

  private final Table table;
  private final Pages pages;
  private final Follower follower;
  private final boolean explaining;
  private final boolean firstLoadsHit;
  private final boolean resultsGiven;
  private final boolean victimsGiven;
  private final List<Line> lines = new ArrayList<>();
  private final BitSet doubtful = new BitSet();
  private final Tally tally = new Tally();
  private final ExtraColumns extras;

  private Walk(
      Table table,
      List<TableAnswer.Row> rows,
      Follower follower,
      boolean explaining,
      boolean firstLoadsHit) {
    this.table = table;
    this.follower = follower;
    this.explaining = explaining;
    this.firstLoadsHit = firstLoadsHit;
    pages = table.trace().pages();
    // Hits that only blank frames stand for do not make a column of results.
    resultsGiven =
        rows.stream().anyMatch(row -> row.hit() != null && (row.frames() != null || !row.hit()));
    victimsGiven = rows.stream().anyMatch(row -> row.evicted() != null && !row.evicted().isEmpty());
    extras = new ExtraColumns(table, follower, tally);
  }

  /**
   * Walks the whole trace, keeping reasons.
   *
   * @param slips the rows whose frames, bits and hand are not to be followed
   * @param answered how many rows to take as written; the rest count as blank
   */
  static Walk explaining(
      Table table, List<TableAnswer.Row> rows, Resumption reading, BitSet slips, int answered) {
    Walk walk =
        new Walk(
            table, rows, Follower.explaining(table.setup(), table.trace(), reading), true, false);
    for (int i = 0; i < table.trace().length(); i++) {
      walk.judge(
          i < Math.min(answered, rows.size()) ? rows.get(i) : TableAnswer.Row.BLANK, slips.get(i));
    }
    return walk;
  }

  /**
   * Walks the rows that are there as if a mistake were the rule, giving up past {@code patience}
   * errors.
   */
  static Walk under(
      Setup mistaken, Mistake mistake, Trace trace, List<TableAnswer.Row> rows, int patience) {
    Walk walk =
        new Walk(
            Table.plain(mistaken, trace),
            rows,
            Follower.judging(mistaken, trace, Resumption.PAST_VICTIM),
            false,
            mistake.firstLoadsHit());
    int errors = 0;
    for (int i = 0; i < rows.size() && errors <= patience; i++) {
      walk.judge(rows.get(i), false);
      errors += walk.lines.get(i).wrong().isEmpty() ? 0 : 1;
    }
    return walk;
  }

  List<Line> lines() {
    return lines;
  }

  /** The rows whose frames, bits or hand differ from the rule's. */
  BitSet doubtful() {
    return doubtful;
  }

  Tally tally() {
    return tally;
  }

  /** The totals of the student's own path, with each result as the rule has it. */
  Totals totals() {
    return follower.memory().totals();
  }

  private void judge(TableAnswer.Row row, boolean slip) {
    int page = table.trace().page(lines.size());
    IntList before = resident();
    IntList written = possibleFrames(row);
    boolean followed = written != null && !slip;
    IntList gone = written != null ? without(before, written) : IntList.of();
    List<String> named = requireNonNullElse(row.evicted(), List.<String>of());
    IntList claimed = victimsGiven ? ids(named) : followed ? gone : IntList.of();

    boolean ignored =
        written != null
            && followed
            && gone.isEmpty()
            && !written.contains(page)
            && table.setup().frames() > 0;
    IntList taken = followed ? gone : claimed;
    Verdict onPath = ignored ? follower.skip() : follower.follow(taken);
    Step step = explaining ? follower.step() : null;
    Verdict verdict = sameSet(claimed, taken) ? onPath : rejudged(onPath, named, step);
    boolean framesAgree =
        row.frames() == null || (written != null && !ignored && sameSet(written, resident()));
    // Frames that show another victim than the one named are the wrong cell only if that one is
    // legal.
    boolean contradicted = !sameSet(claimed, taken) && verdict.wrong() == 0;
    if (!framesAgree || !sameSet(claimed, gone) || verdict.wrong() > 0) {
      doubtful.set(lines.size(), row.frames() != null);
    }
    if (written != null && followed && !framesAgree) {
      follower.adoptPages(written);
    }

    Boolean hit = row.hit();
    if (!resultsGiven && row.frames() != null) {
      hit = before.contains(page) || ignored;
    }
    boolean dueHit = verdict.hit() || (firstLoadsHit && verdict.due() == 0);
    Set<Ask> wrong = EnumSet.noneOf(Ask.class);
    mark(wrong, Ask.RESULTS, Objects.equals(hit, dueHit));
    mark(wrong, Ask.EVICTIONS, verdict.wrong() == 0);
    mark(wrong, Ask.FRAMES, framesAgree && !contradicted);
    // Frames that nobody asked for have no marks of their own, so a wrong one costs as a result
    // does.
    boolean framesAlone = !table.asks(Ask.FRAMES) && wrong.equals(EnumSet.of(Ask.FRAMES));
    tally.add(Ask.RESULTS, !wrong.contains(Ask.RESULTS) && !framesAlone);
    tally.add(Ask.EVICTIONS, verdict.right(), verdict.due() + verdict.spurious());
    if (step != null
        && extras.judge(row, step, wrong, followed || (row.frames() == null && !slip))) {
      doubtful.set(lines.size());
    }
    lines.add(
        new Line(
            row, names(before), hit, victimsGiven ? named : names(gone), verdict, wrong, step));
  }

  /** The verdict on victims that were named while the frames went another way. */
  private static Verdict rejudged(Verdict onPath, List<String> named, @Nullable Step step) {
    List<Decision> decisions = step == null ? List.of() : step.decisions();
    long right =
        named.stream()
            .distinct()
            .filter(
                page -> decisions.stream().anyMatch(decision -> decision.legal().contains(page)))
            .count();
    return new Verdict(
        onPath.hit(),
        onPath.due(),
        (int) Math.min(right, onPath.due()),
        Math.max(0, named.size() - onPath.due()));
  }

  /** The pages in a row's frames, unless it has none or no memory could hold them. */
  private @Nullable IntList possibleFrames(TableAnswer.Row row) {
    if (row.frames() == null) {
      return null;
    }
    IntList written =
        ids(row.frames().stream().map(TableAnswer.Slot::page).filter(Objects::nonNull).toList());
    boolean fits = table.setup().frames() == 0 || written.size() <= table.setup().frames();
    return fits && !written.contains(-1) && new IntOpenHashSet(written).size() == written.size()
        ? written
        : null;
  }

  private IntList resident() {
    Frames frames = follower.memory().frames();
    IntList resident = new IntArrayList();
    for (int frame = 0; frame < frames.count(); frame++) {
      if (frames.page(frame) != Frames.NONE) {
        resident.add(frames.page(frame));
      }
    }
    return resident;
  }

  private IntList ids(List<String> names) {
    IntList ids = new IntArrayList(names.size());
    names.forEach(name -> ids.add(pages.find(name)));
    return ids;
  }

  private List<String> names(IntList ids) {
    List<String> names = new ArrayList<>(ids.size());
    ids.forEach(id -> names.add(pages.name(id)));
    return names;
  }

  private static IntList without(IntList all, IntList some) {
    IntList rest = new IntArrayList(all);
    rest.removeAll(some);
    return rest;
  }

  private static boolean sameSet(IntList a, IntList b) {
    return a.size() == b.size() && a.containsAll(b) && b.containsAll(a);
  }

  private static void mark(Set<Ask> wrong, Ask part, boolean isRight) {
    if (!isRight) {
      wrong.add(part);
    }
  }
}
