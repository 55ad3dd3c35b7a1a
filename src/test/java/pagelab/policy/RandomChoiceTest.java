package pagelab.policy;

final class RandomChoiceTest extends PolicyContract {
  RandomChoiceTest() {
    super("random", "seed 1 7 -3");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveRandom(problem);
  }
}
