package pagelab.answer;

import java.util.ArrayList;
import java.util.List;
import pagelab.text.Message;

/**
 * One cell with its place, for messages.
 *
 * @param column from 1
 * @param loose see {@link Cells.Row#loose()}
 */
record Cell(String file, int row, int column, String text, boolean loose) {
  static Cell of(Cells cells, int rowIndex, int columnIndex) {
    Cells.Row row = cells.rows().get(rowIndex);
    return new Cell(
        cells.file(), row.number(), columnIndex + 1, row.cell(columnIndex), row.loose());
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  Cell with(String other) {
    return new Cell(file, row, column, other, loose);
  }

  /** A refusal whose message gets this place as {0}, this text as {1}, and then the rest. */
  UnreadableException refuse(String key, Object... more) {
    List<Object> args = new ArrayList<>();
    args.add(Message.of("answer.place", file, row, column));
    args.add(Typing.quote(text));
    args.addAll(List.of(more));
    return new UnreadableException(new Message(key, args));
  }
}
