package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.recurrence.CharacteristicPolynomial;
import dev.variate.engines.state.NumpyFields;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.States;
import dev.variate.engines.state.StdlibLayout;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The Mersenne Twister (Matsumoto and Nishimura 1998) with its 2002 seeding. Words and doubles are
 * those of NumPy's {@code RandomState}; the state has the layout of JavaScript's stdlib.
 *
 * <p>The state's seed section always restarts the stream, here and in stdlib: for a hashed seed it
 * is the list that the hash gave. A state from NumPy has no known seed, and holds a marker there.
 */
public final class Mt19937 implements Algorithm.Narrow, Algorithm.OwnDoubles, Algorithm.Skippable {
  private static final int N = 624;
  private static final int M = 397;
  private static final int DEGREE = 19937;
  private static final int HASHED_WORDS = 8;

  /** Fewer words than this are not worth the set-up of a vectorised loop. */
  private static final int BULK_WORDS = 16;

  /** Below this many blocks, twisting is quicker than polynomial arithmetic. */
  private static final int FEW_BLOCKS = 1 << 17;

  private static final StdlibLayout LAYOUT = new StdlibLayout("mt19937", N, 1);

  private final int[] block;
  private final int[] seed;
  private int index;

  /** Working space for long fills, made by the first of them. */
  private int[][] scratch = {};

  private Mt19937(int[] block, int index, int... seed) {
    this.block = block;
    this.index = index;
    this.seed = seed;
  }

  private static int[] expand(int seed) {
    int[] block = new int[N];
    int word = seed;
    for (int i = 0; i < N; i++) {
      block[i] = word;
      word = 1812433253 * (word ^ (word >>> 30)) + i + 1;
    }
    return block;
  }

  private static int[] expand(int[] key) {
    int[] block = expand(19650218);
    int rounds = Math.max(N, key.length);
    int word = block[0];
    // Both passes cycle through words 1 to N - 1, each word stirred by the one before.
    for (int round = 0, i = 1, j = 0; round < rounds + N - 1; round++) {
      word ^= word >>> 30;
      word =
          round < rounds
              ? (block[i] ^ (word * 1664525)) + key[j] + j
              : (block[i] ^ (word * 1566083941)) - i;
      block[i] = word;
      i = i == N - 1 ? 1 : i + 1;
      j = j == key.length - 1 ? 0 : j + 1;
    }
    block[0] = Integer.MIN_VALUE;
    return block;
  }

  private static int recur(int first, int second, int middle) {
    int joined = (first & Integer.MIN_VALUE) | (second & Integer.MAX_VALUE);
    return middle ^ (joined >>> 1) ^ (-(second & 1) & 0x9908b0df);
  }

  private static int temper(int word) {
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }

  private void twist() {
    int[] words = block;
    for (int i = 0; i < N - M; i++) {
      words[i] = recur(words[i], words[i + 1], words[i + M]);
    }
    for (int i = N - M; i < N - 1; i++) {
      words[i] = recur(words[i], words[i + 1], words[i + M - N]);
    }
    words[N - 1] = recur(words[N - 1], words[0], words[M - 1]);
  }

  @Override
  public int nextInt() {
    if (index == N) {
      twist();
      index = 0;
    }
    return temper(block[index++]);
  }

  @Override
  public long nextLong() {
    return States.join(nextInt(), nextInt());
  }

  @Override
  public double nextDouble() {
    return ((long) (nextInt() >>> 5) << 26 | nextInt() >>> 6) * 0x1p-53;
  }

  @Override
  public void fill(long[] words, int count) {
    int done = 0;
    while (done < count) {
      if (index == N && count - done >= BULK_WORDS) {
        twistInBulk();
        index = 0;
      }
      int at = index;
      int run = Math.min(count - done, (N - at) / 2);
      if (run < BULK_WORDS) {
        words[done++] = nextLong();
        continue;
      }
      int[] outputs = scratch(0);
      for (int i = at; i < at + 2 * run; i++) {
        outputs[i] = temper(block[i]);
      }
      for (int i = 0; i < run; i++) {
        words[done + i] = States.join(outputs[at + 2 * i], outputs[at + 2 * i + 1]);
      }
      index = at + 2 * run;
      done += run;
    }
  }

  /**
   * As {@link #twist}. The compiler vectorises a loop only if all its arrays share one index, so
   * each word's two partners are first copied to the word's own place in other arrays.
   */
  private void twistInBulk() {
    int[] words = block;
    int[] seconds = scratch(0);
    int[] middles = scratch(1);
    System.arraycopy(words, 1, seconds, 0, N - 1);
    // A middle word must be renewed before it is read, which allows runs of N - M words.
    for (int from = 0; from < N - 1; from += N - M) {
      int to = Math.min(from + N - M, N - 1);
      System.arraycopy(words, (from + M) % N, middles, from, to - from);
      for (int i = from; i < to; i++) {
        words[i] = recur(words[i], seconds[i], middles[i]);
      }
    }
    words[N - 1] = recur(words[N - 1], words[0], words[M - 1]);
  }

  private int[] scratch(int which) {
    if (scratch.length == 0) {
      scratch = new int[2][N];
    }
    return scratch[which];
  }

  @Override
  public void skip(long words) {
    long blocks = words / (N / 2);
    int end = index + 2 * (int) (words % (N / 2));
    // As when drawing, a block is twisted only once a word of it is needed.
    if (end > N) {
      blocks++;
      end -= N;
    } else if (end == 0 && blocks > 0) {
      blocks--;
      end = N;
    }
    index = end;
    if (blocks < FEW_BLOCKS) {
      for (long i = 0; i < blocks; i++) {
        twist();
      }
    } else {
      // The first twist drops the 31 bits of word 0 that lie outside the recurrence.
      twist();
      jumpBy(
          PolynomialHolder.POLYNOMIAL.power(
              BigInteger.valueOf(blocks - 1).multiply(BigInteger.valueOf(N))));
    }
  }

  @Override
  public void skipDoubles(long count) {
    skip(count);
  }

  private void jumpBy(long[] mask) {
    int[] sequence = Arrays.copyOf(block, DEGREE + N);
    for (int i = 0; i < DEGREE; i++) {
      sequence[i + N] = recur(sequence[i], sequence[i + 1], sequence[i + M]);
    }
    Arrays.fill(block, 0);
    for (int start = 0; start < DEGREE; start++) {
      if (CharacteristicPolynomial.hasTerm(mask, start)) {
        for (int i = 0; i < N; i++) {
          block[i] ^= sequence[start + i];
        }
      }
    }
  }

  @Override
  public int[] state() {
    return StdlibLayout.write(block, new int[] {index}, seed);
  }

  private static final class PolynomialHolder {
    static final CharacteristicPolynomial POLYNOMIAL =
        new CharacteristicPolynomial(DEGREE, new Mt19937(expand(1), N)::nextInt);
  }

  /** Provides {@code mt19937}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("mt19937", "mersenne-twister", "mt"),
          N + 7,
          "The Mersenne Twister, as in NumPy's RandomState, Python and stdlib",
          "2^19937 - 1",
          "Fails tests of linear complexity. Its state is large and slow to seed, and a far skip takes tenths of a second.");
    }

    @Override
    public Algorithm create(Seed seed) {
      OptionalLong integer = Seeds.integer(seed, 0, Seeds.MAX_UINT32);
      if (integer.isPresent()) {
        int word = (int) integer.getAsLong();
        return new Mt19937(expand(word), N, word);
      }
      int[] key = Seeds.list(seed, Seeds.MAX_UINT32).orElseGet(() -> seed.hashInts(HASHED_WORDS));
      // One recorded word would read back as an integer; the list [k, k - 1] seeds as [k] does.
      return new Mt19937(expand(key), N, key.length == 1 ? new int[] {key[0], key[0] - 1} : key);
    }

    @Override
    public Algorithm restore(int[] state) {
      int[] seed = LAYOUT.checkedSeed(state);
      int[] block = Arrays.copyOfRange(state, 3, 3 + N);
      if (block[0] >= 0 && Arrays.stream(block, 1, N).allMatch(word -> word == 0)) {
        throw States.stuck("all zero");
      }
      return new Mt19937(block, States.inRange(state, N + 4, "index", 0, N), seed);
    }

    @Override
    public void checkStateLength(int length) {
      LAYOUT.checkLength(length);
    }

    @Override
    public Optional<Seed> seedOf(int[] state) {
      return LAYOUT.seedOf(state);
    }

    @Override
    public int[] stateFromNumpy(Map<String, List<BigInteger>> fields) {
      NumpyFields numpy = new NumpyFields(fields);
      return StdlibLayout.write(
          numpy.words("key", N, 32), new int[] {numpy.upTo("pos", N)}, StdlibLayout.unknownSeed());
    }
  }
}
