package pagelab.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code pagelab} itself, which holds the terminal for its subcommands. */
@Command(
    name = "pagelab",
    description = "Sets and marks page-replacement coursework.",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    footerHeading = "%nExample:%n",
    footer = "  pagelab demo")
final class RootCommand implements Callable<Integer> {
  final Terminal terminal;
  @Spec private CommandSpec spec;

  RootCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(terminal.err());
    return CommandLine.ExitCode.USAGE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"pagelab " + requireNonNullElse(version, "(not from a jar)")};
    }
  }
}
