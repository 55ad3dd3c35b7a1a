package pagelab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Turns bytes into text. */
public final class Decoding {
  private Decoding() {}

  /** Reads UTF-8, with or without a byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
