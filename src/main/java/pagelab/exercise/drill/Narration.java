package pagelab.exercise.drill;

import java.util.ArrayList;
import java.util.List;
import pagelab.exercise.table.WorkedRun;
import pagelab.policy.Frames;
import pagelab.policy.Rule;
import pagelab.policy.Trait;
import pagelab.sim.State;
import pagelab.sim.Step;
import pagelab.text.Message;

/** Memory and steps in words, for hints and for those who cannot see the drawing. */
public final class Narration {
  private Narration() {}

  public static Object held(State state) {
    return state.pages().isEmpty() ? Message.of("table.nothing") : state.pages();
  }

  /** {@code R=1 M=0}, as far as the rule reads them. */
  public static String bits(State.Slot slot, Rule rule) {
    return slot.page() == null
        ? ""
        : ((rule.is(Trait.R_BIT) ? "R=" + slot.referenced() : "")
                + (rule.is(Trait.M_BIT) ? " M=" + (slot.dirty() ? 1 : 0) : ""))
            .strip();
  }

  /** The frames with their bits and counters, the hand, and the queue. */
  public static Message words(State state, Rule rule) {
    List<String> slots =
        state.slots().stream()
            .filter(slot -> slot.page() != null)
            .map(
                slot -> {
                  String working = (bits(slot, rule) + " " + slot.note()).strip();
                  return slot.page() + (working.isEmpty() ? "" : " (" + working + ")");
                })
            .toList();
    List<Message> sentences =
        new ArrayList<>(
            List.of(
                Message.of(
                    "practice.say.holds", slots.isEmpty() ? Message.of("table.nothing") : slots)));
    if (state.hand() != Frames.NONE) {
      sentences.add(Message.of("snapshot.hand", state.hand()));
    }
    if (state.inner() != null && !slots.isEmpty()) {
      sentences.add(Message.of("practice.say.inner", rule.type().stateLabel(), state.inner()));
    }
    return Message.sentences(sentences);
  }

  /** What happens at a step, and why. */
  public static Message story(State before, Step step) {
    List<Message> sentences =
        new ArrayList<>(
            List.of(
                Message.of(step.hit() ? "practice.say.hit" : "practice.say.miss", step.page())));
    step.decisions().forEach(decision -> sentences.add(WorkedRun.reason(decision)));
    if (!step.hit() && step.evicted().isEmpty() && !before.pages().contains(step.page())) {
      sentences.add(Message.of("practice.say.no-eviction"));
    }
    if (step.writeBacks() > 0) {
      sentences.add(Message.of("table.write-back-due"));
    }
    if (step.tick()) {
      sentences.add(Message.of("table.tick"));
    }
    return Message.sentences(sentences);
  }
}
