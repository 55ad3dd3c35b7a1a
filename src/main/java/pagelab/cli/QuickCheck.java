package pagelab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import pagelab.answer.TableAnswer;
import pagelab.answer.TableReader;
import pagelab.answer.TableShape;
import pagelab.answer.UnreadableException;
import pagelab.exercise.block.Block;
import pagelab.exercise.block.Cell;
import pagelab.exercise.code.CodeCheck;
import pagelab.exercise.table.Scheme;
import pagelab.exercise.table.Table;
import pagelab.exercise.table.TableMarker;
import pagelab.io.BadInputException;
import pagelab.io.Limits;
import pagelab.io.NamedFile;
import pagelab.policy.Rule;
import pagelab.policy.Textbook;
import pagelab.policy.Trait;
import pagelab.render.PlainText;
import pagelab.sim.Setup;
import pagelab.text.Language;
import pagelab.text.Message;
import pagelab.text.Messages;
import pagelab.trace.Trace;

/**
 * Reads the usual form of {@code check} on a table without picocli, whose start takes longer than
 * the marking. Any other form, and any mistake in this one, is left to {@link CheckCommand}.
 */
final class QuickCheck {
  private static final Set<String> FLAGS =
      Set.of("--policy", "--frames", "--trace", "--preload", "--textbook", "--format", "--lang");

  private QuickCheck() {}

  /** The exit status, unless the arguments are not for it. */
  static OptionalInt run(Terminal terminal, String... args) {
    Map<String, String> flags = new HashMap<>();
    Map<String, String> settings = new LinkedHashMap<>();
    List<String> files = new ArrayList<>();
    boolean usual = args.length > 0 && args[0].equals("check");
    Iterator<String> words = Arrays.asList(args).subList(usual ? 1 : 0, args.length).iterator();
    while (usual && words.hasNext()) {
      String word = words.next();
      if (word.startsWith("-")) {
        String value = words.hasNext() ? words.next() : "-";
        int equals = value.indexOf('=');
        usual =
            !value.startsWith("-")
                && (word.equals("--set")
                    ? equals > 0
                        && settings.put(
                                value.substring(0, equals).strip(), value.substring(equals + 1))
                            == null
                    : FLAGS.contains(word) && flags.put(word, value) == null);
      } else {
        files.add(word);
      }
    }
    try {
      return usual && files.size() == 1 && !CodeCheck.takes(files.get(0))
          ? OptionalInt.of(check(terminal, flags, settings, Path.of(files.get(0))))
          : OptionalInt.empty();
    } catch (BadInputException | UnreadableException | IllegalArgumentException unusual) {
      return OptionalInt.empty();
    }
  }

  private static int check(
      Terminal terminal, Map<String, String> flags, Map<String, String> settings, Path answer) {
    // Nearly all the time goes on loading and linking. So another thread goes through the reader
    // and the wording once, while this one goes through the policy and the marker.
    Thread reader = new Thread(QuickCheck::rehearseReading);
    reader.setDaemon(true);
    reader.start();
    Textbook textbook = Textbook.named(flags.getOrDefault("--textbook", "none"), "");
    Rule rule =
        Rule.parse(
            textbook.policy(flags.getOrDefault("--policy", ""), ""),
            settings,
            textbook,
            RuleOptions::placeOf);
    int frames =
        Integer.parseInt(
            flags.getOrDefault("--frames", String.valueOf(ProblemOptions.USUAL_FRAMES)));
    Setup setup =
        new Setup(
                rule,
                rule.is(Trait.NO_FIXED_FRAMES) ? 0 : frames,
                Trace.pageList(flags.getOrDefault("--preload", ""), ""))
            .checked(RuleOptions::placeOf);
    Trace trace = Trace.parse(flags.getOrDefault("--trace", ""), "");
    setup.checkLength(trace.length(), RuleOptions::placeOf);
    Language language =
        Language.valueOf(
            flags.getOrDefault("--lang", textbook.language().code()).toUpperCase(Locale.ROOT));
    CheckReport report =
        new CheckReport(
            terminal,
            CheckReport.Output.valueOf(
                flags.getOrDefault("--format", "text").toUpperCase(Locale.ROOT)),
            Messages.in(language));
    rehearseMarking(setup);
    return report.print(answer, CheckReport.table(setup, trace, answer, Limits.DEFAULT));
  }

  private static void rehearseReading() {
    TableReader.read(
        NamedFile.of("", "page,result,evicted\n0,miss,\n1,miss,0\n"),
        new TableShape(List.of("0", "1"), 1, List.of(), Set.of("0", "1")));
    Block grid =
        new Block.Grid(
            List.of(Message.of("sheet.points", 1.0)), List.of(List.of(Cell.EMPTY)), false);
    new PlainText(Messages.in(Language.EN), false)
        .of(List.of(grid, Block.paragraph("sheet.own-problems")));
  }

  private static void rehearseMarking(Setup setup) {
    TableAnswer answer =
        new TableAnswer(List.of(new TableAnswer.Row(false, List.of(), null, null, null)), Map.of());
    TableMarker.mark(Table.plain(setup, Trace.parse("0")), Scheme.USUAL, answer, false);
  }
}
