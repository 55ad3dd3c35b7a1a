package pagelab.web.http;

import io.javalin.http.Context;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Sets cookies that scripts cannot read. Values must be tokens, with no separators in them. */
public final class Cookies {
  /** Where a browser may send a cookie from. */
  public enum Reach {
    /** Our own pages, over plain http on loopback too. */
    OWN("SameSite=Lax"),
    OWN_TLS("SameSite=Lax; Secure"),
    /** Also a frame or form of another site, but only under the top-level site it was set in. */
    EMBEDDED("SameSite=None; Secure; Partitioned");

    private final String attributes;

    Reach(String attributes) {
      this.attributes = attributes;
    }
  }

  private Cookies() {}

  /** A {@code life} of zero deletes the cookie; with none, it lasts until the browser closes. */
  public static void set(
      Context context,
      String name,
      String value,
      String path,
      Reach reach,
      @Nullable Duration life) {
    String age = life == null ? "" : "; Max-Age=" + life.toSeconds();
    context
        .res()
        .addHeader(
            "Set-Cookie",
            name + "=" + value + "; Path=" + path + age + "; HttpOnly; " + reach.attributes);
  }

  /** Whether the page is for a frame, where only {@link Reach#EMBEDDED} cookies can be kept. */
  public static boolean isFramed(Context context) {
    return "iframe".equals(context.header("Sec-Fetch-Dest"));
  }
}
