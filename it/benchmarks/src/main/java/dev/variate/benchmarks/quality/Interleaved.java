package dev.variate.benchmarks.quality;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.api.SideStream;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/**
 * Writes the words of related streams in turn, without end, so that a battery sees any correlation
 * between them. Its arguments are {@code seeds}, {@code children} or {@code side}, and an engine.
 */
public final class Interleaved {
  private static final int STREAMS = 256;
  private static final int WORDS_A_SIDE_STREAM = 4;

  private Interleaved() {}

  /** Writes to standard output until the reader closes it. */
  public static void main(String[] args) {
    if (args.length != 2) {
      throw new IllegalArgumentException("usage: Interleaved seeds|children|side ENGINE");
    }
    Engine engine = Registry.load().engine(args[1], Options.defaults().seed(1));
    LongSupplier words =
        switch (args[0]) {
          case "seeds" -> inTurn(i -> engine.reseeded(Seed.of(i + 1)));
          case "children" -> inTurn(engine::child);
          case "side" -> sideStreams(engine);
          default -> throw new IllegalArgumentException("unknown interleaving " + args[0]);
        };
    ByteBuffer block = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      while (true) {
        while (block.hasRemaining()) {
          block.putLong(words.getAsLong());
        }
        out.write(block.clear().array());
      }
    } catch (IOException expected) {
      // The battery has read all that it needs.
    }
  }

  private static LongSupplier inTurn(LongFunction<Engine> stream) {
    Engine[] engines = LongStream.range(0, STREAMS).mapToObj(stream).toArray(Engine[]::new);
    return new LongSupplier() {
      private int turn;

      @Override
      public long getAsLong() {
        turn %= STREAMS;
        return engines[turn++].nextLong();
      }
    };
  }

  /** What samplers see: each of the engine's words, then the start of that word's side stream. */
  private static LongSupplier sideStreams(Engine engine) {
    return new LongSupplier() {
      private SideStream side = new SideStream(0);
      private int left;

      @Override
      public long getAsLong() {
        if (left-- > 0) {
          return side.nextLong();
        }
        long word = engine.nextLong();
        side = new SideStream(word);
        left = WORDS_A_SIDE_STREAM;
        return word;
      }
    };
  }
}
