package pagelab.web.http;

import io.javalin.router.JavalinDefaultRoutingApi;

/** One part of the site. */
public interface Routes {
  void addTo(JavalinDefaultRoutingApi router);
}
