package pagelab.web.store;

import java.nio.file.Path;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Script;
import pagelab.io.BadInputException;
import pagelab.io.Bundled;
import pagelab.io.NamedFile;

/**
 * Runs the numbered scripts that a database has not yet seen. Its {@code user_version} is the last
 * one run, and changes in the same transaction, so a killed upgrade leaves the old schema whole.
 */
final class Migrations {
  private Migrations() {}

  /** Returns the version reached. */
  static int apply(Handle handle, Path file) {
    int version = handle.createQuery("PRAGMA user_version").mapTo(int.class).one();
    if (version > 0 && script(version).isEmpty()) {
      throw new BadInputException(
          file.toString(),
          "a newer pagelab wrote this database (schema " + version + ")",
          "Upgrade pagelab, or restore a backup from before the upgrade.");
    }
    for (var next = script(version + 1); next.isPresent(); next = script(version + 1)) {
      try (Script script = handle.createScript(next.get().text())) {
        script.executeAsSeparateStatements();
      }
      version++;
      handle.execute("PRAGMA user_version = " + version);
    }
    return version;
  }

  private static Optional<NamedFile> script(int version) {
    return Bundled.find("pagelab/web/store/migrations/" + version + ".sql");
  }
}
