package pagelab.exercise.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagelab.answer.TableAnswer;
import pagelab.exercise.block.Block;
import pagelab.exercise.block.Cell;
import pagelab.io.Names;
import pagelab.sim.Decision;
import pagelab.sim.Step;
import pagelab.text.Message;
import pagelab.trace.Pages;

/** Words the verdict on a table, and shows the table as it was read with its wrong cells marked. */
final class TableFeedback {
  private final Table table;
  private final Scheme scheme;
  private final List<Walk.Line> lines;
  private final Tally tally;
  private final TotalsCheck totals;
  private final int answered;

  TableFeedback(Table table, Scheme scheme, Walk walk, TotalsCheck totals, int answered) {
    this.table = table;
    this.scheme = scheme;
    this.lines = walk.lines();
    this.tally = walk.tally();
    this.totals = totals;
    this.answered = answered;
  }

  Message summary(@Nullable Integer firstError, Optional<Diagnosis> diagnosis) {
    List<Message> sentences = new ArrayList<>();
    if (firstError == null) {
      sentences.add(Message.of("table.right"));
    } else {
      sentences.add(Message.of("table.first-error", firstError, step(firstError - 1).word()));
      sentences.add(explain(firstError - 1));
      diagnosis.ifPresent(
          found ->
              sentences.addAll(
                  List.of(found.mistake().belief(), Message.of("table.shows-at", found.step()))));
      if (tally.cells(Ask.EVICTIONS) > 0
          && answered > 0
          && lines.stream().allMatch(line -> line.evicted().isEmpty())) {
        sentences.add(Message.of("table.no-victims"));
      }
      if (answered < lines.size() && firstError <= answered) {
        sentences.add(Message.of("table.stops", answered, lines.size()));
      }
    }
    totals.wrong().forEach(total -> sentences.add(totals.explain(total)));
    if (totals.confused()) {
      sentences.add(Message.of("mistake." + TotalsCheck.CONFUSED));
    }
    return Message.sentences(sentences);
  }

  List<Block> details(boolean horizontal) {
    List<Block> blocks = new ArrayList<>();
    boolean flawless = lines.stream().allMatch(line -> line.wrong().isEmpty());
    blocks.add(Block.paragraph(flawless ? "table.as-read" : "table.as-read-wrong"));
    blocks.add(grid(horizontal));
    if (!totals.fields().isEmpty()) {
      blocks.add(new Block.Fields(totals.fields()));
    }
    List<Message> later =
        IntStream.range(0, answered)
            .filter(i -> !lines.get(i).wrong().isEmpty())
            .skip(1)
            .mapToObj(i -> Message.of("table.at-step", i + 1, explain(i)))
            .toList();
    if (!later.isEmpty()) {
      blocks.add(new Block.Heading(Message.of("table.later-errors")));
      blocks.add(new Block.Bullets(later));
    }
    if (!tally.isFlawless()) {
      List<Message> counts =
          Arrays.stream(Ask.values())
              .filter(part -> table.asks(part) && tally.cells(part) > 0)
              .map(
                  part ->
                      Message.of(
                          "table.count",
                          Message.of("table.part." + Names.of(part)),
                          tally.right(part),
                          tally.cells(part)))
              .toList();
      blocks.add(
          Block.paragraph(
              "table.counts", counts, Message.of("table.mode." + Names.of(scheme.mode()))));
    }
    return blocks;
  }

  private Step step(int index) {
    return requireNonNull(lines.get(index).step());
  }

  /** Why a row is wrong, in terms of the student's own memory. */
  Message explain(int index) {
    Walk.Line line = lines.get(index);
    Step step = step(index);
    if (line.row().isBlank()) {
      return Message.of(index < answered ? "table.row-blank" : "table.rows-end");
    }
    List<Message> sentences = new ArrayList<>();
    List<String> before = line.before().stream().sorted(Pages.ORDER).toList();
    Object memory = before.isEmpty() ? Message.of("table.nothing") : before;
    if (line.wrong().contains(Ask.RESULTS)) {
      sentences.add(
          Message.of(line.verdict().hit() ? "table.is-hit" : "table.is-miss", step.page(), memory));
    }
    if (line.wrong().contains(Ask.EVICTIONS)) {
      explainEvictions(line, step, memory, sentences);
    }
    if (line.wrong().contains(Ask.BITS)
        || (line.wrong().contains(Ask.FRAMES) && sentences.isEmpty())) {
      sentences.add(Message.of("table.frames-wrong", rightFrames(step)));
    }
    if (line.wrong().contains(Ask.HAND)) {
      sentences.add(Message.of("table.hand-wrong", step.state().hand()));
    }
    if (line.wrong().contains(Ask.WRITE_BACKS)) {
      sentences.add(
          Message.of(step.writeBacks() > 0 ? "table.write-back-due" : "table.no-write-back"));
    }
    return Message.sentences(sentences);
  }

  private void explainEvictions(Walk.Line line, Step step, Object memory, List<Message> sentences) {
    List<String> absent =
        line.evicted().stream().filter(page -> !line.before().contains(page)).toList();
    if (line.verdict().due() == 0 && table.setup().frames() > 0) {
      sentences.add(
          Message.of(line.verdict().hit() ? "table.hit-evicts-nothing" : "table.free-frame"));
    } else if (!absent.isEmpty()) {
      sentences.add(Message.of("table.victim-absent", absent, memory));
    } else if (line.evicted().isEmpty()) {
      sentences.add(
          Message.of(table.setup().frames() > 0 ? "table.must-evict" : "table.must-release"));
    } else {
      sentences.add(
          Message.of(
              line.verdict().due() == 0 ? "table.nothing-leaves" : "table.you-evicted",
              line.evicted(),
              memory));
    }
    for (Decision decision : step.decisions()) {
      if (decision.legal().stream().noneMatch(line.evicted()::contains)) {
        sentences.add(WorkedRun.reason(decision));
      }
    }
  }

  private String rightFrames(Step step) {
    return MemoryText.asAsked(table, step.state()).stream()
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private Block grid(boolean horizontal) {
    boolean frames =
        table.asks(Ask.FRAMES) || lines.stream().anyMatch(line -> line.row().frames() != null);
    List<Message> labels =
        new ArrayList<>(
            List.of(
                Message.of("table.step"),
                Message.of("table.page"),
                Message.of("table.result"),
                Message.of("table.evicted"),
                Message.of(frames ? "table.frames" : "table.your-memory")));
    if (table.asks(Ask.HAND)) {
      labels.add(Message.of("table.hand"));
    }
    if (table.asks(Ask.WRITE_BACKS)) {
      labels.add(Message.of("table.write-back"));
    }
    return new Block.Grid(
        labels,
        IntStream.range(0, lines.size()).mapToObj(i -> cells(i, frames)).toList(),
        horizontal);
  }

  private List<Cell> cells(int index, boolean frames) {
    Walk.Line line = lines.get(index);
    Step step = step(index);
    List<Cell> cells = new ArrayList<>(List.of(Cell.given(step.number()), Cell.given(step.word())));
    if (index >= answered) {
      cells.addAll(
          Collections.nCopies(
              3 + (table.asks(Ask.HAND) ? 1 : 0) + (table.asks(Ask.WRITE_BACKS) ? 1 : 0),
              Cell.EMPTY));
      return cells;
    }
    Boolean hit = line.hit();
    cells.add(
        cell(
            line,
            Ask.RESULTS,
            hit == null ? "" : WorkedRun.result(hit),
            WorkedRun.result(line.verdict().hit())));
    cells.add(
        cell(line, Ask.EVICTIONS, String.join(" ", line.evicted()), rightVictims(line, step)));
    if (frames) {
      String written =
          requireNonNullElse(line.row().frames(), List.<TableAnswer.Slot>of()).stream()
              .map(slot -> MemoryText.of(slot.page(), slot.referenced(), slot.dirty()))
              .collect(Collectors.joining(" "))
              .strip();
      cells.add(
          cell(
              line,
              line.wrong().contains(Ask.BITS) ? Ask.BITS : Ask.FRAMES,
              written,
              rightFrames(step)));
    } else {
      cells.add(
          Cell.of(
              step.state().slots().stream()
                  .map(slot -> MemoryText.withBits(slot, table.rule()))
                  .collect(Collectors.joining(" "))
                  .strip()));
    }
    if (table.asks(Ask.HAND)) {
      cells.add(cell(line, Ask.HAND, Objects.toString(line.row().hand(), ""), step.state().hand()));
    }
    if (table.asks(Ask.WRITE_BACKS)) {
      Boolean written = line.row().writeBack();
      cells.add(
          cell(
              line,
              Ask.WRITE_BACKS,
              written == null ? "" : WorkedRun.yesOrNo(written),
              WorkedRun.yesOrNo(step.writeBacks() > 0)));
    }
    return cells;
  }

  private static Object rightVictims(Walk.Line line, Step step) {
    if (step.decisions().isEmpty()) {
      return line.verdict().due() == 0 ? Message.of("table.none") : Message.of("table.a-page");
    }
    return step.decisions().stream()
        .map(decision -> String.join("/", decision.legal()))
        .collect(Collectors.joining(" "));
  }

  private static Cell cell(Walk.Line line, Ask part, Object written, Object right) {
    return line.wrong().contains(part) ? Cell.wrong(written, right) : Cell.of(written);
  }
}
