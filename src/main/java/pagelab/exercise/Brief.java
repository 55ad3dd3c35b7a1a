package pagelab.exercise;

import pagelab.text.Message;

/**
 * What every exercise has, whatever its kind.
 *
 * @param title the instructor's, or empty
 * @param prompt the instructor's Markdown, or empty
 */
public record Brief(String id, String kind, double points, String title, String prompt) {
  /** An exercise outside any set, as {@code check} and practice need. */
  public static Brief alone(String id, String kind) {
    return new Brief(id, kind, 10, "", "");
  }

  /** The instructor's title, or else the kind's. */
  public Message heading() {
    return title.isEmpty() ? Message.of(kind + ".title") : Message.literal(title);
  }
}
