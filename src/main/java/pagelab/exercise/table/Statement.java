package pagelab.exercise.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import pagelab.exercise.block.Block;
import pagelab.exercise.block.Cell;
import pagelab.policy.Common;
import pagelab.policy.Rule;
import pagelab.policy.Setting;
import pagelab.policy.Snapshot;
import pagelab.policy.Trait;
import pagelab.sim.Setup;
import pagelab.text.Message;

/** States a memory in words: its policy, every convention that matters, and how it starts. */
public final class Statement {
  private Statement() {}

  /** "LRU with 3 frames", for use within a sentence. */
  public static Message name(Setup setup) {
    Message title = setup.rule().type().title();
    return setup.frames() == 0
        ? title
        : Message.of("table.policy-and-frames", title, setup.frames());
  }

  /** The rule, then the starting state. */
  public static List<Block> of(Setup setup, boolean writes) {
    Rule rule = setup.rule();
    List<Message> sentences = new ArrayList<>(rule.sentences());
    if (writes && !rule.is(Trait.M_BIT)) {
      sentences.add(Message.of("rule.m-bit"));
    }
    List<Setting<List<Long>>> given =
        Snapshot.LISTS.stream().filter(list -> !rule.settings().get(list).isEmpty()).toList();
    if (setup.preload().isEmpty()) {
      sentences.add(Message.of("table.starts-empty"));
    } else {
      sentences.add(
          Message.of(
              given.isEmpty() ? "table.starts-with" : "table.starts-as-shown", setup.preload()));
      addUnstated(rule, given, sentences);
    }

    List<Block> blocks = new ArrayList<>(List.of(new Block.Bullets(sentences)));
    if (!given.isEmpty()) {
      blocks.add(snapshot(setup, given));
    }
    return blocks;
  }

  private static void addUnstated(
      Rule rule, List<Setting<List<Long>>> given, List<Message> sentences) {
    if (!given.contains(Snapshot.LOADED)) {
      sentences.add(
          Message.of(
              Snapshot.isTimed(rule.settings())
                  ? "table.loaded-in-order"
                  : "table.loaded-before-start"));
    }
    if (!given.contains(Snapshot.LAST)) {
      sentences.add(Message.of("table.unused-since"));
    }
    if (rule.is(Trait.R_BIT) || rule.is(Trait.M_BIT)) {
      sentences.add(Message.of("table.others-clear"));
    }
    boolean countsAccesses = rule.type().ownSettings().contains(Common.WEIGHTS);
    if (countsAccesses && !given.contains(Snapshot.COUNT)) {
      sentences.add(Message.of("table.counted-once"));
    }
  }

  private static Block snapshot(Setup setup, List<Setting<List<Long>>> given) {
    List<Message> labels =
        new ArrayList<>(List.of(Message.of("table.frame-number"), Message.of("table.page")));
    given.forEach(list -> labels.add(Message.of("table." + list.name())));
    List<List<Cell>> rows = new ArrayList<>();
    for (int frame = 0; frame < setup.preload().size(); frame++) {
      List<Cell> row =
          new ArrayList<>(List.of(Cell.given(frame), Cell.given(setup.preload().get(frame))));
      for (Setting<List<Long>> list : given) {
        long value = setup.rule().settings().get(list).get(frame);
        OptionalLong limit = setup.rule().counterLimit();
        // A counter of fixed width is shifted, so it is shown in binary with its leading zeros.
        row.add(
            Cell.of(
                list == Snapshot.COUNT && limit.isPresent()
                    ? Long.toBinaryString(value + limit.getAsLong() + 1).substring(1)
                    : value));
      }
      rows.add(row);
    }
    return new Block.Grid(labels, rows, false);
  }
}
