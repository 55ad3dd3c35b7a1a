package pagelab.web.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import pagelab.lms.lti.Launch;

/**
 * Courses own sets, and classes hold people. A course has one class for its personal links, and one
 * for each course of an LMS that has been connected with its code.
 */
public final class CourseTable {
  private static final RowMapper<Course> ROW =
      (row, context) -> new Course(row.getLong("id"), row.getString("name"), row.getString("code"));

  private final Sql sql;

  /** Whoever teaches in an LMS and knows the {@code code} can use the sets and read their keys. */
  public record Course(long id, String name, String code) {}

  CourseTable(Sql sql) {
    this.sql = sql;
  }

  public Course findOrCreate(String name) {
    sql.run("INSERT OR IGNORE INTO course VALUES (NULL, ?, ?)", name, Tokens.fresh());
    return sql.find(ROW, "SELECT * FROM course WHERE name = ?", name).orElseThrow();
  }

  public List<Course> all() {
    return sql.list(ROW, "SELECT * FROM course ORDER BY name");
  }

  public Optional<Course> withCode(String code) {
    return sql.find(ROW, "SELECT * FROM course WHERE code = ?", code);
  }

  /** The class of those who hold personal links, made at the first call. */
  public long linkClass(Course course) {
    sql.run(
        "INSERT OR IGNORE INTO class (course_id, title) VALUES (?, ?)", course.id(), course.name());
    return sql.number(
            "SELECT id FROM class WHERE course_id = ? AND platform_id IS NULL", course.id())
        .orElseThrow();
  }

  /** The class that a launch belongs to, if its course in the LMS has been connected. */
  public Optional<Long> classOf(Launch launch) {
    return sql.number(
        "SELECT id FROM class WHERE platform_id = ? AND deployment = ? AND context = ?",
        new PlatformTable(sql).idOf(launch),
        launch.deployment(),
        launch.contextId());
  }

  /** The first connection stands. */
  public void connect(Launch launch, Course course) {
    sql.run(
        "INSERT OR IGNORE INTO class VALUES (NULL, ?, ?, ?, ?, ?)",
        course.id(),
        launch.contextTitle().isBlank() ? course.name() : launch.contextTitle(),
        new PlatformTable(sql).idOf(launch),
        launch.deployment(),
        launch.contextId());
  }

  public String classTitle(long classId) {
    return sql.text("SELECT title FROM class WHERE id = ?", classId).orElseThrow();
  }
}
