package pagelab.text;

import com.fasterxml.jackson.annotation.JsonValue;

/** A language of sheets, keys and feedback. */
public enum Language {
  EN("en", "en"),
  ZH("zh", "zh-Hans");

  private final String code;
  private final String tag;

  Language(String code, String tag) {
    this.code = code;
    this.tag = tag;
  }

  /** The name on the command line, in set files and in bundle file names. */
  @JsonValue
  public String code() {
    return code;
  }

  /** The value for HTML's {@code lang} attribute. */
  public String tag() {
    return tag;
  }
}
