package pagelab.web.practice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagelab.answer.TableAnswer;
import pagelab.exercise.drill.Coach;
import pagelab.exercise.drill.Drill;
import pagelab.exercise.drill.Remark;
import pagelab.exercise.table.Statement;
import pagelab.io.BadInputException;
import pagelab.io.Json;
import pagelab.render.Format;
import pagelab.render.Templates;
import pagelab.text.Language;
import pagelab.text.Message;
import pagelab.text.TemplateFolder;
import pagelab.trace.Dice;
import pagelab.web.http.RefusedException;
import pagelab.web.http.Routes;
import pagelab.web.http.Views;

/** Choosing a problem, working it, and stepping through its solution. */
public final class PracticeRoutes implements Routes {
  private final Views views;
  private final Map<Language, Templates> templates = new EnumMap<>(Language.class);

  public PracticeRoutes(Views views, TemplateFolder folder) {
    this.views = views;
    Stream.of(Language.values())
        .forEach(language -> templates.put(language, new Templates(folder, language, Format.HTML)));
  }

  @Override
  public void addTo(JavalinDefaultRoutingApi router) {
    router.get("/", context -> orChoose(context, this::drill));
    router.get("/practice/solution", context -> orChoose(context, this::solution));
    router.get("/practice/choose", context -> choose(context, null));
    router.post("/practice/ask", this::ask);
  }

  private Templates templates(Context context) {
    return requireNonNull(templates.get(views.messages(context).language()));
  }

  /** A problem that cannot be read goes back to the form, with all that was typed. */
  private void orChoose(Context context, BiConsumer<Context, DrillQuery> page) {
    DrillQuery query = DrillQuery.of(context);
    try {
      if (!query.has("policy")) {
        choose(context, null);
      } else if (!query.has("trace")) {
        context.redirect(
            context.path()
                + "?"
                + query.drawn(Dice.seeded(ThreadLocalRandom.current().nextLong())).text());
      } else {
        page.accept(context, query);
      }
    } catch (BadInputException wrong) {
      choose(context.status(400), wrong);
    }
  }

  private void choose(Context context, @Nullable BadInputException wrong) {
    show(
        context,
        "choose",
        Message.of("practice.title"),
        new ChooseView(DrillQuery.of(context), views.messages(context)).model(wrong),
        "practice-choose.js");
  }

  private void drill(Context context, DrillQuery query) {
    Drill drill = query.drill();
    show(
        context,
        "drill",
        Statement.name(drill.setup()),
        new DrillView(drill, templates(context)).model(query),
        "practice-grid.js",
        "practice-drill.js");
  }

  private void solution(Context context, DrillQuery query) {
    show(
        context,
        "solution",
        Message.of("practice.solution"),
        new SolutionView(query, templates(context)).model(),
        "practice-solution.js");
  }

  private void show(
      Context context,
      String template,
      Message title,
      Map<String, Object> model,
      String... scripts) {
    model.putAll(Map.of("styles", List.of("practice.css"), "scripts", List.of(scripts)));
    views.show(context, "practice/" + template, title, model);
  }

  private void ask(Context context) {
    Drill drill;
    try {
      drill = DrillQuery.of(context).drill();
    } catch (BadInputException wrong) {
      throw new RefusedException(400, "web.refused.malformed");
    }
    Coach coach = new Coach(drill, rows(context, drill.trace().length()));
    String typed = requireNonNullElse(context.formParam("step"), "");
    int step =
        typed.matches("\\d{1,3}")
            ? Math.max(1, Math.min(Integer.parseInt(typed), drill.trace().length()))
            : 1;
    Optional<Remark> remark =
        switch (requireNonNullElse(context.formParam("ask"), "")) {
          case "step" -> Optional.of(coach.check(step));
          case "table" -> Optional.of(coach.checkAll());
          case "hint" -> Optional.of(coach.hint(step));
          case "reason" -> Optional.of(coach.reason(step));
          default -> Optional.empty();
        };
    context
        .contentType("application/json")
        .result(
            Json.text(new DrillView(drill, templates(context)).reply(coach, remark))
                .getBytes(UTF_8));
  }

  /** Up to the last step that has a result. */
  private static List<TableAnswer.Row> rows(Context context, int length) {
    List<String> results = context.formParams("result");
    List<String> evicted = context.formParams("evicted");
    List<String> frames = context.formParams("frames");
    if (results.size() > length
        || evicted.size() != results.size()
        || frames.size() != results.size()
        || context.body().length() > 1000 * length) {
      throw new RefusedException(400, "web.refused.malformed");
    }
    int last =
        IntStream.range(0, results.size()).filter(i -> !results.get(i).isEmpty()).max().orElse(-1);
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            i ->
                Coach.row(
                    results.get(i).isEmpty() ? null : Boolean.valueOf(results.get(i).equals("hit")),
                    evicted.get(i),
                    frames.get(i)))
        .toList();
  }
}
