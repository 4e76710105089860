package dev.variate.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The three standard streams, and the width that output should fit. Output is a channel, since
 * {@code System.out} hides a closed pipe.
 */
public record Shell(InputStream in, WritableByteChannel out, PrintStream err, int columns) {
  /** The width of output that goes to a file or a pipe, where a row stays on one line. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private static final int DEFAULT_COLUMNS = 80;

  /** The streams of this process. */
  public static Shell system() {
    return new Shell(
        System.in,
        new FileOutputStream(FileDescriptor.out).getChannel(),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        outputColumns());
  }

  /** The JDK cannot ask a terminal for its width, so the launcher passes it on. */
  private static int outputColumns() {
    for (String width :
        new String[] {System.getenv("COLUMNS"), System.getProperty("variate.columns")}) {
      if (width != null && width.matches("[1-9]\\d{0,5}")) {
        return Integer.parseInt(width);
      }
    }
    return isTerminal(1) ? DEFAULT_COLUMNS : UNLIMITED;
  }

  /** Prints a message on standard error. */
  public void tell(String message) {
    err.println("variate: " + message);
  }

  /** Prints a warning on standard error. */
  public void warn(String message) {
    tell("warning: " + message);
  }

  /** Whether input that is not typed is there. It may wait for the first byte, and leaves it. */
  public boolean hasPipedInput() throws IOException {
    if (in == System.in && isTerminal(0)) {
      return false;
    } else if (!in.markSupported()) {
      return true;
    }
    in.mark(1);
    boolean any = in.read() >= 0;
    in.reset();
    return any;
  }

  static boolean outputIsFile() {
    return Files.isRegularFile(Path.of("/dev/stdout"));
  }

  static boolean errorIsTerminal() {
    return isTerminal(2) || Boolean.getBoolean("variate.terminal");
  }

  /** The JDK can only tell whether input and output both are terminals, so Linux is asked. */
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException elsewhere) {
      return false;
    }
  }
}
