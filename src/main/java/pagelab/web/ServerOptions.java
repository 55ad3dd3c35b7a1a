package pagelab.web;

import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pagelab.io.Limits;
import pagelab.lms.lti.Urls;
import pagelab.sandbox.SandboxOptions;

/**
 * What the operator chose.
 *
 * @param port 0 for any free one
 * @param publicUrl where browsers reach the proxy in front; remembered from earlier runs if absent
 * @param requestsPerMinute for each address; a campus may have one address for a whole class
 * @param codeWorkers how many programs may run at once
 */
public record ServerOptions(
    String host,
    int port,
    Path data,
    @Nullable String publicUrl,
    int requestsPerMinute,
    Limits limits,
    SandboxOptions sandbox,
    boolean allowUnconfined,
    int codeWorkers) {
  public static final int REQUESTS_PER_MINUTE = 12_000;

  /** Any free port of loopback, with every default. */
  public static ServerOptions local(Path data) {
    return new ServerOptions(
        "127.0.0.1",
        0,
        data,
        null,
        REQUESTS_PER_MINUTE,
        Limits.DEFAULT,
        SandboxOptions.DEFAULT,
        false,
        1);
  }

  /** Whether people elsewhere can reach it: directly, or through the proxy at {@code proxyUrl}. */
  boolean isExposed(@Nullable String proxyUrl) {
    return !Urls.isLoopback(host)
        || (proxyUrl != null && !Urls.isLoopback(URI.create(proxyUrl).getHost()));
  }

  /** An exposed server runs code only under bubblewrap, unless the operator has opted out. */
  SandboxOptions confinement(boolean exposed) {
    return exposed && !allowUnconfined ? sandbox.requiringBubblewrap() : sandbox;
  }
}
