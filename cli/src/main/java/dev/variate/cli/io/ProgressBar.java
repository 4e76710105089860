package dev.variate.cli.io;

import java.io.PrintStream;
import java.util.Locale;

/** Shows the progress of long output to a file on the terminal, and erases itself afterwards. */
final class ProgressBar implements AutoCloseable {
  private static final long FIRST_NANOS = 700_000_000;
  private static final long EVERY_NANOS = 100_000_000;
  private static final int WIDTH = 30;

  private final PrintStream err;
  private final boolean toFile;
  private final long start = System.nanoTime();
  private long dueAfter = FIRST_NANOS;
  private long bytes;
  private int shown;

  ProgressBar(PrintStream err, boolean toFile) {
    this.err = err;
    this.toFile = toFile;
  }

  void advance(int moreBytes, double fraction) {
    bytes += moreBytes;
    long elapsed = System.nanoTime() - start;
    if (elapsed < dueAfter) {
      return;
    }
    if (shown == 0 && !((toFile || Shell.outputIsFile()) && Shell.errorIsTerminal())) {
      dueAfter = Long.MAX_VALUE;
      return;
    }
    dueAfter = elapsed + EVERY_NANOS;
    String line = line(fraction, elapsed * 1e-9);
    err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
    err.flush();
    shown = line.length();
  }

  private String line(double fraction, double seconds) {
    String size = String.format(Locale.ROOT, "%,d MB", bytes / 1_000_000);
    if (Double.isNaN(fraction)) {
      return size + " written; Ctrl-C ends the file";
    }
    int done = (int) (fraction * WIDTH);
    return String.format(
        Locale.ROOT,
        "[%s%s] %3.0f%%  %s  %.0f s left",
        "#".repeat(done),
        " ".repeat(WIDTH - done),
        100 * fraction,
        size,
        Math.ceil(seconds * (1 - fraction) / fraction));
  }

  @Override
  public void close() {
    if (shown > 0) {
      // The terminal may have echoed ^C after the bar.
      err.print("\r" + " ".repeat(shown + 2) + "\r");
      err.flush();
    }
  }
}
