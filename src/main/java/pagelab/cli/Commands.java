package pagelab.cli;

import java.util.List;
import picocli.CommandLine;

/** Every command. Only the one asked for is loaded, which keeps the start short. */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "demo",
          "init",
          "generate",
          "grade",
          "check",
          "simulate",
          "policies",
          "curve",
          "experiment",
          "trace",
          "ostep",
          "practice",
          "export",
          "serve",
          "publish",
          "links",
          "register",
          "backup",
          "autograde",
          "completion");

  private Commands() {}

  static void addTo(CommandLine root, String... args) {
    List<String> wanted = args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES;
    for (String name : wanted) {
      root.addSubcommand(name, load(name));
    }
  }

  /** The command {@code grade} is the class {@code GradeCommand}. */
  private static Class<?> load(String name) {
    String title = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    try {
      return Class.forName(Commands.class.getPackageName() + "." + title + "Command");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("no class for the command " + name, e);
    }
  }
}
