package pagelab.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Turns bytes into text. A byte-order mark decides; then zero bytes, which mean UTF-16; then valid
 * UTF-8. What is left is a legacy code page. Statistical detectors need more text than a table of
 * digits holds, so Chinese and Western pages are told apart by where the high bytes stand: in pairs
 * on their own, or singly inside Latin words.
 */
public final class Decoding {
  private static final int SAMPLE = 1 << 16;
  private static final int ENOUGH_FOR_STATISTICS = 16;

  /** What Chinese in GBK looks like where it happens to be valid UTF-8: 缺页 reads as "ȱҳ". */
  private static final Pattern CHANCE_UTF_8 =
      Pattern.compile(
          "(?<![A-Za-z\\u0400-\\u045F])[\\u0180-\\u02AF\\u0460-\\u052F](?![A-Za-z\\u0400-\\u045F])");

  private Decoding() {}

  /** Reads UTF-8, UTF-16, UTF-32, GBK, GB18030 or Windows-1252, dropping a byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The encoding of a file, or of a stream that starts with these bytes and goes on. */
  public static Charset charsetOfStart(byte[] start) {
    int end = start.length;
    while (end > 0 && start[end - 1] != '\n') {
      end--;
    }
    return charset(end == 0 ? start : Arrays.copyOf(start, end));
  }

  /** The encoding of a whole file. */
  public static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return UTF_16BE;
    } else if (startsWith(bytes, 0x84, 0x31, 0x95, 0x33)) {
      return Charset.forName("GB18030");
    }
    return isUtf8(bytes) ? UTF_8 : legacy(bytes);
  }

  private static boolean isUtf8(byte[] bytes) {
    boolean ascii = true;
    boolean longSequences = false;
    for (byte b : bytes) {
      ascii &= b >= 0;
      longSequences |= (b & 0xFF) >= 0xE0;
    }
    if (ascii) {
      return true;
    }
    String text = new String(bytes, UTF_8);
    return decodes(bytes, UTF_8)
        ? longSequences || !CHANCE_UTF_8.matcher(text).find()
        : isDamagedUtf8(text);
  }

  /** Another code page breaks UTF-8 at every other character, and a stray byte in one place. */
  private static boolean isDamagedUtf8(String text) {
    long broken = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c >= 0x80).count() > 8 * broken;
  }

  private static Charset legacy(byte[] bytes) {
    int chinese = 0;
    int western = 0;
    int high = 0;
    int i = 0;
    while (i < bytes.length) {
      int lead = at(bytes, i);
      int trail = at(bytes, i + 1);
      if (lead < 0x80) {
        i++;
        continue;
      }
      boolean fourBytes = isDigit(trail) && at(bytes, i + 2) > 0x80 && isDigit(at(bytes, i + 3));
      boolean punctuation = lead == 0xA1 || lead == 0xA3;
      boolean inWord = !punctuation && isLetter(at(bytes, i - 1)) && isLetter(at(bytes, i + 2));
      if (fourBytes ? lead < 0x9A : trail >= 0x80 && !inWord && !isSpacing(lead, trail)) {
        chinese++;
      } else {
        western++;
      }
      high += trail >= 0x80 ? 1 : 0;
      i += fourBytes ? 4 : 2;
    }
    Charset gb18030 = Charset.forName("GB18030");
    boolean valid = decodes(bytes, gb18030);
    if (chinese >= western && valid) {
      return gb18030;
    }
    Charset standard = chinese > 4 * western ? gb18030 : Charset.forName("windows-1252");
    return high >= ENOUGH_FOR_STATISTICS && high > western ? detected(bytes, standard) : standard;
  }

  /** Other scripts' code pages, where there is enough text to tell. */
  private static Charset detected(byte[] bytes, Charset otherwise) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes, 0, Math.min(bytes.length, SAMPLE));
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : otherwise;
  }

  /** A run of Windows-1252's no-break spaces or dashes. */
  private static boolean isSpacing(int lead, int trail) {
    return (lead == 0xA0 || lead == 0x96 || lead == 0x97)
        && (trail == 0xA0 || trail == 0x96 || trail == 0x97);
  }

  private static boolean decodes(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(4096);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Whether zeros fill many of the even (0) or odd (1) places and few of the others. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int[] zeros = new int[2];
    int length = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return zeros[parity] * 8 > length && zeros[parity] > 4 * zeros[1 - parity];
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return IntStream.range(0, mark.length).allMatch(i -> at(bytes, i) == mark[i]);
  }

  private static int at(byte[] bytes, int index) {
    return index >= 0 && index < bytes.length ? bytes[index] & 0xFF : -1;
  }

  private static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  private static boolean isLetter(int b) {
    return (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z');
  }
}
