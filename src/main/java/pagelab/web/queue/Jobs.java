package pagelab.web.queue;

import java.util.List;

/**
 * A durable queue. A job stays in it until {@link #run} has stored its outcome, so a killed server
 * runs it again, and running one twice must do no harm.
 */
public interface Jobs<J> {
  /** Up to {@code limit} jobs whose time has come, the most urgent first. */
  List<J> due(int limit);

  long id(J job);

  /** Does the job and stores its outcome, a failure included. */
  void run(J job);
}
