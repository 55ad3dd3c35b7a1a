package pagelab.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagelab.Sets;
import pagelab.web.Visitor.Page;

class DeliveryTest {
  @TempDir Path folder;
  private Site site;
  private Page marks;
  private final Visitor teacher = Site.visitor();
  private final Visitor student = Site.visitor();

  @BeforeEach
  void open() {
    site = new Site(folder, Sets.yaml(Site.TABLE));
    marks = site.connect(teacher, "c1");
  }

  @AfterEach
  void close() {
    site.close();
  }

  @Test
  void deepLinkingReturnsTheSetWithItsColumn() {
    Page picked =
        teacher.submit(
            site.launch(teacher, site.platform.deepLinking("t1", "c1")),
            "main form",
            Map.of("set", "hw"));
    teacher.submit(picked, "#return", Map.of());
    JsonNode reply = site.platform.deepLinks.get(0);
    assertThat(reply.path(TestPlatform.LINKING + "data").asText()).isEqualTo("opaque");
    JsonNode item = reply.path(TestPlatform.LINKING + "content_items").get(0);
    assertThat(item.at("/custom/pagelab_set").asText()).isEqualTo("hw");
    assertThat(item.at("/lineItem/scoreMaximum").asDouble()).isEqualTo(10);
  }

  @Test
  void afterAnOutageTheLmsEndsWithTheNewestScore() {
    site.platform.outage = 503;
    Page sheet = site.launch(student, "s1", "c1");
    student.submit(sheet, Site.FORM, Site.table("3"));
    Site.awaitText(teacher, marks.url(), "Trying again (HTTP 503");
    student.submit(sheet, Site.FORM, Site.table("0"));
    Site.awaitText(student, sheet.url(), "10 / 10");
    site.platform.accessToken = "token-2";
    site.platform.outage = 0;
    site.awaitGrade("s1", 10);
    assertThat(site.platform.scores).hasSize(1);
    Site.awaitText(teacher, marks.url(), "Delivered");
  }

  @Test
  void aRefusalIsShownAndCanBeSentAgainAndAnOverrideFollows() {
    site.platform.outage = 400;
    student.submit(site.launch(student, "s1", "c1"), Site.FORM, Site.table("3"));
    Page refused = Site.awaitText(teacher, marks.url(), "Refused (HTTP 400");
    site.platform.outage = 0;
    teacher.submit(refused, "main form", Map.of("action", "resend"));
    site.awaitGrade("s1", 6.5);
    teacher.submit(
        teacher.follow(refused, "[data-student] a"),
        Site.FORM,
        Map.of("action", "override", "score", "8", "reason", "appeal"));
    site.awaitGrade("s1", 8);
  }

  @Test
  void afterKill9EveryAcknowledgedSubmissionIsMarkedAndDelivered() throws Exception {
    String keys = teacher.get(site.url() + "/lti/jwks").body();
    site.stop();
    site.platform.outage = 503;
    Process server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "pagelab.cli.Main",
                "serve",
                "--port",
                "0",
                "--data",
                site.data.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      site.platform.tool = server.inputReader().readLine().replaceAll(".* |/$", "");
      Map<Visitor, Page> sheets = new LinkedHashMap<>();
      for (int i = 0; i < 8; i++) {
        Visitor visitor = Site.visitor();
        sheets.put(visitor, site.launch(visitor, "s" + i, "c1"));
      }
      sheets.entrySet().parallelStream()
          .forEach(
              sheet ->
                  assertThat(
                          sheet
                              .getKey()
                              .sending("Accept", "text/plain")
                              .submit(sheet.getValue(), Site.FORM, Site.table("3"))
                              .body())
                      .isEqualTo("Submitted."));
    } finally {
      server.destroyForcibly().waitFor();
    }
    site.clock.advance(Duration.ofSeconds(20));
    site.start(ServerOptions.local(site.data));
    site.platform.outage = 0;
    IntStream.range(0, 8).forEach(i -> site.awaitGrade("s" + i, 6.5));
    assertThat(teacher.get(site.url() + "/lti/jwks").body()).isEqualTo(keys);
  }
}
