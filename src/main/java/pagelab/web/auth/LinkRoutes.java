package pagelab.web.auth;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.util.Map;
import pagelab.text.Message;
import pagelab.web.http.RefusedException;
import pagelab.web.http.Routes;
import pagelab.web.http.Views;
import pagelab.web.store.Database;
import pagelab.web.store.Member;

/**
 * Signing in by a personal link, and out. Following the link only says whose it is, so neither a
 * mail scanner nor another site can start a session, or slip a student into someone else's.
 */
public final class LinkRoutes implements Routes {
  public static final String PREFIX = "/join/";

  private final Database database;
  private final Sessions sessions;
  private final Views views;

  public LinkRoutes(Database database, Sessions sessions, Views views) {
    this.database = database;
    this.sessions = sessions;
    this.views = views;
  }

  @Override
  public void addTo(JavalinDefaultRoutingApi router) {
    router.get(PREFIX + "{token}", this::ask);
    router.post(PREFIX + "{token}", this::join);
    router.post(Addresses.CLASS + "/sign-out", this::signOut);
  }

  private void ask(Context context) {
    Member member = holder(context);
    String explanation =
        views.messages(context).text("web.join.as", member.label(), sessions.nav(member).course());
    views.show(context, "join", Message.of("web.join.title"), Map.of("explanation", explanation));
  }

  private void join(Context context) {
    Member member = holder(context);
    sessions.start(context, member);
    context.redirect(Addresses.home(member), HttpStatus.SEE_OTHER);
  }

  private void signOut(Context context) {
    sessions.end(context);
    views.show(context, "signed-out", Message.of("web.signed-out.title"), Map.of());
  }

  private Member holder(Context context) {
    return database
        .read(tables -> tables.members().withLink(context.pathParam("token")))
        .orElseThrow(() -> new RefusedException(404, "web.refused.bad-link"));
  }
}
