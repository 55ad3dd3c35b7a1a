package pagelab.web.practice;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pagelab.exercise.drill.Narration;
import pagelab.policy.Frames;
import pagelab.policy.Rule;
import pagelab.policy.Trait;
import pagelab.sim.State;
import pagelab.sim.Step;
import pagelab.text.Messages;

/**
 * The variables of one picture of memory: a row of frames, or a ring with a hand, and the queue.
 */
record MemoryPicture(Rule rule, Messages messages) {
  /** Half the diagonal of a frame's box in the picture's units, with a margin. */
  private static final int BOX = 56;

  /** {@code step} is the one that led here, if any. */
  Map<String, Object> of(State state, @Nullable Step step) {
    int count = state.slots().size();
    long radius = Math.max(95, Math.round(BOX / Math.sin(Math.PI / Math.max(2, count))));
    List<Map<String, Object>> slots = new ArrayList<>();
    for (int frame = 0; frame < count; frame++) {
      State.Slot slot = state.slots().get(frame);
      double turn = 2 * Math.PI * frame / count;
      if (slot.page() != null || !rule.is(Trait.NO_FIXED_FRAMES)) {
        slots.add(
            Map.of(
                "label",
                rule.is(Trait.NO_FIXED_FRAMES) ? "" : messages.text("table.frame", frame),
                "page",
                requireNonNullElse(slot.page(), ""),
                "bits",
                Narration.bits(slot, rule),
                "note",
                slot.note(),
                "event",
                step == null || !step.page().equals(slot.page())
                    ? ""
                    : step.hit() ? "hit" : "loaded",
                "x",
                Math.round(radius * Math.sin(turn)),
                "y",
                Math.round(-radius * Math.cos(turn))));
      }
    }
    Map<String, Object> picture =
        new HashMap<>(Map.of("words", messages.text(Narration.words(state, rule)), "slots", slots));
    picture.put(
        "ring",
        state.hand() == Frames.NONE
            ? List.of()
            : List.of(
                Map.of(
                    "radius",
                    radius,
                    "corner",
                    -radius - BOX,
                    "size",
                    2 * (radius + BOX),
                    "reach",
                    radius - BOX + 6,
                    "angle",
                    360 * state.hand() / count)));
    String label = messages.text(rule.type().stateLabel());
    picture.put("innerLabel", label.isEmpty() ? List.of() : List.of(label));
    picture.put(
        "queue", state.order().stream().map(frame -> state.slots().get(frame).page()).toList());
    picture.put("inner", state.inner() == null ? "" : messages.text(state.inner()));
    return picture;
  }
}
