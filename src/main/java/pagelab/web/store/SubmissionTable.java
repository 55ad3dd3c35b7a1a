package pagelab.web.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.mapper.RowMapper;

/**
 * Submissions are their own marking queue, so to store one is to queue it. None is ever deleted.
 */
public final class SubmissionTable {
  private static final String SELECT =
      """
      SELECT id, member_id, set_id, attempt, submitted, result, revision, next_try, tries, error
      FROM submission
      """;
  private static final String REQUEUE =
      "UPDATE submission SET revision = revision + 1, next_try = ?, tries = 0, error = NULL ";
  private static final RowMapper<Attempt> ROW =
      (row, context) ->
          new Attempt(
              row.getLong("id"),
              new Work(row.getLong("member_id"), row.getLong("set_id")),
              row.getInt("attempt"),
              Instant.ofEpochMilli(row.getLong("submitted")),
              row.getString("result"),
              row.getInt("revision"),
              row.getObject("next_try") != null,
              row.getInt("tries"),
              row.getString("error"));

  private final Sql sql;

  SubmissionTable(Sql sql) {
    this.sql = sql;
  }

  public void add(Work work, int number, Map<String, String> fields, boolean code, Instant now) {
    sql.run(
        """
        INSERT INTO submission (member_id, set_id, attempt, submitted, fields, has_code, next_try)
        VALUES (?, ?, ?, ?, ?, ?, ?)
        """,
        work.memberId(),
        work.setId(),
        number,
        now.toEpochMilli(),
        Fields.write(fields),
        code,
        now.toEpochMilli());
  }

  /** Oldest first. */
  public List<Attempt> of(Work work) {
    return sql.list(
        ROW,
        SELECT + "WHERE member_id = ? AND set_id = ? ORDER BY attempt",
        work.memberId(),
        work.setId());
  }

  public Map<String, String> fields(Attempt attempt) {
    return Fields.read(
        sql.text("SELECT fields FROM submission WHERE id = ?", attempt.id()).orElseThrow());
  }

  /** The head of the queue for submissions with code, or of that for those without. */
  public List<Attempt> due(boolean code, Instant now, int limit) {
    return sql.list(
        ROW,
        SELECT + "WHERE has_code = ? AND next_try <= ? ORDER BY next_try LIMIT ?",
        code,
        now.toEpochMilli(),
        limit);
  }

  /** Returns false, and stores nothing, if a regrade was asked for in the meantime. */
  public boolean finish(Attempt attempt, String result) {
    return sql.run(
        """
        UPDATE submission SET result = ?, next_try = NULL, tries = 0, error = NULL
        WHERE id = ? AND revision = ?
        """,
        result,
        attempt.id(),
        attempt.revision());
  }

  public void fail(Attempt attempt, String error, Instant nextTry) {
    sql.run(
        """
        UPDATE submission SET error = ?, next_try = ?, tries = tries + 1
        WHERE id = ? AND revision = ?
        """,
        error,
        nextTry.toEpochMilli(),
        attempt.id(),
        attempt.revision());
  }

  public void requeue(Work work, Instant now) {
    sql.run(
        REQUEUE + "WHERE member_id = ? AND set_id = ?",
        now.toEpochMilli(),
        work.memberId(),
        work.setId());
  }

  public void requeueSet(long setId, Instant now) {
    sql.run(REQUEUE + "WHERE set_id = ?", now.toEpochMilli(), setId);
  }

  /** A restart has often mended whatever made marking fail. */
  public void retryFailures(Instant now) {
    sql.run("UPDATE submission SET next_try = ?1 WHERE next_try > ?1", now.toEpochMilli());
  }
}
