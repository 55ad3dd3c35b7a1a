package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pagelab.io.Json;
import pagelab.sim.Run;
import pagelab.sim.State;
import pagelab.sim.Step;

/**
 * Worked examples from courses and exams. Each entry of {@code published-cases.json} names its
 * source, to which the credit belongs, and says in {@code evidence} how directly it was seen.
 */
final class PublishedCasesTest {
  static List<Named<JsonNode>> cases() throws IOException {
    List<Named<JsonNode>> cases = new ArrayList<>();
    try (InputStream in = PublishedCasesTest.class.getResourceAsStream("published-cases.json")) {
      Json.MAPPER
          .readTree(in)
          .forEach(entry -> cases.add(Named.of(entry.get("id").asText(), entry)));
    }
    assertThat(cases).hasSize(41);
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void reproducesThePublishedAnswer(JsonNode entry) {
    Problem problem = problem(entry, entry.get("frames").asInt());
    Run run = problem.run();
    assertThat(entry.get("published")).isNotEmpty();
    for (var fact : entry.get("published").properties()) {
      switch (fact.getKey()) {
        case "victims" -> assertVictims(run.victims(), fact.getValue());
        case "final-set" ->
            assertThat(last(run).pages())
                .containsExactlyInAnyOrderElementsOf(texts(fact.getValue()));
        case "faults-by-frames" ->
            fact.getValue()
                .properties()
                .forEach(
                    size ->
                        assertThat(problem(entry, Integer.parseInt(size.getKey())).faults())
                            .as("%s frames", size.getKey())
                            .isEqualTo(size.getValue().asLong()));
        default ->
            assertThat(observed(run, fact.getKey()).map(String::valueOf))
                .as(fact.getKey())
                .containsExactlyElementsOf(texts(fact.getValue()));
      }
    }
  }

  /** A null stands for a victim that the source leaves open. */
  private static void assertVictims(List<String> victims, JsonNode published) {
    assertThat(victims).hasSize(published.size());
    for (int i = 0; i < victims.size(); i++) {
      assertThat(victims.get(i))
          .as("victim %d", i + 1)
          .isEqualTo(published.get(i).asText(victims.get(i)));
    }
  }

  private static Stream<?> observed(Run run, String fact) {
    State last = last(run);
    return switch (fact) {
      case "faults" -> Stream.of(run.totals().faults());
      case "fault-at" -> run.steps().stream().filter(step -> !step.hit()).map(Step::number);
      case "final" -> last.pages().stream();
      case "bits" ->
          last.slots().stream().map(slot -> slot.referenced() + (slot.dirty() ? "1" : "0"));
      case "hand" -> Stream.of(last.hand());
      case "sizes" -> run.steps().stream().map(step -> step.state().pages().size());
      case "counters" -> last.slots().stream().map(State.Slot::note);
      default -> throw new AssertionError("unknown fact " + fact);
    };
  }

  private static State last(Run run) {
    return run.steps().get(run.steps().size() - 1).state();
  }

  private static Problem problem(JsonNode entry, int frames) {
    Map<String, String> settings = new TreeMap<>();
    flatten("", entry.get("conventions"), settings);
    return new Problem(
        entry.get("policy").asText(),
        frames,
        entry.get("preload").isNull() ? List.of() : texts(entry.get("preload")),
        settings,
        entry.get("trace").asText());
  }

  private static void flatten(String prefix, JsonNode object, Map<String, String> settings) {
    for (var field : object.properties()) {
      if (field.getValue().isObject()) {
        flatten(field.getKey() + ".", field.getValue(), settings);
      } else {
        settings.put(prefix + field.getKey(), String.join(",", texts(field.getValue())));
      }
    }
  }

  private static List<String> texts(JsonNode node) {
    return node.isArray()
        ? node.valueStream().map(JsonNode::asText).toList()
        : List.of(node.asText());
  }
}
