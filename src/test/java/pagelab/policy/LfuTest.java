package pagelab.policy;

final class LfuTest extends PolicyContract {
  LfuTest() {
    super("lfu", "on-evict reset keep reset-all", "halve-every 0 3 7");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveCounts(problem, 1);
  }
}
