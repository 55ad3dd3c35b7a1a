package pagelab.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import pagelab.io.AtomicFile;
import pagelab.io.NamedFile;
import pagelab.trace.Trace;
import pagelab.trace.TraceFile;
import pagelab.trace.TraceFormat;

/**
 * Whole runs on ten million Zipf references over 100,000 pages, in 10,000 frames. With
 * libCacheSim's programs {@code cachesim} and {@code distUtil} in the folder that {@code
 * LIBCACHESIM} names, they run side by side.
 */
public final class Traces {
  /** libCacheSim takes a smaller hash table for a trace with this path. */
  private static final String BINARY = "data/trace.oracleGeneral.bin";

  private Traces() {}

  public static void main(String[] args) throws IOException {
    try (Bench bench = new Bench()) {
      bench.once(
          Bench.pagelab(
              "trace",
              "--workload",
              "zipf",
              "--pages",
              "100K",
              "--length",
              "10M",
              "--out",
              "zipf.txt"));
      writeBinary(bench.folder);
      compare(bench, "lru", simulate("lru", "zipf.txt"), List.of(cachesim("lru")));
      compare(
          bench,
          "six policies",
          simulate("fifo,lru,clock,lfu,arc,opt", "zipf.txt"),
          List.of(cachesim("fifo,lru,clock,lfu,arc,belady")));
      compare(
          bench,
          "the lru curve",
          Bench.pagelab(
              "curve", "--policy", "lru", "--trace-file", "zipf.txt", "--out", "curve.csv"),
          List.of(
              List.of("distUtil", BINARY, "oracleGeneral", "stack_dist", "cntTxt", "distances")));
      bench.once(
          Bench.pagelab(
              "trace",
              "--workload",
              "zipf",
              "--pages",
              "100K",
              "--length",
              "100M",
              "--out",
              "long.txt"));
      Bench.report("lru on ten times the trace: %s", bench.once(simulate("lru", "long.txt")));
    }
  }

  private static List<String> simulate(String policies, String file) {
    return Bench.pagelab(
        "simulate", "--policy", policies, "--frames", 10_000, "--trace-file", file, "--summary");
  }

  private static List<String> cachesim(String policies) {
    return List.of(
        "cachesim",
        BINARY,
        "oracleGeneral",
        policies,
        "10000",
        "--ignore-obj-size",
        "1",
        "--num-thread",
        "1");
  }

  private static void compare(
      Bench bench, String job, List<String> ours, List<List<String>> theirs) {
    String peer = System.getenv("LIBCACHESIM");
    Stream<List<String>> peers =
        peer == null
            ? Stream.empty()
            : theirs.stream()
                .map(
                    command ->
                        Stream.concat(
                                Stream.of(peer + "/" + command.get(0)), command.stream().skip(1))
                            .toList());
    List<Bench.Timing> times = bench.sideBySide(7, Stream.concat(Stream.of(ours), peers).toList());
    Bench.report("%s: %s", job, times.get(0));
    times.stream()
        .skip(1)
        .forEach(
            other ->
                Bench.report(
                    "  libCacheSim: %s; ratio %.2f",
                    other, times.get(0).seconds() / other.seconds()));
  }

  /** libCacheSim's own format: the time, the page, its size and its next use, little-endian. */
  private static void writeBinary(Path folder) {
    Trace trace = TraceFile.read(NamedFile.read(folder.resolve("zipf.txt")), TraceFormat.DETECTED);
    ByteBuffer records = ByteBuffer.allocate(24 * trace.length()).order(ByteOrder.LITTLE_ENDIAN);
    long[] next = new long[trace.pages().size()];
    Arrays.fill(next, -1);
    for (int i = trace.length() - 1; i >= 0; i--) {
      records
          .putInt(24 * i, i)
          .putLong(24 * i + 4, trace.page(i) + 1)
          .putInt(24 * i + 12, 1)
          .putLong(24 * i + 16, next[trace.page(i)]);
      next[trace.page(i)] = i + 1;
    }
    AtomicFile.write(folder.resolve(BINARY), records.array());
  }
}
