package pagelab.answer;

import java.util.List;

/**
 * A column of a table that runs down the page, or a row of one that runs across.
 *
 * @param label blank if it has none
 * @param cells one for each reference
 */
record Series(Cell label, Role role, List<Cell> cells) {
  Series as(Role other) {
    return new Series(label, other, cells);
  }

  List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).toList();
  }

  boolean isBlank() {
    return cells.stream().allMatch(Cell::isBlank);
  }

  /** The cell for a message about the whole series to point at. */
  Cell first() {
    return label.isBlank() && !isBlank() ? filled().get(0) : label;
  }
}
