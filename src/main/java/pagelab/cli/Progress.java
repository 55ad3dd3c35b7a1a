package pagelab.cli;

/** Counts finished pieces of work from any thread, and shows how far that is. */
final class Progress implements Runnable, AutoCloseable {
  private final RunProgress shown;
  private final int total;
  private int done;

  Progress(Terminal terminal, String task, int total) {
    this.shown = new RunProgress(terminal, task);
    this.total = total;
  }

  @Override
  public synchronized void run() {
    shown.accept((double) ++done / total);
  }

  @Override
  public void close() {
    shown.close();
  }
}
