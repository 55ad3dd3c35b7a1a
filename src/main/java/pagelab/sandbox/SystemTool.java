package pagelab.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A program of the operating system's that the sandbox calls on. */
record SystemTool(Path path) {
  static Optional<SystemTool> find(String name) {
    return Stream.of(requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin").split(":", -1))
        .filter(folder -> folder.startsWith("/"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .map(SystemTool::new);
  }

  /** What it prints, or nothing if it fails. */
  Optional<String> output(List<String> args) {
    List<String> command = new ArrayList<>(List.of(path.toString()));
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    try {
      Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try (InputStream out = process.getInputStream()) {
        String text = new String(out.readAllBytes(), UTF_8).strip();
        return process.onExit().join().exitValue() == 0 ? Optional.of(text) : Optional.empty();
      }
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
