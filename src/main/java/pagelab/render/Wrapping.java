package pagelab.render;

import java.util.ArrayList;
import java.util.List;
import pagelab.exercise.block.Blank;
import pagelab.exercise.block.Block;
import pagelab.exercise.block.Cell;
import pagelab.text.Columns;
import pagelab.text.Message;
import pagelab.text.Messages;

/**
 * Cuts a long grid into pieces of nearly equal size that each fit a page, with the labels repeated.
 */
final class Wrapping {
  /** A cell's borders and padding, in characters. */
  private static final int PADDING = 2;

  private Wrapping() {}

  /**
   * The pieces.
   *
   * @param width the characters across a page, which bound a horizontal grid
   * @param height the lines down a page, which bound a vertical one
   */
  static List<Block.Grid> of(Block.Grid grid, Messages messages, int width, int height) {
    int size = grid.rows().size();
    int most;
    if (grid.horizontal()) {
      int labels =
          grid.labels().stream()
              .mapToInt(label -> Columns.width(messages.text(label)))
              .max()
              .orElse(0);
      int widest =
          grid.rows().stream()
              .flatMap(List::stream)
              .mapToInt(cell -> width(cell, messages))
              .max()
              .orElse(0);
      most = Math.max(1, (width - labels - PADDING) / (widest + PADDING));
    } else {
      boolean prose =
          grid.rows().stream()
              .flatMap(List::stream)
              .anyMatch(cell -> cell.look() == Cell.Look.PROSE);
      most = prose ? height / 4 * 3 : height;
    }
    if (size <= most) {
      return List.of(grid);
    }
    int pieces = (size + most - 1) / most;
    int each = (size + pieces - 1) / pieces;
    List<Block.Grid> grids = new ArrayList<>();
    for (int from = 0; from < size; from += each) {
      grids.add(
          new Block.Grid(
              grid.labels(),
              grid.rows().subList(from, Math.min(size, from + each)),
              grid.horizontal()));
    }
    return grids;
  }

  private static int width(Cell cell, Messages messages) {
    Blank blank = cell.blank();
    if (blank != null) {
      return blank.input() == Blank.Input.TEXT ? 7 : 3;
    }
    Message aside = cell.aside();
    return Columns.width(messages.text(cell.text()))
        + (aside == null ? 0 : 1 + Columns.width(messages.text(aside)));
  }
}
