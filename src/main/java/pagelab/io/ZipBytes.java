package pagelab.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The two places where an archive can lie: in memory, or in a file too large to load. */
final class ZipBytes {
  private ZipBytes() {}

  record InMemory(NamedFile file) implements ZipDirectory.Bytes {
    @Override
    public long size() {
      return file.bytes().length;
    }

    @Override
    public InputStream from(long offset) {
      int start = (int) Math.min(offset, size());
      return new ByteArrayInputStream(file.bytes(), start, file.bytes().length - start);
    }
  }

  record OnDisk(FileChannel channel) implements ZipDirectory.Bytes {
    @Override
    public long size() throws IOException {
      return channel.size();
    }

    @Override
    public InputStream from(long offset) {
      return new InputStream() {
        private long position = offset;

        @Override
        public int read() throws IOException {
          byte[] one = new byte[1];
          return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int start, int length) throws IOException {
          int count = channel.read(ByteBuffer.wrap(into, start, length), position);
          position += Math.max(count, 0);
          return count;
        }
      };
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
