package pagelab.web.practice;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import pagelab.exercise.drill.Drill;
import pagelab.exercise.drill.Narration;
import pagelab.exercise.table.Statement;
import pagelab.exercise.table.WorkedRun;
import pagelab.io.BadInputException;
import pagelab.policy.Catalogue;
import pagelab.policy.PolicyType;
import pagelab.policy.Rule;
import pagelab.policy.Trait;
import pagelab.render.Templates;
import pagelab.sim.Run;
import pagelab.sim.Setup;
import pagelab.sim.State;
import pagelab.sim.Step;
import pagelab.text.Message;
import pagelab.text.Messages;

/**
 * The variables of a solution that can be stepped through, alone or beside another policy or size.
 */
record SolutionView(DrillQuery query, Templates templates) {
  private Messages messages() {
    return templates.messages();
  }

  Map<String, Object> model() {
    Drill drill = query.drill();
    List<Run> runs = new ArrayList<>(List.of(Run.of(drill.setup(), drill.trace())));
    BadInputException wrong = null;
    try {
      if (query.has("versus")) {
        runs.add(Run.of(rival(drill), drill.trace()));
      }
    } catch (BadInputException unfit) {
      wrong = unfit;
    }
    DrillQuery alone = query.without("versus.*|aim");
    Setup last = runs.get(runs.size() - 1).setup();
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "fields",
                alone.parameters().entrySet().stream()
                    .map(field -> Map.of("key", field.getKey(), "value", field.getValue()))
                    .toList(),
                "query",
                alone.text(),
                "mostFrames",
                Drill.MOST_FRAMES,
                "paired",
                runs.size() > 1,
                "length",
                drill.trace().length()));
    model.put("error", ChooseView.error(wrong, messages()));
    model.put("policies", ChooseView.policies(last.rule().name(), messages()));
    model.put("versusFrames", last.frames() == 0 ? 3 : last.frames());
    model.put(
        "verdict",
        runs.size() > 1 ? List.of(messages().text(verdict(runs.get(0), runs.get(1)))) : List.of());
    model.put(
        "tape",
        runs.get(0).steps().stream()
            .map(step -> Map.of("number", step.number(), "word", step.word()))
            .toList());
    model.put("panes", runs.stream().map(run -> pane(run, drill.trace().hasWrites())).toList());
    return model;
  }

  /** The other policy takes those of the problem's settings that apply to it. */
  private Setup rival(Drill drill) {
    PolicyType type = Catalogue.named(query.get("versus"), "versus");
    Map<String, String> settings = new LinkedHashMap<>(drill.setup().rule().conventions());
    settings.keySet().removeIf(name -> type.setting(name).isEmpty());
    Rule rule = Drill.rule(type, settings, drill.textbook(), name -> name);
    int frames =
        query.number(
            "versus-frames",
            1,
            Drill.MOST_FRAMES,
            drill.setup().frames() == 0 ? 3 : drill.setup().frames());
    return new Setup(rule, rule.is(Trait.NO_FIXED_FRAMES) ? 0 : frames, drill.setup().preload())
        .checked(name -> name);
  }

  private static Message verdict(Run one, Run other) {
    Message counts =
        Message.of(
            "practice.verdict",
            Statement.name(one.setup()),
            one.totals().faults(),
            Statement.name(other.setup()),
            other.totals().faults());
    boolean anomaly =
        one.setup().rule().name().equals(other.setup().rule().name())
            && (other.setup().frames() - one.setup().frames())
                    * (other.totals().faults() - one.totals().faults())
                > 0;
    return anomaly ? Message.sentences(List.of(counts, Message.of("practice.anomaly"))) : counts;
  }

  private Map<String, Object> pane(Run run, boolean writes) {
    Rule rule = run.setup().rule();
    List<Map<String, Object>> slides =
        new ArrayList<>(
            List.of(
                slide(
                    0,
                    Message.of("practice.start-state"),
                    new MemoryPicture(rule, messages()).of(run.start(), null),
                    Narration.words(run.start(), rule))));
    State before = run.start();
    int faults = 0;
    for (Step step : run.steps()) {
      faults += step.hit() ? 0 : 1;
      slides.add(
          slide(
              step.number(),
              Message.of(
                  "practice.headline",
                  step.number(),
                  step.word(),
                  WorkedRun.result(step.hit()),
                  faults),
              new MemoryPicture(rule, messages()).of(step.state(), step),
              Narration.story(before, step)));
      before = step.state();
    }
    return Map.of(
        "name",
        messages().text(Statement.name(run.setup())),
        "slides",
        slides,
        "history",
        history(run),
        "legend",
        messages().text("practice.history-legend"),
        "statement",
        templates.blocks(Statement.of(run.setup(), writes), Map.of()));
  }

  private Map<String, Object> slide(
      int number, Message headline, Map<String, Object> picture, Message story) {
    return Map.of(
        "number",
        number,
        "first",
        number == 0,
        "headline",
        messages().text(headline),
        "picture",
        List.of(picture),
        "story",
        messages().text(story));
  }

  private List<Map<String, Object>> history(Run run) {
    List<Map<String, Object>> rows =
        new ArrayList<>(List.of(row(run, Message.of("table.page"), Step::word, false)));
    if (run.setup().frames() == 0) {
      rows.add(
          row(
              run,
              Message.of("table.frames"),
              step -> String.join(" ", step.state().pages()),
              false));
    }
    IntStream.range(0, run.setup().frames())
        .forEach(
            frame ->
                rows.add(
                    row(
                        run,
                        Message.of("table.frame", frame),
                        step -> requireNonNullElse(step.state().slots().get(frame).page(), ""),
                        true)));
    rows.add(
        row(
            run,
            Message.of("table.result"),
            step -> messages().text(WorkedRun.result(step.hit())),
            false));
    rows.add(
        row(run, Message.of("table.evicted"), step -> String.join(" ", step.evicted()), false));
    return rows;
  }

  private Map<String, Object> row(
      Run run, Message label, Function<Step, String> text, boolean isFrame) {
    return Map.of(
        "label",
        messages().text(label),
        "cells",
        run.steps().stream()
            .map(
                step ->
                    Map.of(
                        "number",
                        step.number(),
                        "text",
                        text.apply(step),
                        "strong",
                        isFrame && !step.hit() && text.apply(step).equals(step.page())))
            .toList());
  }
}
