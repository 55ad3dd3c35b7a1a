package pagelab.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pagelab.answer.UnreadableException;
import pagelab.course.ExerciseResult;
import pagelab.exercise.Brief;
import pagelab.exercise.Desk;
import pagelab.exercise.Mark;
import pagelab.exercise.Status;
import pagelab.exercise.block.Block;
import pagelab.exercise.table.Scheme;
import pagelab.exercise.table.Table;
import pagelab.exercise.table.TableMarker;
import pagelab.io.BadInputException;
import pagelab.io.Json;
import pagelab.io.Limit;
import pagelab.io.Limits;
import pagelab.io.NamedFile;
import pagelab.render.PlainText;
import pagelab.sandbox.Sandbox;
import pagelab.sim.Setup;
import pagelab.text.Language;
import pagelab.text.Message;
import pagelab.text.Messages;
import pagelab.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Marks one answer with no release. */
@Command(
    description = {
      "Check one answer, and say why it is wrong.",
      "On a handed-out folder, say only whether each answer is readable and complete.",
      "Exit status: 0 right, 1 wrong, 2 unreadable."
    },
    footer = "  pagelab check --policy lru --frames 3 --trace \"0 1 2 0 1 3 0 3 1 2 1\" answer.csv")
final class CheckCommand extends Subcommand {
  enum Output {
    TEXT,
    JSON
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "ANSWER",
      description =
          "A table; a policy in Java, with any helper classes; or, with no --policy, the folder"
              + " that you were handed.")
  private List<Path> answers;

  @Option(
      names = "--policy",
      paramLabel = "P",
      description = "The policy that the answer should follow.")
  private @Nullable String policy;

  @Mixin private ProblemOptions problem;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private Output output = Output.TEXT;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description = "The language of the feedback. Default: the textbook's.")
  private @Nullable Language language;

  @Mixin private SandboxFlags sandboxFlags;

  @Mixin private LimitOptions limitOptions;

  @Override
  public Integer call() {
    Messages messages = Messages.in(requireNonNullElse(language, problem.textbook().language()));
    if (policy == null && FolderCheck.takes(answers.get(0))) {
      return folder(answers.get(0));
    }
    if (policy == null) {
      throw new BadInputException(
          "check", "--policy is missing", "Name the policy, as in --policy lru.");
    }
    Mark mark;
    try {
      mark =
          answers.stream().anyMatch(CodeAnswer::is)
              ? code(policy, limitOptions.limits())
              : table(policy, limitOptions.limits());
    } catch (UnreadableException e) {
      mark = Mark.failed(Status.UNREADABLE, e.reason());
    }
    return report(mark, messages);
  }

  private int folder(Path given) {
    Limits limits = limitOptions.limits();
    try (Sandbox sandbox = sandboxFlags.open(limits, terminal())) {
      return new FolderCheck(terminal(), output, language).run(given, new Desk(limits, sandbox));
    }
  }

  private Mark code(String name, Limits limits) {
    try (Sandbox sandbox = sandboxFlags.open(limits, terminal())) {
      return CodeAnswer.mark(answers, name, problem, new Desk(limits, sandbox), terminal());
    }
  }

  private Mark table(String name, Limits limits) {
    if (answers.size() > 1) {
      throw new BadInputException(
          answers.get(1).toString(),
          "only one table can be checked at a time",
          "Leave this one out.");
    }
    Setup setup = problem.setup(name);
    Trace trace = problem.trace(terminal(), List.of(setup));
    limits.check(Limit.TABLE_LENGTH, trace.length(), "the trace");
    NamedFile file = NamedFile.read(answers.get(0), limits, Limit.ANSWER_BYTES);
    return TableMarker.mark(Table.plain(setup, trace), Scheme.USUAL, file, false);
  }

  private int report(Mark mark, Messages messages) {
    Path answer = answers.get(0);
    String id = String.valueOf(answer.getFileName()).replaceFirst("\\.[^.]*$", "");
    ExerciseResult result = ExerciseResult.of(Brief.alone(id, ""), mark, messages);
    boolean unread = mark.status() == Status.UNREADABLE || mark.status() == Status.MISSING;
    if (output == Output.JSON) {
      terminal().out().print(Json.text(result));
    } else if (!unread) {
      List<Block> blocks =
          new ArrayList<>(
              List.of(
                  new Block.Heading(Message.of("sheet.score", result.score(), result.max())),
                  new Block.Paragraph(mark.summary())));
      blocks.addAll(mark.details());
      terminal().out().print(new PlainText(messages, terminal().colour()).of(blocks));
    }
    if (unread) {
      terminal()
          .err()
          .println(
              "pagelab: "
                  + (mark.status() == Status.MISSING ? answer + ": " : "")
                  + result.feedback());
      return 2;
    }
    return mark.isRight() ? 0 : 1;
  }
}
