package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.api.words.JdkTuning;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Uint32Buffer;
import dev.variate.engines.recurrence.Uint128;
import dev.variate.engines.state.NumpyFields;
import dev.variate.engines.state.SeedSequence;
import dev.variate.engines.state.States;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Philox 4x64 with ten rounds (Salmon, Moraes, Dror and Shaw 2011), as in NumPy. The state is the
 * counter last used (lowest number first), the key, the buffer and the position in it.
 */
public final class Philox extends Uint32Buffer implements Algorithm.Skippable, Algorithm.Jumpable {
  private static final int WIDTH = 4;
  private static final int ROUNDS = 10;
  private static final int POSITION_AT = 20;
  private static final long MULTIPLIER_0 = 0xd2e7470ee14c6c93L;
  private static final long MULTIPLIER_1 = 0xca5a826395121157L;

  private final long[] counter = new long[WIDTH];
  private final long[] buffer = new long[WIDTH];
  private final long key0;
  private final long key1;
  private int position;

  private Philox(int[] state) {
    super(state);
    for (int i = 0; i < WIDTH; i++) {
      counter[i] = States.longAt(state, i);
      buffer[i] = States.longAt(state, 6 + i);
    }
    key0 = States.longAt(state, 4);
    key1 = States.longAt(state, 5);
    position = States.inRange(state, POSITION_AT, "buffer_pos", 0, WIDTH);
  }

  /** Adds to the counter's number at this index, carrying upwards. */
  private void count(int index, long amount) {
    for (int i = index; i < WIDTH && amount != 0; i++) {
      long carry = Uint128.carry(counter[i], amount);
      counter[i] += amount;
      amount = carry;
    }
  }

  private void nextBlock(long[] out, int at) {
    if (++counter[0] == 0) {
      count(1, 1);
    }
    long c0 = counter[0];
    long c1 = counter[1];
    long c2 = counter[2];
    long c3 = counter[3];
    long k0 = key0;
    long k1 = key1;
    for (int round = 0; round < ROUNDS; round++) {
      long first = JdkTuning.multiplyHigh(c2, MULTIPLIER_1) ^ (c1 ^ k0);
      long third = JdkTuning.multiplyHigh(c0, MULTIPLIER_0) ^ (c3 ^ k1);
      c1 = c2 * MULTIPLIER_1;
      c3 = c0 * MULTIPLIER_0;
      c0 = first;
      c2 = third;
      k0 += 0x9e3779b97f4a7c15L;
      k1 += 0xbb67ae8584caa73bL;
    }
    out[at] = c0;
    out[at + 1] = c1;
    out[at + 2] = c2;
    out[at + 3] = c3;
  }

  @Override
  public long nextLong() {
    if (position == WIDTH) {
      nextBlock(buffer, 0);
      position = 0;
    }
    return buffer[position++];
  }

  @Override
  public void fill(long[] words, int count) {
    int done = 0;
    while (done < count && position < WIDTH) {
      words[done++] = buffer[position++];
    }
    // The last block goes through the buffer, which leaves the state as single draws would.
    for (; done < count - WIDTH; done += WIDTH) {
      nextBlock(words, done);
    }
    while (done < count) {
      words[done++] = nextLong();
    }
  }

  @Override
  public void skip(long words) {
    long beyond = words - (WIDTH - position);
    if (beyond <= 0) {
      position += (int) words;
      return;
    }
    count(0, (beyond - 1) / WIDTH);
    nextBlock(buffer, 0);
    position = (int) ((beyond - 1) % WIDTH) + 1;
  }

  /** Moves 2^128 blocks ahead and empties the buffer, as NumPy's {@code jumped} does. */
  @Override
  public void jump() {
    count(2, 1);
    Arrays.fill(buffer, 0);
    position = WIDTH;
    dropHalf();
  }

  @Override
  public int[] state() {
    return withHalf(layOut(States.of(counter), States.of(key0, key1), States.of(buffer), position));
  }

  private static int[] layOut(int[] counter, int[] key, int[] buffer, int position) {
    return States.concat(States.concat(counter, key), States.concat(buffer, position));
  }

  /** Provides {@code philox}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("philox", "philox4x64"),
          POSITION_AT + 3,
          "The counter-based Philox 4x64-10, as in NumPy",
          "2^258",
          "None known, but it is slower than the other 64-bit engines.");
    }

    @Override
    public Algorithm create(Seed seed) {
      int[] zeros = new int[2 * WIDTH];
      int[] key = States.of(SeedSequence.generate(seed, 2));
      return restore(States.concat(layOut(zeros, key, zeros, WIDTH), 0, 0));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Philox(state);
    }

    @Override
    public int[] stateFromNumpy(Map<String, List<BigInteger>> fields) {
      NumpyFields numpy = new NumpyFields(fields);
      int[] state =
          layOut(
              numpy.words("counter", WIDTH, 64),
              numpy.words("key", 2, 64),
              numpy.words("buffer", WIDTH, 64),
              numpy.upTo("buffer_pos", WIDTH));
      return States.concat(state, numpy.bufferedHalf());
    }
  }
}
