package dev.variate.cli.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.Pipe;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/**
 * Where bytes go. A regular file is written under a temporary name and renamed by {@link #commit},
 * so it appears whole or not at all. Standard output, devices and pipes are written as they are.
 */
public final class Destination implements AutoCloseable {
  private static final int MAX_LINKS = 40;

  private final String name;
  private final WritableByteChannel channel;
  private final boolean owned;
  private final @Nullable Rename rename;

  private record Rename(Path temporary, Path target) {}

  private Destination(
      String name, WritableByteChannel channel, boolean owned, @Nullable Rename rename) {
    this.name = name;
    this.channel = channel;
    this.owned = owned;
    this.rename = rename;
  }

  /** Opens the file, or standard output for null and {@code -}. */
  public static Destination open(@Nullable Path file, Shell shell) throws IOException {
    if (file == null || file.toString().equals("-") || file.toString().equals("/dev/stdout")) {
      return new Destination("standard output", shell.out(), false, null);
    }
    try {
      if (file.toAbsolutePath().startsWith("/dev/fd")
          || file.toString().equals("/dev/stderr")
          || (Files.exists(file) && !Files.isRegularFile(file))) {
        return new Destination(file.toString(), FileChannel.open(file, WRITE, APPEND), true, null);
      }
      return openTemporary(file);
    } catch (IOException e) {
      throw IoErrors.of("cannot write " + file, e);
    }
  }

  private static Destination openTemporary(Path file) throws IOException {
    Path target = resolve(file);
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new IOException("permission denied");
    }
    Path temporary =
        target.resolveSibling(".variate-" + Long.toHexString(System.nanoTime()) + ".part");
    Destination destination =
        new Destination(
            file.toString(),
            FileChannel.open(temporary, CREATE_NEW, WRITE),
            true,
            new Rename(temporary, target));
    // Covers an exit that comes before close, as Ctrl-C does.
    temporary.toFile().deleteOnExit();
    PosixFileAttributeView mode =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (exists && mode != null) {
      mode.setPermissions(Files.getPosixFilePermissions(target));
    }
    return destination;
  }

  /** The place that a path leads to through any links, whether or not a file is there yet. */
  private static Path resolve(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(path); links++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
  }

  /** Whether the bytes go to a temporary file until {@link #commit}. */
  public boolean isTemporary() {
    return rename != null;
  }

  /** Whether both would end up as the same file. */
  public boolean collidesWith(Destination other) {
    return rename != null && other.rename != null && rename.target().equals(other.rename.target());
  }

  /** Writes all the bytes; false if the reader has gone, or a wait for it was cut short. */
  public boolean write(ByteBuffer bytes) throws IOException {
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      return true;
    } catch (IOException e) {
      if (!isTemporary() && (!channel.isOpen() || isBrokenPipe(e))) {
        return false;
      }
      throw IoErrors.of("cannot write " + name, e);
    }
  }

  /** The message of this error is localized, so it is compared with that of a real broken pipe. */
  private static boolean isBrokenPipe(IOException error) throws IOException {
    String message = String.valueOf(error.getMessage());
    if (message.contains("pipe") || message.contains("reset by peer")) {
      return true;
    }
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      sink.write(ByteBuffer.allocate(1));
      return false;
    } catch (IOException broken) {
      return message.equals(broken.getMessage());
    }
  }

  /** Aborts a write that is blocked on a slow reader. */
  void abort() {
    try {
      channel.close();
    } catch (IOException alreadyGone) {
      // The process is ending, and nothing more will be written either way.
    }
  }

  /** Forces the bytes to the disk, so that a full disk is noticed before the rename. */
  public void sync() throws IOException {
    if (isTemporary()) {
      try {
        ((FileChannel) channel).force(false);
      } catch (IOException e) {
        throw IoErrors.of("cannot write " + name, e);
      }
    }
  }

  /** Makes the file appear. */
  public void commit() throws IOException {
    if (rename != null) {
      try {
        channel.close();
        Files.move(rename.temporary(), rename.target(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw IoErrors.of("cannot write " + name, e);
      }
    }
  }

  /** Discards a file that was not committed. */
  @Override
  public void close() throws IOException {
    if (owned) {
      channel.close();
    }
    if (rename != null) {
      Files.deleteIfExists(rename.temporary());
    }
  }
}
