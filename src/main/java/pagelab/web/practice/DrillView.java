package pagelab.web.practice;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pagelab.exercise.drill.Coach;
import pagelab.exercise.drill.Drill;
import pagelab.exercise.drill.Narration;
import pagelab.exercise.drill.Remark;
import pagelab.exercise.table.Ask;
import pagelab.io.Names;
import pagelab.policy.Common;
import pagelab.policy.Rule;
import pagelab.policy.Trait;
import pagelab.render.Templates;
import pagelab.sim.Setup;
import pagelab.sim.State;
import pagelab.text.Messages;

/**
 * The variables of the page on which a problem is worked, and the replies that its script asks for.
 */
record DrillView(Drill drill, Templates templates) {
  private static final Map<Ask, String> CELLS =
      Map.of(Ask.RESULTS, "result", Ask.EVICTIONS, "evicted", Ask.FRAMES, "own");

  private Messages messages() {
    return templates.messages();
  }

  private Rule rule() {
    return drill.setup().rule();
  }

  Map<String, Object> model(DrillQuery query) {
    Messages messages = messages();
    Setup setup = drill.setup();
    Map<String, Object> model = new HashMap<>();
    model.put(
        "aimed",
        drill.aim() == null
            ? List.of()
            : List.of(messages.text("practice.aimed", drill.aim().belief())));
    model.put("trace", drill.trace().toString());
    model.put("statement", templates.blocks(drill.statement(), Map.of()));
    model.put("across", drill.textbook().isHorizontal());
    model.put("query", query.without("aim").text());
    model.put("anotherQuery", query.another().text());
    model.put(
        "leaving",
        setup.frames() == 0
            ? "any-step"
            : rule().settings().get(Common.PREFETCH) > 0 ? "several" : "one");
    model.put("preloaded", !setup.preload().isEmpty());
    model.put(
        "columns",
        setup.frames() == 0
            ? List.of(
                Map.of(
                    "label", messages.text("table.frames"), "brief", messages.text("table.frames")))
            : IntStream.range(0, setup.frames())
                .mapToObj(
                    frame ->
                        Map.of("label", messages.text("table.frame", frame), "brief", "#" + frame))
                .toList());
    String inner = messages.text(rule().type().stateLabel());
    String note = messages.text(rule().type().noteLabel());
    model.put("innerLabel", inner.isEmpty() ? List.of() : List.of(inner));
    model.put("hasWorking", !inner.isEmpty() || !note.isEmpty() || rule().is(Trait.R_BIT));
    model.put("legend", messages.text("practice.legend"));
    model.put(
        "steps",
        IntStream.range(0, drill.trace().length())
            .mapToObj(
                i ->
                    Map.of(
                        "number",
                        i + 1,
                        "word",
                        drill.trace().word(i),
                        "spoken",
                        messages.text("practice.step-name", i + 1, drill.trace().word(i))))
            .toList());
    return model;
  }

  Map<String, Object> reply(Coach coach, Optional<Remark> remark) {
    List<State> states = coach.memory();
    Map<String, Object> reply = new HashMap<>();
    reply.put(
        "memory",
        IntStream.range(0, states.size())
            .mapToObj(step -> memory(states.get(step), states.get(Math.max(0, step - 1))))
            .toList());
    remark.ifPresent(
        said ->
            reply.put(
                "remark",
                Map.of(
                    "tone",
                    Names.of(said.tone()),
                    "paragraphs",
                    said.paragraphs().stream().map(messages()::text).toList(),
                    "step",
                    said.step(),
                    "aim",
                    requireNonNullElse(said.aim(), ""),
                    "solved",
                    said.solved(),
                    "marks",
                    said.marks().entrySet().stream()
                        .map(
                            mark ->
                                Map.of(
                                    "step",
                                    mark.getKey(),
                                    "wrong",
                                    mark.getValue().stream().map(CELLS::get).toList()))
                        .toList())));
    return reply;
  }

  private Map<String, Object> memory(State state, State before) {
    boolean fixed = drill.setup().frames() > 0;
    List<Map<String, Object>> slots =
        !fixed
            ? List.of(Map.of("page", String.join(" ", state.pages()), "working", ""))
            : IntStream.range(0, state.slots().size())
                .mapToObj(
                    frame -> {
                      State.Slot slot = state.slots().get(frame);
                      return Map.<String, Object>of(
                          "page",
                          requireNonNullElse(slot.page(), ""),
                          "loaded",
                          slot.page() != null && !before.pages().contains(slot.page()),
                          "hand",
                          frame == state.hand(),
                          "working",
                          (Narration.bits(slot, rule()) + " " + slot.note()).strip());
                    })
                .toList();
    boolean full =
        state.pages().size() + rule().settings().get(Common.PREFETCH) >= drill.setup().frames();
    return Map.of(
        "slots",
        slots,
        "inner",
        state.inner() == null ? "" : messages().text(state.inner()),
        "frames",
        messages().text("practice.say.holds", Narration.held(state)),
        "working",
        messages().text(Narration.words(state, rule())),
        "evictable",
        full ? state.pages() : List.of());
  }
}
