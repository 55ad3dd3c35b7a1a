package pagelab.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import pagelab.answer.CombinedAnswers;
import pagelab.answer.UnreadableException;
import pagelab.exercise.Variant;
import pagelab.io.NamedFile;
import pagelab.text.Message;
import pagelab.text.Messages;

/**
 * One student's files, sorted by the exercise that each may answer: by the staff's word, by the
 * headings of a combined file, by the file's name, or because only one exercise could take it.
 */
final class Pile {
  private static final Pattern SHEET =
      Pattern.compile("(?is)(?:.*/)?sheet\\.(?:html|pdf|md|tex|json)");

  private final List<String> written = new ArrayList<>();
  private final List<String> programmed = new ArrayList<>();
  private final ExerciseNames ids = new ExerciseNames();
  private final Map<String, List<Offer>> offers = new HashMap<>();
  private final List<Offer> unplaced = new ArrayList<>();
  private final Programs programs;

  Pile(List<Offer> files, List<Variant<?>> variants, Messages messages) {
    for (Variant<?> variant : variants) {
      (Programs.isAskedBy(variant) ? programmed : written).add(variant.brief().id());
      ids.add(variant.brief().id(), variant.brief().id());
    }
    programs = new Programs(variants, messages);
    files.stream().filter(file -> !programs.isHandout(file)).forEach(this::sort);
    unplaced.addAll(programs.settle());
    if (!offers.isEmpty()) {
      // The student has sent their whole folder back.
      unplaced.removeIf(file -> SHEET.matcher(file.name()).matches());
    }
  }

  List<Offer> offers(String exerciseId) {
    return programmed.contains(exerciseId)
        ? programs.offers(exerciseId)
        : offers.getOrDefault(exerciseId, List.of());
  }

  /** The files that no exercise has been given. */
  List<Offer> unplaced() {
    return List.copyOf(unplaced);
  }

  /** Gives an exercise a file on the strength of its content. */
  void place(Offer file, String exerciseId) {
    unplaced.remove(file);
    offer(exerciseId, file.unnamed());
  }

  private void sort(Offer file) {
    String told = file.origin().exercise();
    Set<String> named = told == null ? ids.in(file.name()) : Set.of(told);
    if (file.isProgram() || (!named.isEmpty() && programmed.containsAll(named))) {
      programs.add(file, named);
      return;
    }
    String only = named.size() == 1 ? named.iterator().next() : null;
    Map<String, NamedFile> parts = Map.of();
    Offer whole = file;
    if (told == null
        && file.refusal() == null
        && !(only != null && file.extension().equals("csv"))) {
      try {
        parts = CombinedAnswers.split(file.files().get(0), written);
      } catch (UnreadableException e) {
        whole = Offer.refused(file.origin(), file.name(), e.reason());
      } catch (RuntimeException | StackOverflowError ourFault) {
        whole =
            Offer.refused(
                file.origin(), file.name(), Message.of("mark.our-fault", ourFault.toString()));
      }
    }
    if (parts.size() > (only == null ? 0 : 1)) {
      parts.forEach((id, part) -> offer(id, Offer.of(file.origin(), part)));
    } else if (only != null) {
      offer(only, whole);
    } else if (written.size() == 1
        && whole.refusal() == null
        && !SHEET.matcher(file.name()).matches()) {
      offer(written.get(0), whole.unnamed());
    } else {
      unplaced.add(whole);
    }
  }

  private void offer(String exerciseId, Offer offer) {
    offers.computeIfAbsent(exerciseId, unused -> new ArrayList<>()).add(offer);
  }
}
