package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagelab.sim.Decision;
import pagelab.sim.Follower;
import pagelab.text.Language;
import pagelab.text.Messages;
import pagelab.trace.Trace;

/** The facts in each reason, for the last reference of a small trace. */
final class ReasonsTest {
  @ParameterizedTest(name = "{0}: {5}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fifo | | 2 | a b a c | | Page a was loaded first, at step 1, so FIFO evicts a.
          fifo | locked=a | 2 | a b c | a | Page a is locked, so it cannot be evicted. Page b was loaded first, at step 2, so FIFO evicts b.
          lifo | | 2 | a b c | a | Here page b was loaded at step 2, page a at step 1, so LIFO evicts b.
          lru | tie=fifo | 2 | a b a c | a | Here page b was last used at step 2, page a at step 3, so LRU evicts b.
          lru | now=10 | 2 | a b c | | Page a was last used at time 10, longest ago, so LRU evicts a.
          opt | | 2 | a b c | | Page a is never used again, and no page waits longer, so OPT evicts a.
          random | seed=1 | 2 | a b c | | Any page in memory may go; this draw took a.
          lfu | tie=lru | 2 | a b b c | | Page a has the lowest count, 1, so it goes.
          lfu | tie=lru | 2 | a b c | | Page a has the lowest count, 1, so it goes. Among equals, the least recently used page goes.
          lfu | tie=lru locked=a | 2 | a b c | | Page b has the lowest count, 1, so it goes.
          lfu | tie=lru | 2 | a b c | b | Here page a has a count of 1 and page b of 1; the lowest goes, so evict a. Among equals, the least recently used page goes.
          mfu | tie=lru | 2 | a b b c | a | Here page b has a count of 2 and page a of 1; the highest goes, so evict b.
          second-chance | ref-on-load=0 | 2 | a b c | | Page a is at the head of the queue with R = 0, so it goes.
          second-chance | | 3 | a b c d b e | | Page b had R = 1, so it moves to the tail with R cleared. Page c is then at the head with R = 0, and goes.
          clock | | 2 | a b c d | | The hand is on page b, whose R is 0, so it goes.
          clock | | 3 | a b c d b e | | From frame 1 the hand clears R of page b, then finds page c with R = 0, so it goes.
          clock | counter-max=2 | 2 | a b a c | | From frame 0 the hand takes 1 from pages a, b each time it passes; page b is the first that it finds at 0, so it goes.
          nth-chance | n=3 | 2 | a b c | | Sweeping from frame 0, page a is the first whose count reaches its limit (3), so it goes.
          enhanced-clock | ref-on-load=0 | 2 | a:w b c | | From frame 0, page b is the first with (R,M) = (0,0), so it goes and no bit changes.
          enhanced-clock | ref-on-load=0 | 2 | a b:w a c | | No page has (R,M) = (0,0). The second lap from frame 0 clears R as it passes and finds page b at (0,1), so it goes.
          enhanced-clock | | 2 | a:w b c | | Every R was 1, and the second lap cleared them all. The third lap from frame 0 finds page b at (0,0), so it goes.
          enhanced-clock | | 2 | a:w b:w c | | Every page had (R,M) = (1,1), and the second lap cleared each R. The fourth lap from frame 0 finds page a at (0,1), so it goes.
          enhanced-clock | form=lowest-class | 2 | a:w b c | | The lowest class in memory is (R,M) = (1,0), and from frame 0 page b is its first page, so it goes.
          enhanced-clock | form=transition ref-on-load=0 | 2 | a b c | | The hand is on page a, which has (R,M) = (0,0), so it goes.
          enhanced-clock | form=transition ref-on-load=0 | 2 | a:w b c | | From frame 0 the hand steps down the bits of page a each time it passes; page b is the first that it finds at (0,0), so it goes.
          nru | ticks-after=2 | 2 | a:w b b c | b | Here page a has (R,M) = (0,1) and page b has (1,0); the lowest class goes, so evict a.
          aging | tick-every=1 bits=3 | 2 | a b c | b | Here the counter of page a is 010 and that of page b is 100; the lowest goes, so evict a.
          aging | ticks-after=1 bits=2 use-pending-r=true | 2 | a b c | | Page a has the lowest counter, 10 with R = 0, so it goes.
          working-set | window=2 | 0 | a b b | | Page a was last used at step 1, which is no longer among the last 2 references, so it leaves.
          pff | threshold=2 | 0 | a b b b c | | This fault comes 3 references after the last one, a long gap, and page a has not been used from that fault on, so it leaves.
          ws-scan | tau=1 ticks-after=2 tie=fifo | 2 | a b c | b | Page a is the first with R = 0 whose age, 2, is more than τ = 1, so it goes.
          ws-scan | tau=2 ticks-after=2 tie=fifo | 2 | a b c | b | No page is older than τ = 2. Of those with R = 0, page a is the oldest (age 2), so it goes.
          ws-scan | tau=2 tie=fifo | 2 | a b c | b | Every page has R = 1, so a clean page goes if there is one: page a goes. Among equals, the page loaded earliest goes.
          wsclock | tau=1 ticks-after=2 | 2 | a b c | | From frame 0, page a is the first that has R = 0, is clean, and is older than τ = 1 (age 2), so it goes.
          wsclock | tau=1 ticks-after=2 | 2 | a:w b c | | A whole lap from frame 0 finds no old clean page. Page a was the first that it wrote back, so it goes.
          wsclock | tau=5 | 2 | a:w b c | | A whole lap from frame 0 finds no page older than τ = 5. Page b is the first clean page, so it goes.
          wsclock | tau=5 | 2 | a:w b:w c | | A whole lap from frame 0 finds no page that is old or clean, so page a, where it began, goes.
          lru-k | | 2 | a a b c | a | Here page b has fewer than 2 accesses and page a has the earliest of its last 2 accesses at step 1, so evict b.
          arc | | 2 | a a b c | | T1 holds 1 page against a target of p = 0, so the least recently used page of T1 goes: b.
          arc | | 2 | a a b b c | | T1 holds 0 pages against a target of p = 0, so the least recently used page of T2 goes: a.
          """)
  void namesTheFactsThatDecide(
      String policy,
      @Nullable String settings,
      int frames,
      String text,
      @Nullable String claimed,
      String reason) {
    Problem problem =
        Problem.of(policy, frames, text, settings == null ? new String[0] : settings.split(" "));
    Trace trace = Trace.parse(text);
    Follower follower = Follower.explaining(problem.setup(), trace, Resumption.PAST_VICTIM);
    for (int i = 1; i < trace.length(); i++) {
      follower.follow(IntList.of());
    }
    follower.follow(claimed == null ? IntList.of() : IntList.of(trace.pages().find(claimed)));
    assertThat(Messages.in(Language.EN).text(follower.step().decisions().get(0).reason()))
        .isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "opt, 'Page b is next used at step 5, and no page waits longer'",
    "unopt, 'Page a is next used at step 4, and no page is needed sooner'"
  })
  void looksAheadToTheStepOfTheNextUse(String policy, String reason) {
    Decision decision = Problem.of(policy, 2, "a b c a b").run().steps().get(2).decisions().get(0);
    assertThat(Messages.in(Language.EN).text(decision.reason())).startsWith(reason);
  }
}
