package pagelab.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pagelab.io.BadInputException;

class TraceFileTest {
  private final List<String> warnings = new ArrayList<>();

  private String read(byte[] bytes, TraceFormat format) {
    return TraceFile.open(new ByteArrayInputStream(bytes), "t", 0, format, warnings::add)
        .whole()
        .toString();
  }

  private String read(String text, TraceFormat format) {
    return read(text.getBytes(UTF_8), format);
  }

  private String read(String text) {
    return read(text, TraceFormat.DETECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7\n10:w\n2\n",
        "7\r\n10:w\r\n2",
        "7\r10:W\r2\r",
        "\uFEFF# a comment\n\n7 # first\n\n10w\n 2 \n",
        "7 R\n10 W\n2 R\n",
        "r 7\nw 10\nr 2\n",
        "R:7\nW: 10\nR:2\n",
        "7\n10 write\n2\n",
        "0x7,R\n0xA,W\n0X2,R\n",
        "7 10:w 2",
        "[7, 10:w, 2]\n",
        "7 10:w\n2\n",
        "７、１０：ｗ、２",
        "7.0\tread\n10.00\twrite\n2.0\tread\n",
        "page\n7\n10:w\n2\n",
        "Trace 3 of 2026\n\n7\n10:w\n2\n",
        "time,Page Number,op\n1,7,R\n2,10,W\n3,2,R\n",
        "My trace;;\n;;\n\"time\";\"PAGE\";\"write\"\n1;\"7\";0\n2;\"10\";1\n3;\"2\";0\n;;\n",
        "sep=;\ntime;page;is_write\n1;7;FALSE\n2;10;TRUE\n3;2;FALSE\n",
        "note,page,op\n\"a, b\",7,load\n,10,store\nc,2,load\n",
        "序号,页号,读写\n1,7,读\n2,10,写\n3,2,读\n",
        "ls read 7\nls write 10\ncat read 2\n"
      })
  void readsEveryUsualLayout(String text) {
    assertThat(read(text)).isEqualTo("7 10:w 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "GBK"})
  void readsEveryUsualEncoding(String charset) {
    String text = "序号,页号\n" + "1,7\n2,8\n".repeat(20_000);
    assertThat(read(text.getBytes(Charset.forName(charset)), TraceFormat.DETECTED))
        .isEqualTo("7 8 ".repeat(20_000).strip());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A\nR:w\nB\n",
        "A R:w B",
        "page\nA\nR:w\nB",
        "A R\nR W\nB R",
        "My trace\nA\nR:w\nB"
      })
  void readsNames(String text) {
    assertThat(read(text)).isEqualTo("A R:w B");
  }

  @Test
  void turnsAddressesOf64BitsIntoPages() {
    TraceFormat paged = TraceFormat.DETECTED.withPageSize(4096);
    assertThat(read("4095\n4096\n0xffffffffffffffff\n18446744073709551615\n", paged))
        .isEqualTo("0 1 4503599627370495 4503599627370495");
    assertThat(read("0041f7a0 R\n00001000 W\nffff800000000000 R\n", paged))
        .isEqualTo("1055 1:w 4503565267632128");
    assertThat(read("99\n100\n18446744073709551615", TraceFormat.DETECTED.withPageSize(100)))
        .isEqualTo("0 1 184467440737095516");
    assertThat(warnings).isEmpty();
  }

  @Test
  void asksBeforeReadingShortWordsAsHexadecimal() {
    assertThatThrownBy(() -> read("10\n1f\n2\n")).hasMessageContainingAll("line 2", "--hex");
    assertThat(read("10\n1f\na\n", new TraceFormat(0, "", true, TraceFormat.Accesses.ALL)))
        .isEqualTo("16 31 10");
  }

  @Test
  void saysWhatItAssumed() {
    read("Week 3\n0x7fff0010\n0x7fff0018\n");
    assertThat(String.join("\n", warnings)).contains("'Week 3' for a title", "--page-size");
  }

  @Test
  void asksWhichColumnWhenSeveralHoldNumbers() {
    String table = "time,block\n1,7\n2,8\n";
    assertThatThrownBy(() -> read(table)).hasMessageContainingAll("--column", "time, block");
    assertThatThrownBy(() -> read("1,7\n2,8\n")).hasMessageContaining("--column");
    assertThat(read(table, TraceFormat.DETECTED.withColumn("Block"))).isEqualTo("7 8");
    assertThat(read(table, TraceFormat.DETECTED.withColumn("2"))).isEqualTo("7 8");
    assertThat(read("1,7\n2,8\n", TraceFormat.DETECTED.withColumn("all"))).isEqualTo("1 7 2 8");
    assertThatThrownBy(() -> read(table, TraceFormat.DETECTED.withColumn("3")))
        .hasMessageContaining("no column '3'");
  }

  @Test
  void readsValgrindsLog() {
    String log =
        """
        ==77== Lackey, an example Valgrind tool
        ==77==
        I  04001100,3
         S 1ffefff8a8,8
        notes.txt
         L 04003000,8
        no line breakI  04001103,5
         M 04003010,4
        ==77== Exit code:       0
        """;
    assertThat(read(log)).isEqualTo("16385 33550335:w 16387 16385 16387:w");
    assertThat(warnings).singleElement().asString().contains("line 5", "2 in all");
    assertThat(read(log, new TraceFormat(1 << 21, "", false, TraceFormat.Accesses.DATA)))
        .isEqualTo("65527:w 32 32:w");
    assertThat(read(log, new TraceFormat(0, "", false, TraceFormat.Accesses.INSTRUCTIONS)))
        .isEqualTo("16385 16385");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\n2\nbanana\n3\n",
        "1\r\n\r\n-4\r\n3\r\n",
        "1\n2\n1,234\n3\n",
        "1\n2\n1.5\n",
        "1\n2\n#DIV/0!\n3\n",
        "page,rw\n1,R\n#N/A,W\n4,R\n",
        "1\n2\n1.000\n",
        "1\n2\n18446744073709551616\n",
        "1 R\n2 W\n3 X\n",
        "1 R\n2 W\nW\n",
        "t,page\n1,7\n2\n",
        "page,rw\n1,R\n2,maybe\n",
        "I  04001100,3\n L 04003000,8\ngarbage\n",
        "==1== Lackey\nI  04001100,3\n L 0400zz00,8\n"
      })
  void namesABadLine(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("t: line 3:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesAcrossBuffers(String lineBreak) {
    assertThatThrownBy(() -> read(("123" + lineBreak).repeat(100_000) + "x" + lineBreak))
        .hasMessageStartingWith("t: line 100001:");
  }

  @Test
  void streamsALineLongerThanItsBuffer() {
    String line = IntStream.range(0, 50_000).mapToObj(i -> i + " ").collect(Collectors.joining());
    assertThat(read(line)).isEqualTo(line.strip());
  }

  @Test
  void readsGzipAndNoticesACutFile() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("1\n2:w\n".getBytes(UTF_8));
    }
    assertThat(read(packed.toByteArray(), TraceFormat.DETECTED)).isEqualTo("1 2:w");
    byte[] cut = Arrays.copyOf(packed.toByteArray(), packed.size() - 9);
    assertThatThrownBy(() -> read(cut, TraceFormat.DETECTED)).hasMessageContaining("cut short");
  }

  @Test
  void refusesWhatHoldsNoTrace() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> read("# nothing\npage\n")).hasMessageContaining("empty");
    assertThatThrownBy(() -> read("==1== Lackey\n")).hasMessageContaining("--trace-mem=yes");
    assertThatThrownBy(() -> read("PK\3\4 and so on")).hasMessageContaining("not a text file");
  }
}
