package dev.variate.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a command's output, and then its snapshot.
 *
 * <p>Ctrl-C ends output between two chunks. An endless file is then kept, since that is its only
 * way to end; a file with a count is incomplete, so neither it nor the snapshot is written. In
 * every other case the snapshot continues right after the last value written.
 */
public final class Output {
  private final Shell shell;
  private final Destination out;
  private final Chunks chunks;

  private Output(Shell shell, Destination out, Chunks chunks) {
    this.shell = shell;
    this.out = out;
    this.chunks = chunks;
  }

  /** Writes lines to standard output. */
  public static void print(Shell shell, List<String> lines) throws IOException {
    run(shell, null, Chunks.lines(lines.iterator(), lines.size()));
  }

  /** Writes the output to the file, or to standard output if that is null. */
  public static void run(Shell shell, @Nullable Path file, Chunks chunks) throws IOException {
    try (Destination out = Destination.open(file, shell)) {
      new Output(shell, out, chunks).run(null, () -> "");
    }
  }

  /** As the plain form, with a snapshot. Both files are opened before anything is drawn. */
  public static void run(
      Shell shell, @Nullable Path file, Chunks chunks, Path snapshotFile, Supplier<String> snapshot)
      throws IOException {
    try (Destination out = Destination.open(file, shell);
        Destination saved = Destination.open(snapshotFile, shell)) {
      if (out.collidesWith(saved)) {
        throw new IllegalArgumentException("-o and --snapshot name the same file");
      }
      new Output(shell, out, chunks).run(saved, snapshot);
    }
  }

  private void run(@Nullable Destination saved, Supplier<String> snapshot) throws IOException {
    boolean endless = Double.isNaN(chunks.progress());
    try (ShutdownHook hook =
        new ShutdownHook(out, saved != null || (out.isTemporary() && endless))) {
      if (!copy(hook) && out.isTemporary() && !endless) {
        return;
      }
      out.sync();
      if (saved != null) {
        saved.write(UTF_8.encode(snapshot.get() + "\n"));
        saved.sync();
      }
      out.commit();
      if (saved != null) {
        saved.commit();
      }
    }
  }

  /** Says whether the output ran to its end. */
  private boolean copy(ShutdownHook hook) throws IOException {
    try (ProgressBar bar = new ProgressBar(shell.err(), out.isTemporary())) {
      boolean ended = false;
      while (!ended && !hook.isRequested()) {
        ByteBuffer chunk = chunks.next();
        ended = chunk == null;
        if (chunk != null) {
          int bytes = chunk.remaining();
          if (!out.write(chunk)) {
            chunks.unread();
            return false;
          }
          bar.advance(bytes, chunks.progress());
        }
      }
      out.write(chunks.ending());
      return ended;
    }
  }
}
