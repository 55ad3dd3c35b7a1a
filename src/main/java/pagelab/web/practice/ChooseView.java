package pagelab.web.practice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagelab.exercise.drill.Drill;
import pagelab.io.BadInputException;
import pagelab.policy.Catalogue;
import pagelab.policy.PolicyType;
import pagelab.policy.Setting;
import pagelab.policy.Textbook;
import pagelab.policy.Trait;
import pagelab.text.Messages;

/** The variables of the form that picks a problem, or takes one from a book. */
record ChooseView(DrillQuery query, Messages messages) {
  /** An option of a list. */
  record Choice(String value, String label, boolean chosen) {}

  static List<Choice> policies(String chosen, Messages messages) {
    return Catalogue.ALL.stream()
        .map(
            type ->
                new Choice(type.name(), messages.text(type.title()), type.name().equals(chosen)))
        .toList();
  }

  static List<Map<String, String>> error(@Nullable BadInputException wrong, Messages messages) {
    return wrong == null
        ? List.of()
        : List.of(
            Map.of(
                "text",
                messages.text("practice.cannot-read", wrong.place()),
                "detail",
                String.valueOf(wrong.getMessage())));
  }

  Map<String, Object> model(@Nullable BadInputException wrong) {
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "mostFrames",
                Drill.MOST_FRAMES,
                "shortest",
                Drill.SHORTEST,
                "longest",
                Drill.LONGEST,
                "error",
                error(wrong, messages)));
    Stream.of("length", "trace", "preload").forEach(name -> model.put(name, query.get(name)));
    model.put("frames", query.has("frames") ? query.get("frames") : "3");
    model.put("typed", query.has("trace") || query.has("preload"));
    model.put("policies", policies(query.has("policy") ? query.get("policy") : "lru", messages));
    model.put(
        "textbooks",
        Stream.of(Textbook.values())
            .map(
                book ->
                    new Choice(
                        book.id(),
                        messages.text("practice.book." + book.id()),
                        book.id().equals(query.get("textbook"))))
            .toList());
    model.put("framed", takers(type -> !type.is(Trait.NO_FIXED_FRAMES)));
    Map<Boolean, List<Setting<?>>> settings =
        Catalogue.ALL.stream()
            .flatMap(type -> type.allSettings().stream())
            .distinct()
            .filter(setting -> !setting.name().matches("count|write-cluster|seed"))
            .collect(
                Collectors.partitioningBy(setting -> setting.name().matches("init\\..*|now|hand")));
    model.put(
        "groups",
        List.of(
            group("conventions", requireNonNull(settings.get(false))),
            group("snapshot", requireNonNull(settings.get(true)))));
    return model;
  }

  private static String takers(Predicate<PolicyType> takes) {
    return Catalogue.ALL.stream()
        .filter(takes)
        .map(PolicyType::name)
        .collect(Collectors.joining(" "));
  }

  private Map<String, Object> group(String id, List<Setting<?>> settings) {
    return Map.of(
        "id",
        id,
        "heading",
        messages.text("practice.group." + id),
        "open",
        settings.stream().anyMatch(setting -> query.has(DrillQuery.SETTING + setting.name())),
        "settings",
        settings.stream().map(this::field).toList());
  }

  private <T> Map<String, Object> field(Setting<T> setting) {
    String given = query.get(DrillQuery.SETTING + setting.name());
    List<Choice> options =
        new ArrayList<>(
            List.of(new Choice("", messages.text("practice.as-textbook"), given.isEmpty())));
    setting.choices().stream()
        .map(setting::print)
        .forEach(value -> options.add(new Choice(value, value, value.equals(given))));
    String example =
        Catalogue.ALL.stream()
            .map(type -> type.examples().get(setting.name()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    return Map.of(
        "name",
        setting.name(),
        "policies",
        takers(type -> type.allSettings().contains(setting)),
        "listed",
        options.size() > 1,
        "options",
        options,
        "given",
        given,
        "example",
        example,
        "meaning",
        messages.text("setting." + setting.name()));
  }
}
