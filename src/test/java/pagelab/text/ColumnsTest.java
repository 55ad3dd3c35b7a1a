package pagelab.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

final class ColumnsTest {
  @Test
  void padsChineseToTheSameColumnAsEnglish() {
    assertThat(Columns.pad("缺页", 6) + Columns.pad("miss", 6) + Columns.pad("too long", 6))
        .isEqualTo("缺页  miss  too long");
  }

  @Test
  void hangsLaterLinesUnderTheFirst() {
    assertThat(Columns.wrap("- ", "one two three unbreakable", 9))
        .isEqualTo("- one two\n  three\n  unbreakable");
  }

  @Test
  void breaksChineseBetweenCharactersButNotBeforeAStop() {
    assertThat(Columns.wrap("", "淘汰页面。命中", 8)).isEqualTo("淘汰页\n面。命中");
  }
}
