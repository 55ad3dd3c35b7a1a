package pagelab.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pagelab.Cli;
import pagelab.io.Json;
import pagelab.policy.Catalogue;
import pagelab.policy.PolicyType;
import pagelab.policy.Textbook;
import pagelab.web.Visitor.Page;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PracticeTest {
  private Server server;
  private final Visitor visitor = Site.visitor();

  @BeforeAll
  void open(@TempDir Path data) {
    server = Server.start(ServerOptions.local(data));
  }

  @AfterAll
  void close() {
    server.close();
  }

  static Stream<String> policies() {
    return Catalogue.ALL.stream().map(PolicyType::name);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void everyPolicyHasADrillAndASolutionUnderEveryTextbook(String policy) {
    for (Textbook book : Textbook.values()) {
      Page drill =
          visitor.get(
              server.url()
                  + "/?policy="
                  + policy
                  + "&textbook="
                  + book.id()
                  + "&lang="
                  + book.language().code());
      assertThat(drill.status()).as(drill.text()).isEqualTo(200);
      assertThat(visitor.get(drill.url()).find("#trace").text())
          .isEqualTo(drill.find("#trace").text());
      assertThat(
              visitor
                  .get(drill.find("#solution").absUrl("href") + "&versus=lru")
                  .html()
                  .select(".pane"))
          .hasSize(2);
      assertThat(
              visitor
                  .post(
                      server.url() + "/practice/ask?" + drill.find("#drill").attr("data-query"),
                      Map.of(
                          "ask", "hint", "step", "2", "result", "miss", "evicted", "", "frames",
                          ""))
                  .body())
          .contains("paragraphs");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "policy=lur, lru",
    "policy=lru&frames=0, from 1 to 8",
    "policy=lru&trace=1+%3Cb%3E, <b>",
    "policy=clock&set.counter-max=2000000000, too large",
    "policy=lru&set.window=3, window"
  })
  void aProblemThatCannotBeReadComesBackToTheForm(String query, String complaint) {
    Page page = visitor.get(server.url() + "/?" + query);
    assertThat(page.status()).isEqualTo(400);
    assertThat(page.find("[role=alert]").text()).contains(complaint);
    assertThat(page.html().select("#choose")).hasSize(1);
  }

  @Test
  void theFramesNeverShowAVictimThatTheStudentHasNotNamed() throws IOException {
    Page reply =
        visitor.post(
            server.url() + "/practice/ask?policy=lru&frames=2&trace=1+2+3",
            HttpRequest.BodyPublishers.ofString(
                "ask=memory" + "&result=miss&evicted=&frames=".repeat(3)));
    assertThat(Json.MAPPER.readTree(reply.body()).path("memory")).hasSize(3);
  }

  @Test
  void theTerminalHasTheSameDrill() {
    String out =
        Cli.typing(
                "m\nm\nh\n?\n?\nm 0\ny\nq\n",
                "practice",
                "--frames",
                2,
                "--trace",
                "0 1 0 2",
                "--seed",
                1)
            .succeeded()
            .out()
            .replaceAll("\\s+", " ");
    assertThat(out)
        .containsSubsequence(
            "Is page 2 there?",
            "so LRU evicts 1",
            "Step 4 is wrong",
            "3 of 4 steps right",
            "aims at your last mistake");
    assertThat(Cli.typing("", "practice").succeeded().out()).contains("Step 1.");
  }
}
