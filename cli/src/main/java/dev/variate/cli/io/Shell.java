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
 * The three standard streams. Output is a channel, since {@code System.out} hides a closed pipe.
 */
public record Shell(InputStream in, WritableByteChannel out, PrintStream err) {
  /** The streams of this process. */
  public static Shell system() {
    return new Shell(
        System.in,
        new FileOutputStream(FileDescriptor.out).getChannel(),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
  }

  /** Prints a message on standard error. */
  public void tell(String message) {
    err.println("variate: " + message);
  }

  static boolean outputIsFile() {
    return Files.isRegularFile(Path.of("/dev/stdout"));
  }

  /** The JDK can only tell whether input and output both are terminals, so Linux is asked first. */
  static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException elsewhere) {
      return Boolean.getBoolean("variate.terminal");
    }
  }
}
