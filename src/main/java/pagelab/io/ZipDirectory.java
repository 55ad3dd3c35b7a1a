package pagelab.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.zip.ZipException;

/**
 * Streams the records of a zip's central directory, one at a time.
 *
 * <p>The JDK's reader cannot tell a link from a file, and Commons Compress loads the whole
 * directory before its caller can count it, so a zip of a million empty entries would fill a small
 * heap.
 */
final class ZipDirectory {
  /** The bytes of an archive, readable from any offset and any thread. */
  interface Bytes extends AutoCloseable {
    long size() throws IOException;

    InputStream from(long offset);

    @Override
    default void close() throws IOException {}
  }

  /** What the directory claims of one entry. */
  record Header(
      ByteBuffer name, int flags, int method, int crc, int mode, long packed, long size, long at) {}

  private static final int END = 0x06054b50;
  private static final int END_LENGTH = 22;
  private static final int ZIP64_LOCATOR = 0x07064b50;
  private static final int RECORD = 0x02014b50;
  private static final int LOCAL = 0x04034b50;
  private static final long IN_ZIP64 = 0xffffffffL;

  private ZipDirectory() {}

  static void forEach(Bytes zip, Consumer<Header> action) throws IOException {
    InputStream in = new BufferedInputStream(zip.from(start(zip)), 1 << 16);
    while (take(in, 4).getInt() == RECORD) {
      action.accept(header(in));
    }
  }

  /** The packed content of the entry whose local header is at the offset, and all after it. */
  static InputStream content(Bytes zip, long at) throws IOException {
    ByteBuffer local = take(zip.from(at), 30);
    if (local.getInt() != LOCAL) {
      throw new ZipException("an entry is not where the directory says");
    }
    return zip.from(at + 30 + local.getChar(26) + local.getChar(28));
  }

  private static long start(Bytes zip) throws IOException {
    int length = (int) Math.min(zip.size(), 0xffff + END_LENGTH + 20);
    ByteBuffer tail = take(zip.from(zip.size() - length), length);
    for (int end = length - END_LENGTH; end >= 0; end--) {
      if (tail.getInt(end) == END) {
        long start = unsigned(tail, end + 16);
        if (end >= 20 && tail.getInt(end - 20) == ZIP64_LOCATOR) {
          start = take(zip.from(offset(tail.getLong(end - 12))), 56).getLong(48);
        }
        if (tail.getChar(end + 10) > 0 && take(zip.from(offset(start)), 4).getInt() != RECORD) {
          throw new ZipException("its directory is not where it should be");
        }
        return offset(start);
      }
    }
    throw new ZipException("it has no directory at its end");
  }

  private static Header header(InputStream in) throws IOException {
    ByteBuffer fixed = take(in, 42);
    ByteBuffer name = take(in, fixed.getChar(24));
    ByteBuffer extra = take(in, fixed.getChar(26));
    in.skipNBytes(fixed.getChar(28));
    long[] sizePackedAt = {unsigned(fixed, 20), unsigned(fixed, 16), unsigned(fixed, 38)};
    for (int field = 0; field + 4 <= extra.limit(); field += 4 + extra.getChar(field + 2)) {
      int next = field + 4;
      for (int i = 0; i < 3 && extra.getChar(field) == 1; i++) {
        if (sizePackedAt[i] == IN_ZIP64 && next + 8 <= extra.limit()) {
          sizePackedAt[i] = offset(extra.getLong(next));
          next += 8;
        }
      }
    }
    return new Header(
        name,
        fixed.getChar(4),
        fixed.getChar(6),
        fixed.getInt(12),
        fixed.getChar(36),
        sizePackedAt[1],
        sizePackedAt[0],
        sizePackedAt[2]);
  }

  private static long offset(long value) throws ZipException {
    if (value < 0 || value > 1L << 60) {
      throw new ZipException("it holds an impossible size");
    }
    return value;
  }

  private static long unsigned(ByteBuffer bytes, int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static ByteBuffer take(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException("it ends too early");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
