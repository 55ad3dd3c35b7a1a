package pagelab.course;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pagelab.io.NamedFile;
import pagelab.text.Message;

/**
 * Something in a student's files that may be the answer to one exercise.
 *
 * @param origin the upload that it came from, which dates it
 * @param named whether its name or heading says which exercise it answers
 * @param refusal why it could not be opened, in which case it has no files
 */
record Offer(
    String name,
    HandedFile origin,
    boolean named,
    List<NamedFile> files,
    @Nullable Message refusal) {
  static Offer of(HandedFile origin, NamedFile file) {
    return new Offer(file.name(), origin, true, List.of(file), null);
  }

  static Offer refused(HandedFile origin, String name, Message refusal) {
    return new Offer(name, origin, true, List.of(), refusal);
  }

  Offer unnamed() {
    return new Offer(name, origin, false, files, refusal);
  }

  String extension() {
    return NamedFile.of(name, "").extension();
  }

  boolean isProgram() {
    return name.matches("(?is).*\\.(?:java|class|jar|java\\.txt)");
  }

  /** Whether this is a later upload of the same sort of file. */
  boolean replaces(Offer other) {
    return origin.upload() > other.origin.upload() && extension().equals(other.extension());
  }
}
