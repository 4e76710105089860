package dev.variate.cli.io;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A line on the terminal that says how long work is going, and erases itself afterwards. */
public final class StatusLine implements AutoCloseable {
  private static final long FIRST_NANOS = 700_000_000;
  private static final long EVERY_NANOS = 100_000_000;

  private final PrintStream err;
  private final BooleanSupplier wanted;
  private final long start = System.nanoTime();
  private long dueAfter = FIRST_NANOS;
  private int shown;
  private @Nullable Timer ticker;
  private volatile String step = "";

  /** For work that prints nothing meanwhile. */
  public StatusLine(Shell shell) {
    this(shell.err(), () -> true);
  }

  StatusLine(PrintStream err, BooleanSupplier wanted) {
    this.err = err;
    this.wanted = wanted;
  }

  /** Shows the text, if the work has lasted and standard error is a terminal. */
  public synchronized void show(Supplier<String> text) {
    long elapsed = System.nanoTime() - start;
    if (elapsed < dueAfter) {
      return;
    }
    if (shown == 0 && !(wanted.getAsBoolean() && Shell.errorIsTerminal())) {
      dueAfter = Long.MAX_VALUE;
      return;
    }
    dueAfter = elapsed + EVERY_NANOS;
    String line = text.get();
    err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
    err.flush();
    shown = line.length();
  }

  /** Keeps showing this text with the time so far, for a step that cannot report meanwhile. */
  public synchronized void begin(String text) {
    step = text;
    if (ticker == null) {
      ticker = new Timer("status", true);
      TimerTask tick =
          new TimerTask() {
            @Override
            public void run() {
              show(() -> step + ", " + (System.nanoTime() - start) / 1_000_000_000 + " s");
            }
          };
      ticker.schedule(tick, 250, 250);
    }
  }

  @Override
  public synchronized void close() {
    dueAfter = Long.MAX_VALUE;
    if (ticker != null) {
      ticker.cancel();
    }
    if (shown > 0) {
      // The terminal may have echoed ^C after the line.
      err.print("\r" + " ".repeat(shown + 2) + "\r");
      err.flush();
    }
  }
}
