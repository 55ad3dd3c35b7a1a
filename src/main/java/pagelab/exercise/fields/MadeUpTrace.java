package pagelab.exercise.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pagelab.exercise.Entry;
import pagelab.exercise.SetNode;
import pagelab.exercise.block.Blank;
import pagelab.exercise.block.Block;
import pagelab.exercise.block.Cell;
import pagelab.exercise.table.Statement;
import pagelab.io.BadInputException;
import pagelab.policy.Common;
import pagelab.policy.Rule;
import pagelab.sim.Setup;
import pagelab.text.Message;
import pagelab.trace.Reference;
import pagelab.trace.Trace;

/**
 * What the kinds share in which the student writes the trace.
 *
 * @param length the number of references, or the most
 * @param pages the most different pages; 0 for any number
 * @param prefix how the student's trace must begin; may be empty
 */
public record MadeUpTrace(int length, int pages, String prefix) {
  public static final String BLANK = "trace";
  public static final String OBSTACLE = "many traces are right, and each has to be simulated";

  /** Reads the rule, refusing settings that name pages, since the student chooses the names. */
  public static Rule rule(Entry entry) {
    Rule rule = StatedRule.determined(entry.rule(), entry.node().get("policy"));
    for (String name : rule.conventions().keySet()) {
      if (name.matches("locked|prefetch|weights|now|hand|init\\..*")) {
        throw new BadInputException(
            entry.placeOf(name),
            name + " cannot apply to a trace that the student writes",
            "Remove it.");
      }
    }
    return rule.settings().get(Common.COUNT) == Common.Count.ALL
        ? rule
        : rule.with(Common.COUNT, Common.Count.ALL);
  }

  /** How many references each student is given: a number, or {@code true} for the usual. */
  public static int prefixLength(SetNode exercise, int usual, int length) {
    if (exercise.text("prefix", "").matches("(?i)true|false|yes|no")) {
      return exercise.flag("prefix", false) ? Math.min(usual, length - 1) : 0;
    }
    return exercise.number("prefix", 0, length - 1, 0);
  }

  public static Trace of(int[] pages) {
    return Trace.ofNumbers(Arrays.stream(pages).map(page -> Reference.of(page, false)).toArray());
  }

  public static String start(int[] pages, int length) {
    return Arrays.stream(pages)
        .limit(length)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  /** The task, any prefix, and the rule. */
  public List<Block> statement(Message task, Setup setup) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(task)));
    if (!prefix.isEmpty()) {
      blocks.addAll(List.of(Block.paragraph("fields.prefix"), new Block.Listing(prefix)));
    }
    blocks.addAll(Statement.of(setup, false));
    return blocks;
  }

  public static Block.Field blank() {
    return new Block.Field(Message.of("fields.trace"), Cell.blank(BLANK, Blank.Input.LINE));
  }

  /** The term of the question that a trace breaks, its length aside. */
  public Optional<Message> breach(Trace trace) {
    if (pages > 0 && trace.pages().size() > pages) {
      return Optional.of(Message.of("fields.too-many-pages", trace.pages().size(), pages));
    }
    return (trace + " ").startsWith(prefix.isEmpty() ? "" : prefix + " ")
        ? Optional.empty()
        : Optional.of(Message.of("fields.other-prefix", prefix));
  }
}
