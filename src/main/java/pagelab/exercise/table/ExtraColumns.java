package pagelab.exercise.table;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import pagelab.answer.TableAnswer;
import pagelab.policy.Common;
import pagelab.policy.Trait;
import pagelab.sim.Follower;
import pagelab.sim.State;
import pagelab.sim.Step;

/**
 * Judges the frames, bits, hand and write-backs of one {@link Walk}, where the set asks for them. A
 * cell left blank means "as before", so it counts only if something changed.
 */
final class ExtraColumns {
  private final Table table;
  private final Follower follower;
  private final Tally tally;
  private State before;
  private List<String> writtenBefore;
  private boolean orderWasRight = true;

  ExtraColumns(Table table, Follower follower, Tally tally) {
    this.table = table;
    this.follower = follower;
    this.tally = tally;
    before = follower.memory().state();
    writtenBefore = before.pages();
  }

  /**
   * Adds the row's wrong parts to {@code wrong}, and returns whether its bits or hand were among
   * them.
   *
   * @param followed whether to go on from the bits and hand as written
   */
  boolean judge(TableAnswer.Row row, Step step, Set<Ask> wrong, boolean followed) {
    if (table.asked().isEmpty()) {
      return false;
    }
    State now = follower.memory().state();
    List<TableAnswer.Slot> slots = row.frames();
    if (slots != null || !listed(now).equals(listed(before))) {
      count(Ask.FRAMES, slots != null && inOrder(slots, now) && !wrong.contains(Ask.FRAMES), wrong);
    }
    if (table.asks(Ask.BITS) && (slots != null || !bits(now).equals(bits(before)))) {
      count(Ask.BITS, slots != null && judgeBits(slots, now, followed), wrong);
    }
    Integer hand = row.hand();
    if (table.asks(Ask.HAND) && (hand != null || now.hand() != before.hand())) {
      count(Ask.HAND, Objects.equals(hand, now.hand()), wrong);
      if (followed && hand != null && hand >= 0 && hand < table.setup().frames()) {
        follower.adoptHand(hand);
      }
    }
    boolean wroteBack = Boolean.TRUE.equals(row.writeBack());
    if (wroteBack || step.writeBacks() > 0) {
      count(Ask.WRITE_BACKS, wroteBack && step.writeBacks() > 0, wrong);
    }
    before = follower.memory().state();
    return wrong.contains(Ask.BITS) || wrong.contains(Ask.HAND);
  }

  private void count(Ask part, boolean isRight, Set<Ask> wrong) {
    if (table.asks(part)) {
      tally.add(part, isRight);
      if (!isRight) {
        wrong.add(part);
      }
    }
  }

  /** A page put in the wrong place costs once: later rows need only keep it there. */
  private boolean inOrder(List<TableAnswer.Slot> slots, State now) {
    List<String> written = slots.stream().map(slot -> requireNonNullElse(slot.page(), "")).toList();
    boolean exact =
        table.order() == Table.Order.ANY
            || written.stream().filter(page -> !page.isEmpty()).toList().equals(listed(now));
    boolean carriedOn =
        !orderWasRight
            && (table.order() == Table.Order.QUEUE
                ? keepsQueue(written, now)
                : keepsPlaces(written));
    orderWasRight = exact;
    writtenBefore = written;
    return exact || carriedOn;
  }

  private boolean keepsPlaces(List<String> written) {
    return written.stream()
        .allMatch(
            page ->
                page.isEmpty()
                    || !writtenBefore.contains(page)
                    || writtenBefore.indexOf(page) == written.indexOf(page));
  }

  /** Whether each pair that is out of order was so already. */
  private boolean keepsQueue(List<String> written, State now) {
    List<String> right = listed(now);
    List<String> was = listed(before);
    for (int i = 0; i < right.size(); i++) {
      for (String later : right.subList(i + 1, right.size())) {
        String earlier = right.get(i);
        boolean inherited =
            precedes(was, earlier, later) && precedes(writtenBefore, later, earlier);
        if (precedes(written, later, earlier) && !inherited) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean precedes(List<String> pages, String first, String second) {
    return pages.contains(first) && pages.indexOf(first) < pages.indexOf(second);
  }

  private List<String> listed(State state) {
    return MemoryText.slots(state, table.order() == Table.Order.QUEUE).stream()
        .map(State.Slot::page)
        .filter(Objects::nonNull)
        .toList();
  }

  private List<String> bits(State state) {
    return state.slots().stream().map(slot -> MemoryText.withBits(slot, table.rule())).toList();
  }

  private boolean judgeBits(List<TableAnswer.Slot> slots, State now, boolean followed) {
    boolean allRight = true;
    for (State.Slot slot : now.slots()) {
      String page = slot.page();
      TableAnswer.Slot written =
          slots.stream()
              .filter(each -> page != null && page.equals(each.page()))
              .findFirst()
              .orElse(null);
      if (page == null || written == null) {
        continue;
      }
      boolean hasM = table.rule().is(Trait.M_BIT);
      if (!Objects.equals(written.referenced(), slot.referenced())
          || (hasM && !Objects.equals(written.dirty(), slot.dirty()))) {
        allRight = false;
        int referenced = requireNonNullElse(written.referenced(), slot.referenced());
        int most = Math.max(1, table.rule().settings().get(Common.COUNTER_MAX));
        if (followed && referenced >= 0 && referenced <= most) {
          follower.adoptBits(
              table.trace().pages().find(page),
              referenced,
              hasM ? requireNonNullElse(written.dirty(), slot.dirty()) : slot.dirty());
        }
      }
    }
    return allRight && slots.stream().anyMatch(slot -> slot.page() != null);
  }
}
