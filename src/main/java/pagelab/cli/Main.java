package pagelab.cli;

import java.util.OptionalInt;

/** Starts the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  /** Runs one command and returns its exit status. */
  public static int run(Terminal terminal, String... args) {
    try {
      OptionalInt quick = QuickCheck.run(terminal, args);
      return quick.isPresent() ? quick.getAsInt() : Dispatch.run(terminal, args);
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }
}
