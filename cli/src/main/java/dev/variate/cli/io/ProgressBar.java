package dev.variate.cli.io;

import java.io.PrintStream;
import java.util.Locale;

/** Shows the progress of long output to a file on the terminal, and erases itself afterwards. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 30;

  private final StatusLine status;
  private final long start = System.nanoTime();
  private long bytes;

  ProgressBar(PrintStream err, boolean toFile) {
    status = new StatusLine(err, () -> toFile || Shell.outputIsFile());
  }

  void advance(int moreBytes, double fraction) {
    bytes += moreBytes;
    status.show(() -> line(fraction, (System.nanoTime() - start) * 1e-9));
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
    status.close();
  }
}
