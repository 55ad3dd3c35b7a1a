package pagelab.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagelab.Sets;
import pagelab.exercise.worstcase.WorstCaseExercise;
import pagelab.io.BadInputException;

/** The kinds in which the student writes the trace. */
class MadeUpTracesTest {
  private static final String TEXTBOOK = "1 2 3 4 1 2 5 1 2 3 4 5";

  /** FIFO and OPT, written plainly. */
  private static int faults(String policy, int frames, List<String> trace) {
    List<String> memory = new ArrayList<>();
    int faults = 0;
    for (int i = 0; i < trace.size(); i++) {
      if (!memory.contains(trace.get(i))) {
        List<String> future = trace.subList(i + 1, trace.size());
        if (memory.size() == frames) {
          memory.remove(
              policy.equals("fifo")
                  ? memory.get(0)
                  : Collections.max(
                      memory,
                      Comparator.comparing(
                          page -> future.contains(page) ? future.indexOf(page) : trace.size())));
        }
        memory.add(trace.get(i));
        faults++;
      }
    }
    return faults;
  }

  private static int most(int frames, int pages, int length, List<String> start) {
    if (start.size() == length) {
      return faults("opt", frames, start);
    }
    return IntStream.range(0, Math.min(pages, Set.copyOf(start).size() + 1))
        .map(
            page ->
                most(
                    frames,
                    pages,
                    length,
                    Stream.concat(start.stream(), Stream.of("" + page)).toList()))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3, 6",
    "2, 3, 10",
    "2, 4, 9",
    "3, 4, 10",
    "3, 5, 9",
    "4, 6, 9",
    "3, 3, 6",
    "3, 9, 7"
  })
  void theWorstCaseOfOptEqualsBruteForce(int frames, int pages, int length) {
    WorstCaseExercise.Problem problem =
        (WorstCaseExercise.Problem)
            Sets.variant(
                    "kind: worst-case, policy: opt, frames: %d, pages: %d, length: %d"
                        .formatted(frames, pages, length))
                .problem();
    assertThat(problem.mostFaults())
        .isEqualTo(most(frames, pages, length, List.of()))
        .isEqualTo(faults("opt", frames, List.of(problem.example().split(" "))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fifo",
        "lifo",
        "lru",
        "mru",
        "unopt",
        "lfu",
        "mfu",
        "clock",
        "second-chance",
        "nth-chance",
        "enhanced-clock",
        "nru",
        "lru-k",
        "arc"
      })
  void everyReferenceCanBeMadeToFault(String policy) {
    Variant<?> variant =
        Sets.variant(
            "kind: worst-case, frames: 3, pages: 4, length: 14, prefix: 6, policy: " + policy);
    assertThat(((WorstCaseExercise.Problem) variant.problem()).mostFaults()).isEqualTo(14);
    assertThat(Sets.markWith(variant, Map.of()).isRight()).isTrue();
  }

  @Test
  void withNoFixedFramesTheWorstIsSearchedFor() {
    // Three pages in a window of three: the fourth reference must hit, and after that one in two
    // can fault.
    Variant<?> variant =
        Sets.variant(
            "kind: worst-case, policy: working-set, conventions: {window: 3}, pages: 3, length: 5");
    assertThat(((WorstCaseExercise.Problem) variant.problem()).mostFaults()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2 3 4 5 4 5 4 5 4 5 4 5 4, 1, most possible",
    "a b c d e f e f e f e f e f e, 1, most possible",
    "0 1 2 3 4 5 4 5 4 5 4 5 4 5 5, 0.72, Step 15 is a hit",
    "0 1 2 3 4 0 1 2 3 4 0 1 2 3 4, 0, faults 5 times",
    "0 1 2 3 4 5 6 7 8 9 0 1 2 3 4, 0, 10 different pages",
    "0 1 2 3 4 5 4 5 4 5 4 5 4 5 4 5, 0.5, 16 references"
  })
  void anyWorstTraceIsRightAndANearMissEarnsPart(String trace, double share, String feedback) {
    Mark mark =
        Sets.mark(
            Sets.variant("kind: worst-case, policy: mru, frames: 5, pages: 6, length: 15"), trace);
    assertThat(mark.share()).isCloseTo(share, within(1e-9));
    assertThat(Sets.said(mark)).contains(feedback);
  }

  @Test
  void theFollowUpIsAboutTheStudentsOwnTrace() {
    Variant<?> variant =
        Sets.variant(
            "kind: worst-case, policy: lru, frames: 2, pages: 5, length: 12, follow-up: 25%");
    assertThat(Sets.mark(variant, "trace: 0 1 2 0 1 2 0 1 2 0 1 2\nframes: 3").share())
        .isEqualTo(1);
    assertThat(Sets.mark(variant, "trace: 0 1 2 3 4 0 1 2 3 4 0 1\nframes: 3").share())
        .isEqualTo(0.75);
    assertThat(Sets.mark(variant, "trace: 0 1 2 3 4 0 1 2 3 4 0 1\nframes: 5").share())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    TEXTBOOK + ", 1, faults 9 times with 3 frames",
    "3 2 1 0 3 2 4 3 2 1 0 4, 1, Belady",
    "1 2 3 4 5 1 2 3 4 5, 0, no harm",
    TEXTBOOK + " 5 5 5, 0, only 14"
  })
  void anyAnomalyIsRight(String trace, double share, String feedback) {
    Mark mark = Sets.mark(Sets.variant("kind: belady, policy: fifo, frames: 3, length: 14"), trace);
    assertThat(mark.share()).isEqualTo(share);
    assertThat(Sets.said(mark)).contains(feedback);
  }

  @ParameterizedTest
  @CsvSource({"3, 14", "4, 15", "6, 24"})
  void eachPrefixCanBeCompletedAndKeepsTheTextbookOut(int frames, int length) {
    ProblemSet set =
        Sets.of("kind: belady, policy: fifo, prefix: 6, frames: " + frames + ", length: " + length);
    Set<String> prefixes = new HashSet<>();
    for (int student = 0; student < 50; student++) {
      Variant<?> variant = Sets.variant(set, student);
      List<String> example = List.of(Sets.values(variant).get("trace").split(" "));
      assertThat(faults("fifo", frames + 1, example))
          .isGreaterThan(faults("fifo", frames, example));
      assertThat(Sets.markWith(variant, Map.of()).isRight()).isTrue();
      assertThat(Sets.said(Sets.mark(variant, TEXTBOOK))).contains("must begin with");
      prefixes.add(String.join(" ", example.subList(0, 6)));
    }
    assertThat(prefixes).hasSizeGreaterThan(47);
  }

  @Test
  void theSearchFindsAnomaliesThatNoConstructionGives() {
    assertThat(
            Sets.markWith(
                    Sets.variant("kind: belady, policy: lfu, frames: 2, length: 12"), Map.of())
                .isRight())
        .isTrue();
  }

  @Test
  void aGivenAnomalyIsWorkedAtBothSizes() {
    Map<String, String> key =
        Sets.values(Sets.variant("kind: belady, form: work, policy: fifo, frames: 3, length: 15"));
    assertThat(key).containsEntry("faults-3", "9").containsEntry("faults-4", "10");
  }

  @ParameterizedTest
  @CsvSource({
    "lru, 14, stack algorithm",
    "opt, 14, stack algorithm",
    "fifo, 8, no trace of up to 8",
    "random, 14, no one right"
  })
  void whatCannotBeSetIsRefusedWithTheReason(String policy, int length, String reason) {
    assertThatThrownBy(
            () ->
                Sets.variant("kind: belady, frames: 3, policy: " + policy + ", length: " + length))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason)
        .hasMessageContaining("hw.yaml:4");
  }
}
