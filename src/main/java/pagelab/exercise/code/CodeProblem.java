package pagelab.exercise.code;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pagelab.sandbox.Contract;
import pagelab.trace.Seed;

/**
 * What a release freezes of a code exercise. It is the same for the whole class.
 *
 * @param policy a name from the catalogue, {@code any}, or the reference class's
 * @param hiddenSeed the hidden traces follow from it, so it is as secret as they are
 * @param files a digest of each file that the exercise names, so that a change in one is noticed
 * @param reference null unless an instructor's class decides what is right
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CodeProblem(
    String policy,
    Map<String, String> conventions,
    Seed hiddenSeed,
    List<String> files,
    @Nullable Reference reference) {
  /** What handouts need of an instructor's class, so that only drawing and marking run it. */
  public record Reference(Contract contract, int span, String publicTraces) {}
}
