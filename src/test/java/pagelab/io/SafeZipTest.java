package pagelab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeZipTest {
  @TempDir Path folder;

  private static NamedFile zip(String charset, byte[] content, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName(charset))) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
      }
    }
    return new NamedFile("class.zip", bytes.toByteArray());
  }

  private static NamedFile zip64(int mode, int method) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      zip.setUseZip64(Zip64Mode.Always);
      ZipArchiveEntry entry = new ZipArchiveEntry("t1.csv");
      entry.setUnixMode(mode);
      entry.setMethod(method);
      entry.setSize(1);
      entry.setCrc(0xe8b7be43L);
      zip.putArchiveEntry(entry);
      zip.write('a');
      zip.closeArchiveEntry();
    }
    return new NamedFile("class.zip", bytes.toByteArray());
  }

  private static List<NamedFile> unpack(NamedFile zip) {
    return SafeZip.unpack(zip, name -> true, Limits.DEFAULT, Limit.ANSWER_BYTES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GBK"})
  void readsChineseNamesAndSkipsLitter(String charset) throws IOException {
    NamedFile zip =
        zip(charset, new byte[] {'a'}, "作业\\t1.csv", "__MACOSX/._t1.csv", "a/.DS_Store", "a/");
    assertThat(unpack(zip))
        .extracting(file -> file.name() + "=" + file.text())
        .containsExactly("作业/t1.csv=a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/../../x", "/x", "..\\x", "C:\\x", "a/.."})
  void refusesNamesThatLeadOutside(String name) throws IOException {
    NamedFile zip = zip("UTF-8", new byte[0], "fine.csv", name);
    assertThatThrownBy(() -> unpack(zip)).hasMessageContaining("leads outside the zip");
  }

  @ParameterizedTest
  @ValueSource(ints = {ZipEntry.STORED, ZipEntry.DEFLATED})
  void readsZip64(int method) throws IOException {
    assertThat(unpack(zip64(0100644, method)).get(0).text()).isEqualTo("a");
  }

  @Test
  void refusesLinks() throws IOException {
    NamedFile zip = zip64(0120777, ZipEntry.STORED);
    assertThatThrownBy(() -> unpack(zip)).hasMessageContaining("'t1.csv' is a link");
  }

  @Test
  void namesTheLimitThatABombPasses() throws IOException {
    NamedFile zip = zip("UTF-8", new byte[3 << 20], "a", "b");
    assertThatThrownBy(() -> unpack(zip)).hasMessageContaining("answer-bytes");
    assertThatThrownBy(() -> SafeZip.open(zip, Limits.parse(Map.of("zip-bytes", "5M"))))
        .hasMessageContaining("zip-bytes");
    assertThatThrownBy(() -> SafeZip.open(zip, Limits.parse(Map.of("zip-entries", "1"))))
        .hasMessageContaining("zip-entries");
  }

  @Test
  void aBombThatLiesAboutItsSizeIsDamaged() throws IOException {
    NamedFile zip = zip("UTF-8", new byte[8 << 20], "a");
    ByteBuffer bytes = ByteBuffer.wrap(zip.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(bytes.getInt(bytes.limit() - 6) + 24, 10);
    assertThatThrownBy(() -> unpack(zip)).hasMessageContaining("damaged");
  }

  @Test
  void noChangedOrMissingByteGivesWrongContentOrACrash() throws IOException {
    byte[] whole = zip64(0100644, ZipEntry.DEFLATED).bytes();
    for (int i = 0; i < whole.length; i++) {
      byte[] changed = whole.clone();
      changed[i] ^= (byte) 0xff;
      for (byte[] bytes : List.of(changed, Arrays.copyOf(whole, i))) {
        try {
          assertThat(unpack(new NamedFile("class.zip", bytes)))
              .allMatch(file -> file.text().equals("a"));
        } catch (BadInputException e) {
          assertThat(e).hasMessageStartingWith("class.zip");
        }
      }
    }
  }

  @Test
  void writesModesAndReadsBackFromDisk() throws IOException {
    Path path = folder.resolve("out.zip");
    ZipWriter.write(path, zip -> zip.addExecutable(NamedFile.of("run", "#!/bin/sh\n")));
    try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
      assertThat(zip.getEntry("run").getUnixMode()).isEqualTo(0100755);
    }
    try (SafeZip zip = SafeZip.open(path, Limits.DEFAULT)) {
      assertThat(zip.read(zip.entries().get(0), Limit.ANSWER_BYTES).text())
          .isEqualTo("#!/bin/sh\n");
    }
  }
}
