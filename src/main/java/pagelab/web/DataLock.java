package pagelab.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import pagelab.io.BadInputException;

/** Keeps a second server out of a data folder. The system lifts it when the process dies. */
final class DataLock implements AutoCloseable {
  private final FileChannel channel;

  DataLock(Path data) {
    Path file = data.resolve("server.lock");
    try {
      Files.createDirectories(data);
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock()) {
        channel.close();
        throw new BadInputException(
            data.toString(),
            "another server is using this folder",
            "Stop it, or give another folder with --data.");
      }
    } catch (IOException e) {
      throw BadInputException.of(data, e);
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
