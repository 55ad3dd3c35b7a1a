package pagelab.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.SignedJWT;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagelab.Sets;
import pagelab.io.Limit;
import pagelab.io.Limits;
import pagelab.sandbox.SandboxOptions;
import pagelab.web.Visitor.Page;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RefusalsTest {
  private Site site;

  @BeforeAll
  void open(@TempDir Path folder) {
    site = new Site(folder, Sets.yaml(Site.TABLE));
    site.connect(Site.visitor(), "c1");
    site.connect(Site.visitor(), "c2");
  }

  @AfterAll
  void close() {
    site.close();
  }

  private Map<String, Object> claims() {
    return site.platform.launch("s1", "c1", "hw");
  }

  private static void assertRefused(Page page, int status, String reason) {
    assertThat(page.status()).as(page.text()).isEqualTo(status);
    assertThat(page.find("#reason").text()).contains(reason);
    assertThat(page.headers().allValues("Set-Cookie"))
        .noneMatch(cookie -> cookie.startsWith("pagelab_session"));
  }

  @Test
  void aSoundLaunchGetsIn() {
    assertThat(site.launch(Site.visitor(), claims()).text()).contains("Run LRU with 3 frames");
  }

  @ParameterizedTest
  @CsvSource({
    "iss, https://other.example, another issuer",
    "aud, tool-2, another tool",
    "nonce, stolen, another sign-in",
    TestPlatform.CORE + "deployment_id, d2, deployment d2",
    TestPlatform.CORE + "target_link_uri, https://other.example, another address"
  })
  void aWrongClaim(String claim, String value, String reason) {
    Map<String, Object> claims = claims();
    claims.put(claim, value);
    assertRefused(site.launch(Site.visitor(), claims), 401, reason);
  }

  @Test
  void anExpiredToken() {
    Map<String, Object> claims = claims();
    claims.put("iat", site.clock.instant().getEpochSecond() - 1000);
    claims.put("exp", site.clock.instant().getEpochSecond() - 900);
    assertRefused(site.launch(Site.visitor(), claims), 401, "expired");
  }

  @Test
  void aBadSignature() throws Exception {
    Visitor visitor = Site.visitor();
    Page form = visitor.get(site.platform.login(claims()));
    Map<String, Object> signed =
        SignedJWT.parse(form.fields("form").get("id_token")).getPayload().toJSONObject();
    assertRefused(
        visitor.submit(
            form,
            "form",
            Map.of("id_token", TestPlatform.sign(signed, TestPlatform.newKey("first")))),
        401,
        "not signed");
  }

  @Test
  void aReplayedLaunchAndAReplayedNonce() {
    Visitor visitor = Site.visitor();
    Page first = visitor.get(site.platform.login(claims()));
    assertThat(visitor.submit(first, "form", Map.of()).status()).isEqualTo(200);
    assertRefused(visitor.submit(first, "form", Map.of()), 401, "has been used");
    assertRefused(
        visitor.submit(
            visitor.get(site.platform.login(claims())),
            "form",
            Map.of("id_token", first.fields("form").get("id_token"))),
        401,
        "another sign-in");
  }

  @Test
  void aMissingStateAndOneFromAnotherBrowser() {
    Visitor visitor = Site.visitor();
    Page form = visitor.get(site.platform.login(claims()));
    assertRefused(
        visitor.submit(form, "form", Map.of("state", "")), 401, "not begun in this browser");
    assertRefused(Site.visitor().submit(form, "form", Map.of()), 401, "not begun in this browser");
  }

  @Test
  void aStudentOnAStaffPageOrOnAnothersWork() {
    site.launch(Site.visitor(), "s2", "c1");
    Page marks = site.launch(Site.visitor(), "t1", "c1");
    Visitor student = Site.visitor();
    Page sheet = site.launch(student, "s1", "c1");
    String work = marks.find("[data-student$=s2] a").absUrl("href");
    for (String url :
        List.of(marks.url(), marks.url() + "/report", marks.url() + "/gradebook.csv", work)) {
      assertRefused(student.get(url), 403, "course staff");
    }
    assertRefused(
        student.post(
            work,
            Map.of(
                "_token",
                sheet.fields(Site.FORM).get("_token"),
                "action",
                "override",
                "exercise",
                "t1",
                "score",
                "10",
                "reason",
                "x")),
        403,
        "course staff");
    assertRefused(site.launch(student, site.platform.deepLinking("s1", "c1")), 403, "course staff");
  }

  @Test
  void staffOfAnotherCourse() {
    site.launch(Site.visitor(), "s1", "c1");
    Page marks = site.launch(Site.visitor(), "t1", "c1");
    String work = marks.find("[data-student$=s1] a").absUrl("href");
    Visitor outsider = Site.visitor();
    String own = site.launch(outsider, "t2", "c2").url();
    assertRefused(outsider.get(marks.url()), 403, "not signed in to this course");
    assertRefused(
        outsider.get(own.replace("/marks", work.substring(work.indexOf("/work/")))),
        404,
        "no such page");
    assertThat(
            outsider
                .submit(site.launch(outsider, "t3", "c3"), "main form", Map.of("code", "guess"))
                .status())
        .isEqualTo(403);
  }

  @Test
  void aCrossSiteFormPost() {
    Visitor student = Site.visitor();
    Page sheet = site.open(student, "s002");
    assertRefused(
        student.submit(sheet, Site.FORM, Map.of("_token", "guess")), 403, "did not come from");
    assertRefused(
        student.sending("Origin", "https://other.example").submit(sheet, Site.FORM, Map.of()),
        403,
        "did not come from");
    assertRefused(
        student.sending("Sec-Fetch-Site", "cross-site").submit(sheet, Site.FORM, Map.of()),
        403,
        "did not come from");
  }

  @Test
  void anyoneWhoIsNotSignedIn() {
    Page sheet = site.open(Site.visitor(), "s002");
    assertRefused(Site.visitor().submit(sheet, Site.FORM, Site.table("0")), 401, "not signed in");
    assertRefused(Site.visitor().get(site.url() + "/join/guess"), 404, "personal link");
  }

  @Test
  void tooLargeABodyAndTooManyRequests(@TempDir Path data) {
    try (Server server =
        Server.start(
            new ServerOptions(
                "127.0.0.1",
                0,
                data,
                null,
                3,
                new Limits(Map.of(Limit.ANSWER_BYTES, 2048L)),
                SandboxOptions.DEFAULT,
                false,
                1))) {
      Visitor visitor = Site.visitor();
      assertRefused(
          visitor.post(server.url() + "/practice/ask", Map.of("x", "y".repeat(3000))),
          413,
          "limit of 2 KB");
      assertThat(Stream.generate(() -> visitor.get(server.url()).status()).limit(4))
          .containsExactly(200, 200, 429, 429);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, , false, IF_AVAILABLE",
    "0.0.0.0, , false, REQUIRED",
    "127.0.0.1, https://pagelab.example, false, REQUIRED",
    "0.0.0.0, , true, IF_AVAILABLE"
  })
  void codeWithoutBubblewrapBeyondLoopback(
      String host, String proxy, boolean optedOut, SandboxOptions.Bubblewrap expected) {
    ServerOptions options =
        new ServerOptions(
            host, 0, site.data, proxy, 1, Limits.DEFAULT, SandboxOptions.DEFAULT, optedOut, 1);
    assertThat(options.confinement(options.isExposed(proxy)).bubblewrap()).isEqualTo(expected);
  }
}
