package pagelab.sim;

/**
 * The counts of a run.
 *
 * @param compulsory faults on pages that had never been in memory
 * @param replacements pages that left memory
 * @param writeBacks dirty pages written to disk, whether evicted or only cleaned
 * @param diskWrites the write-backs in groups of {@code write-cluster}, the last group perhaps
 *     short
 */
public record Totals(
    long hits, long faults, long compulsory, long replacements, long writeBacks, long diskWrites) {
  public long references() {
    return hits + faults;
  }

  /** Faults on pages that had been in memory before. */
  public long capacity() {
    return faults - compulsory;
  }

  public double hitRate() {
    return share(hits, references());
  }

  public double faultRate() {
    return share(faults, references());
  }

  /** The hit rate with compulsory misses left out; 0 if there was nothing else. */
  public double warmHitRate() {
    return share(hits, references() - compulsory);
  }

  /** Write-backs for each fault: the q of {@link AccessTime#WITH_WRITE_BACKS}. */
  public double dirtyShare() {
    return share(writeBacks, faults);
  }

  private static double share(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }
}
