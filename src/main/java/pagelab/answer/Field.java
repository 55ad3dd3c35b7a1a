package pagelab.answer;

import java.util.List;

/**
 * A short answer that an exercise asks for by name.
 *
 * @param labels what it may be called besides its id, in any language
 * @param numeric whether anything but a {@link Quantity} is unreadable
 */
public record Field(String id, List<String> labels, boolean numeric) {
  public static Field text(String id, String... labels) {
    return new Field(id, List.of(labels), false);
  }

  public static Field number(String id, String... labels) {
    return new Field(id, List.of(labels), true);
  }
}
