package dev.variate.tck;

import dev.variate.tck.Result.Outcome;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One rule for one subject, not yet run.
 *
 * @param promise what holds if the body ends normally
 */
record Check(String subject, String rule, String promise, Body body) {
  /** Far beyond any sound check; it turns an endless loop into a failure. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Ends normally, or through {@link Verdict}. Any other exception is a failure too. */
  interface Body {
    void run() throws Exception;
  }

  Result run() {
    return run(PATIENCE);
  }

  Result run(Duration patience) {
    FutureTask<Result> task =
        new FutureTask<>(
            () -> {
              body.run();
              return result(Outcome.PASSED, promise);
            });
    Thread thread = new Thread(task, "variate-tck");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      return e.getCause() instanceof Verdict verdict
          ? result(verdict.outcome, String.valueOf(verdict.getMessage()))
          : result(Outcome.FAILED, "threw " + describe(e));
    } catch (TimeoutException e) {
      return result(Outcome.FAILED, "did not end within " + patience.toSeconds() + " seconds");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return result(Outcome.FAILED, "was interrupted");
    } finally {
      task.cancel(true);
    }
  }

  private static String describe(ExecutionException wrapper) {
    Throwable cause = wrapper.getCause() == null ? wrapper : wrapper.getCause();
    StackTraceElement[] trace = cause.getStackTrace();
    return cause + (trace.length == 0 ? "" : " at " + trace[0]);
  }

  private Result result(Outcome outcome, String detail) {
    return new Result(subject, rule, outcome, detail.replaceAll("\\R", " "));
  }
}
