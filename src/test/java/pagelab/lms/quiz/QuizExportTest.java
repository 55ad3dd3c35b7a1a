package pagelab.lms.quiz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagelab.Cli;
import pagelab.Sets;
import pagelab.io.Limit;
import pagelab.io.Limits;
import pagelab.io.NamedFile;
import pagelab.io.SafeZip;
import pagelab.policy.Rule;
import pagelab.sim.Run;
import pagelab.sim.Setup;
import pagelab.sim.Step;
import pagelab.trace.Trace;

class QuizExportTest {
  private static final String YAML =
      Sets.yaml(
          "id: t1, kind: table, policy: lru, frames: 3, trace: 0 1 2 0 1 3 0 3 1 2 1, prompt:"
              + " '{1:SA:=x} [evicted_6] <b> ]]>'",
          "id: t2, kind: table, policy: opt, frames: 3, fair: false, trace: {length: 12}",
          "id: t3, kind: table, policy: opt, frames: 3, trace: 1 1 2 3 4",
          "id: r1, kind: table, policy: random, frames: 2, fair: false, trace: {length: 12}",
          "id: a1, kind: access-time",
          "id: w1, kind: working-set",
          "id: b1, kind: belady, policy: fifo, frames: 3",
          "id: c1, kind: code, policy: lru");

  @TempDir static Path folder;

  @BeforeAll
  static void generate() {
    Sets.generate(folder, YAML, "s001 s002 s003 s004").succeeded();
  }

  private static Path export(String system) {
    Cli run =
        Cli.run(
                "export",
                folder.resolve("release"),
                "--to",
                system,
                "--out",
                folder.resolve(system))
            .succeeded();
    assertThat(run.err())
        .contains(
            "t3 cannot be exported: step 5 has several right victims",
            "r1 cannot",
            "b1 cannot",
            "c1 cannot be exported: code");
    assertThat(run.out()).contains("t1: 1 variant\n", "t2: 4 variants");
    return folder.resolve(system);
  }

  private static Document xml(NamedFile file) throws Exception {
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(file.bytes()));
    return Jsoup.parse(file.text(), Parser.xmlParser());
  }

  @Test
  void moodleGetsOneRightOptionInEachGapAndNoGapFromUsersText() throws Exception {
    Document quiz = xml(NamedFile.read(export("moodle")));
    assertThat(quiz.select("category")).hasSize(4);
    List<String> texts = quiz.select("questiontext").eachText();
    assertThat(
            Pattern.compile("\\{\\d+:\\w+:[^}]*?=([^~}]*)")
                .matcher(texts.get(0))
                .results()
                .map(gap -> gap.group(1))
                .collect(Collectors.joining(" ")))
        .isEqualTo("miss - miss - miss - hit - hit - miss 2 hit - hit - hit - miss 0 hit -");
    assertThat(texts.get(0)).contains("&lt;b&gt;").doesNotContain("A slip costs once", "Frame 0");
    for (String text : texts.subList(1, 5)) {
      assertThat(
              Run.of(
                      Setup.of(Rule.of("opt"), 3),
                      Trace.parse(Jsoup.parse(text).selectFirst("pre").text()))
                  .steps())
          .flatExtracting(Step::decisions)
          .allMatch(decision -> decision.legal().size() == 1);
    }
  }

  @Test
  void canvasPicksOneOfEachGroup() throws Exception {
    List<NamedFile> files =
        SafeZip.unpack(
            NamedFile.read(export("canvas")), name -> true, Limits.DEFAULT, Limit.ANSWER_BYTES);
    assertThat(xml(files.get(0)).select("file").eachAttr("href"))
        .containsExactlyInAnyOrder(files.get(1).name(), files.get(2).name());
    assertThat(xml(files.get(1)).selectFirst("points_possible").text()).isEqualTo("40");
    Document quiz = xml(files.get(2));
    assertThat(quiz.select("selection_number").eachText()).containsExactly("1", "1", "1", "1", "1");
    Element table = quiz.selectFirst("item");
    assertThat(table.selectFirst("mattext").text()).containsOnlyOnce("[evicted_6]");
    assertThat(
            table
                .selectFirst(
                    "response_label[ident="
                        + table.selectFirst("varequal[respident=response_evicted_6]").text()
                        + "]")
                .text())
        .isEqualTo("2");
    assertThat(quiz.select("fieldentry").eachText())
        .contains(
            "multiple_dropdowns_question",
            "numerical_question",
            "fill_in_multiple_blanks_question");
  }
}
