package pagelab.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pagelab.answer.CombinedAnswers;
import pagelab.course.HandedSheet;
import pagelab.course.Release;
import pagelab.course.Student;
import pagelab.exercise.Variant;
import pagelab.io.AtomicFile;
import pagelab.io.NamedFile;
import pagelab.text.Messages;

/**
 * Writes a release's files. Whatever is under {@code students/} comes from questions and handouts
 * alone; keys and the frozen problems are under {@code staff/}.
 */
public final class ReleaseFolder {
  private final Path folder;
  private final Release release;
  private final Messages messages;
  private final Documents html;

  public ReleaseFolder(Path folder, Release release) {
    this.folder = folder;
    this.release = release;
    messages = new Messages(release.language(), release.templates());
    html = new Documents(release, release.language(), Format.HTML);
  }

  public static Path student(Path folder, String id) {
    return folder.resolve("students").resolve(id);
  }

  public static Path keys(Path folder) {
    return folder.resolve("staff").resolve("keys");
  }

  /**
   * Freezes the problems first, so that no sheet ever exists without them.
   *
   * @param progress runs after each student, on any thread
   */
  public void write(Runnable progress) {
    // A broken template should stop the run before anything is frozen.
    release.students().stream()
        .limit(1)
        .forEach(
            student -> {
              html.sheet(student);
              html.key(student);
            });
    AtomicFile.write(Release.file(folder), release.toFile().bytes());
    release.students().parallelStream()
        .forEach(
            student -> {
              write(student);
              progress.run();
            });
  }

  private void write(Student student) {
    Path own = student(folder, student.id());
    AtomicFile.write(own.resolve("sheet.html"), html.sheet(student));
    AtomicFile.write(keys(folder).resolve(student.id() + ".html"), html.key(student));
    Map<String, NamedFile> blanks = new LinkedHashMap<>();
    List<NamedFile> files = new ArrayList<>();
    for (Variant<?> variant : release.variants(student.id())) {
      String blank = variant.brief().id() + "." + variant.exercise().extension();
      for (NamedFile file : variant.handouts(messages)) {
        files.add(file);
        if (file.name().equals(blank) && !file.extension().equals("java")) {
          blanks.put(variant.brief().id(), file);
        }
      }
    }
    files.add(HandedSheet.of(release, student).toFile());
    if (blanks.size() > 1) {
      files.addAll(List.of(CombinedAnswers.text(blanks), CombinedAnswers.workbook(blanks)));
    }
    files.forEach(file -> AtomicFile.write(own.resolve(file.name()), file.bytes()));
  }
}
