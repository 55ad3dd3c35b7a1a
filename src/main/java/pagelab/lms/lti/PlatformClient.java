package pagelab.lms.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Calls platforms. It follows no redirect, and one deadline covers the whole of a reply. */
public final class PlatformClient {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int LONGEST_REPLY = 1 << 20;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();

  record Reply(int status, String body, Duration retryAfter) {
    boolean ok() {
      return status / 100 == 2;
    }

    String bodyIfOk() throws IOException {
      if (!ok()) {
        throw new IOException(summary());
      }
      return body;
    }

    /** Short enough for a cell of the staff page. */
    String summary() {
      String words = body.replaceAll("\\s+", " ").strip();
      return ("HTTP " + status + " " + words.substring(0, Math.min(words.length(), 200))).strip();
    }
  }

  Reply send(HttpRequest.Builder builder) throws IOException {
    HttpRequest request = builder.header("User-Agent", "pagelab").timeout(PATIENCE).build();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Consumer<Optional<byte[]>> keep =
        chunk -> chunk.filter(bytes -> body.size() < LONGEST_REPLY).ifPresent(body::writeBytes);
    Future<HttpResponse<Void>> call =
        http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArrayConsumer(keep));
    try {
      HttpResponse<Void> response = call.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      long seconds =
          response
              .headers()
              .firstValue("Retry-After")
              .filter(value -> value.matches("\\d{1,4}"))
              .map(Long::parseLong)
              .orElse(0L);
      return new Reply(response.statusCode(), body.toString(UTF_8), Duration.ofSeconds(seconds));
    } catch (ExecutionException | TimeoutException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      throw new IOException(
          "no answer from "
              + request.uri().getAuthority()
              + ": "
              + cause.getClass().getSimpleName(),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the server was stopping", e);
    } finally {
      call.cancel(true);
    }
  }
}
