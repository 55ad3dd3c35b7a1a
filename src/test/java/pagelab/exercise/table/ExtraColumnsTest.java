package pagelab.exercise.table;

import static org.assertj.core.api.Assertions.assertThat;
import static pagelab.exercise.table.Stories.assertShare;
import static pagelab.exercise.table.Stories.mark;
import static pagelab.exercise.table.Stories.page;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagelab.Sets;
import pagelab.exercise.Mark;
import pagelab.exercise.Variant;

/** The marks for frames, bits, the hand and write-backs, where a set asks for them. */
class ExtraColumnsTest {
  private static final String CLOCK = "policy: clock, frames: 2, trace: 1:w 2 3 2, ";

  @ParameterizedTest
  @CsvSource({
    "any, m/1 m/21 m1/23 h/32, 4",
    "frames, m/1 m/12 m1/32 h/32, 4",
    "frames, m/1 m/12 m1/23 h/32, 3",
    "queue, m/1 m/12 m1/23 h/32, 4",
    "queue, m/1 m/12 m1/32 h/32, 3",
    "any, m/1 m/12 m1 h/32, 3",
    "any, m/1 m/12 m1/32 h, 4"
  })
  void orderCountsOnlyWhereItIsAskedFor(String order, String story, int rightFrames) {
    assertShare(
        mark("policy: lru, frames: 2, trace: 1 2 3 2, order: " + order, story),
        (100 + 30.0 * rightFrames / 4) / 130);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bits        | frame1-3     | 2(1) | 30 | 0.75 | your frames should hold 3(1) 2(0)
          bits        | frame1-4     | 2    | 30 | 0.75 | your frames should hold 3(1) 2(1)
          hand        | hand-4       | 0    | 15 | 0.75 | the hand should point to frame 1
          write-backs | write-back-3 | no   | 15 | 0    | A dirty page is written back
          write-backs | write-back-4 | yes  | 15 | 0.5  | No page is written back
          """)
  void furtherColumnsCarryTheirOwnMarks(
      String asked, String blank, String written, double weight, double part, String words) {
    Variant<?> variant = Sets.variant("kind: table, " + CLOCK + "ask: [" + asked + "]");
    assertShare(Sets.markWith(variant, Map.of()), 1);
    Mark mark = Sets.markWith(variant, Map.of(blank, written));
    double others = asked.equals("bits") ? 130 : 100;
    assertShare(mark, (others + weight * part) / (others + weight));
    assertThat(Sets.said(mark)).contains(words);
    assertThat(page(mark)).contains(written + " ✗");
  }

  @Test
  void aWrongHandOrBitThatIsThenFollowedCostsOnce() {
    Variant<?> hand =
        Sets.variant("kind: table, policy: clock, frames: 2, trace: 1 2 3, ask: [hand]");
    assertShare(
        Sets.markWith(
            hand,
            Map.of(
                "hand-2", "1", "evicted-3", "2", "frame0-3", "1", "frame1-3", "3", "hand-3", "0")),
        (100 + 15.0 * 2 / 3) / 115);
    Variant<?> bits =
        Sets.variant("kind: table, policy: clock, frames: 2, trace: 1 2 3, ask: [bits]");
    assertShare(
        Sets.markWith(
            bits,
            Map.of("frame1-2", "2(0)", "evicted-3", "2", "frame0-3", "1(0)", "frame1-3", "3(1)")),
        (130 + 30.0 * 2 / 3) / 160);
    Variant<?> dirty =
        Sets.variant("kind: table, policy: enhanced-clock, frames: 2, trace: 1:w 2, ask: [bits]");
    assertShare(
        Sets.markWith(dirty, Map.of("frame0-1", "1(1,0)", "frame0-2", "1(1,0)")),
        (60 + 30.0 / 2) / 90);
  }

  @ParameterizedTest
  @CsvSource({
    // The key is 1, 12, 123, 423, 423.
    "frames, m/1 m/21 m/213 m1/243 h/243, 4",
    "frames, m/1 m/21 m/123 m1/423 h/423, 4",
    "frames, m/1 m/21 m/213 m1/234 h/234, 3",
    "frames, m/1 m/21 m/213 m1/243 h/342, 3",
    // The key is 1, 12, 123, 234, 342.
    "queue, m/1 m/12 m/132 m1/324 h/342, 4",
    "queue, m/1 m/21 m/213 m1/234 h/342, 4",
    "queue, m/1 m/12 m/132 m1/342 h/342, 3",
    "queue, m/1 m/12 m/132 m1/324 h/324, 3",
    "queue, m/1 m/21 m/213 m1/324 h/342, 3",
    "queue, m/1 m/12 m/213 m1/243 h/342, 3"
  })
  void aMisplacedPageCostsOnceAndEachNewOneAgain(String order, String story, int rightFrames) {
    assertShare(
        mark("policy: lru, frames: 3, trace: 1 2 3 4 2, order: " + order, story),
        (100 + 30.0 * rightFrames / 5) / 130);
  }

  /** Step 3 changes nothing, step 4 moves the hand, and step 5 only sets page 2's bit. */
  private static Variant<?> clock(String asked) {
    return Sets.variant(
        "kind: table, policy: clock, frames: 2, trace: 1 2 1 3 2, ask: [" + asked + "]");
  }

  @Test
  void aBlankCostsOnlyWhereSomethingChanged() {
    assertShare(Sets.markWith(clock("bits"), Map.of("frame0-3", "", "frame1-3", "")), 1);
    assertShare(
        Sets.markWith(clock("bits"), Map.of("frame0-5", "", "frame1-5", "")),
        (130 + 30.0 * 4 / 5) / 160);
    assertShare(Sets.markWith(clock("hand"), Map.of("hand-3", "")), 1);
    assertShare(Sets.markWith(clock("hand"), Map.of("hand-4", "")), (100 + 15.0 * 4 / 5) / 115);
  }

  @Test
  void aWrongHandOrBitThatIsNotFollowedCostsOnceToo() {
    assertShare(Sets.markWith(clock("hand"), Map.of("hand-3", "1")), (100 + 15.0 * 4 / 5) / 115);
    assertShare(
        Sets.markWith(clock("bits"), Map.of("frame1-3", "2(0)")), (130 + 30.0 * 4 / 5) / 160);
  }

  @Test
  void aHandLeftOnFrameZeroIsFollowedAndOnePastTheFramesIsNot() {
    double once = (100 + 15.0 * 4 / 5) / 115;
    assertShare(Sets.markWith(clock("hand"), Map.of("hand-4", "0", "hand-5", "0")), once);
    assertShare(Sets.markWith(clock("hand"), Map.of("hand-3", "2")), once);
  }
}
