package pagelab.policy;

final class RandomClockTest extends PolicyContract {
  RandomClockTest() {
    super("random-clock", "seed 1 7", "counter-max 0 1 2 3");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveRandom(problem) {
      @Override
      boolean takes(Page page) {
        if (page.referenced == 0) {
          return true;
        }
        page.referenced--;
        return false;
      }
    };
  }
}
