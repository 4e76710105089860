package dev.variate.spark;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.variate.api.Distribution;
import dev.variate.api.Seed;
import dev.variate.registry.Generator;
import java.util.ArrayList;
import java.util.List;

/** What the manual promises, from plain Java and Guava's SipHash. */
final class Expected {
  private Expected() {}

  /** The next values, one call at a time. */
  static List<Object> values(Generator generator, int count) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(generator.isWhole() ? (Object) generator.nextLong() : (Object) generator.next());
    }
    return values;
  }

  /** The word of a key, given in its encoding, under the seed 42. */
  static long word(long... encoding) {
    long[] key = Seed.of(42).child("variate.spark.key").hashLongs(2);
    Hasher hasher = Hashing.sipHash24(key[0], key[1]).newHasher();
    for (long word : encoding) {
      hasher.putLong(word);
    }
    return hasher.hash().asLong();
  }

  /** The draw for a whole-number key under the seed 42. */
  static Object keyed(Distribution distribution, long key) {
    double value = distribution.sampler().sample(word(1, key));
    return distribution instanceof Distribution.Discrete ? (Object) (long) value : (Object) value;
  }
}
