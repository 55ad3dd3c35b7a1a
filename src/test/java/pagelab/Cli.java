package pagelab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import pagelab.cli.Main;
import pagelab.cli.Terminal;
import pagelab.io.Json;
import pagelab.io.NamedFile;

/** Runs a command in this JVM and keeps what it printed. */
public record Cli(int status, String out, String err) {
  /** Arguments may be paths or numbers, too. */
  public static Cli run(Object... args) {
    return typing("", args);
  }

  public static Cli typing(String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    int status =
        Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Fails the test unless the command did its job. */
  public Cli succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Fails the test unless the command refused its input, and returns the message. */
  public String refusal() {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err).doesNotContain("\tat ");
    return err;
  }

  public JsonNode json() {
    return Json.read(NamedFile.of("output", out), JsonNode.class);
  }
}
