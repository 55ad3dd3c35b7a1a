package pagelab.web.store;

import org.jspecify.annotations.Nullable;

/**
 * One person in one class.
 *
 * @param studentId decides which variants are theirs
 * @param formToken goes with every form that they post, to prove that the form is ours
 * @param subject the LMS's id for them; absent for the holder of a personal link
 */
public record Member(
    long id,
    long classId,
    String studentId,
    String name,
    String email,
    boolean staff,
    String formToken,
    @Nullable String subject) {

  public String label() {
    return name.isBlank() ? studentId : name;
  }

  public boolean fromLms() {
    return subject != null;
  }
}
