package pagelab.web;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pagelab.io.Limits;

/**
 * What the operator chose.
 *
 * @param port 0 for any free one
 * @param publicUrl where browsers reach the proxy in front; remembered from earlier runs if absent
 * @param requestsPerMinute for each address; a campus may have one address for a whole class
 */
public record ServerOptions(
    String host,
    int port,
    Path data,
    @Nullable String publicUrl,
    int requestsPerMinute,
    Limits limits) {
  public static final int REQUESTS_PER_MINUTE = 12_000;

  /** Any free port of loopback, with every default. */
  public static ServerOptions local(Path data) {
    return new ServerOptions("127.0.0.1", 0, data, null, REQUESTS_PER_MINUTE, Limits.DEFAULT);
  }
}
