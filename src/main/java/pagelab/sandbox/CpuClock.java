package pagelab.sandbox;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The CPU time of another process, all its threads together, as the operating system counts it. */
final class CpuClock {
  private static final Pattern PS_TIME =
      Pattern.compile("(?:(\\d+)-)?(?:(\\d+):)?(\\d+):(\\d+(?:\\.\\d+)?)");

  private final ProcessHandle process;
  private Duration last = Duration.ZERO;

  CpuClock(ProcessHandle process) {
    this.process = process;
  }

  /** Stays at the last reading once the process has gone. */
  Duration read() {
    last = process.info().totalCpuDuration().or(this::askPs).orElse(last);
    return last;
  }

  /** On macOS the JDK gives the time of its own process only. */
  private Optional<Duration> askPs() {
    return SystemTool.find("ps")
        .filter(ps -> process.isAlive())
        .flatMap(ps -> ps.output(List.of("-o", "time=", "-p", Long.toString(process.pid()))))
        .flatMap(CpuClock::parse);
  }

  static Optional<Duration> parse(String psTime) {
    Matcher time = PS_TIME.matcher(psTime);
    if (!time.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        Duration.ofDays(Long.parseLong(requireNonNullElse(time.group(1), "0")))
            .plusHours(Long.parseLong(requireNonNullElse(time.group(2), "0")))
            .plusMinutes(Long.parseLong(time.group(3)))
            .plusMillis(Math.round(1000 * Double.parseDouble(time.group(4)))));
  }
}
