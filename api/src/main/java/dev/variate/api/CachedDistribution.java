package dev.variate.api;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ParametricDistribution} that keeps its formulas and its sampler, which a record cannot.
 * Each is made on first use, so a copy of the fields alone is a whole distribution.
 *
 * <p>It behaves as a record does. A subclass is final, its fields are its parameters, and it has a
 * public constructor that takes them in the same order. They decide {@code equals}, {@code
 * hashCode} and {@code toString}, and deserialization passes them through that constructor's
 * checks.
 */
public abstract class CachedDistribution implements ParametricDistribution {
  private static final long serialVersionUID = 1;

  /** A failing {@code instanceof} of an interface costs as much as drawing a value on JDK 17. */
  private static final ClassValue<Boolean> IS_DISCRETE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Distribution.Discrete.class.isAssignableFrom(type);
        }
      };

  // Both are safe to share without a lock, so threads may race to make them.
  private transient @Nullable Formulas formulas;
  private transient @Nullable Sampler sampler;

  // Threads may race on this too, since it only decides when the sampler is made.
  private transient boolean hasDrawn;

  /** For subclasses. */
  protected CachedDistribution() {}

  /** The values of the fields, in order. */
  protected abstract Object[] arguments();

  /** Makes the formulas. Constants derived from the parameters belong in their fields. */
  protected abstract Formulas newFormulas();

  /** Makes the sampler, whose fields must be final; by default that of the formulas. */
  protected Sampler newSampler() {
    return formulas().sampler();
  }

  /**
   * Exactly the sampler's value for this word. The first call of {@link #sample} asks for it, so
   * override it if a distribution that is made for one value can do without its sampler.
   */
  protected double sampleOnce(long word) {
    return sampler().sample(word);
  }

  @Override
  public Formulas formulas() {
    Formulas made = formulas;
    if (made == null) {
      made = newFormulas();
      formulas = made;
    }
    return made;
  }

  @Override
  public Sampler sampler() {
    Sampler made = sampler;
    if (made == null) {
      boolean constant = IS_DISCRETE.get(getClass()) && formulas().isConstant();
      made = constant ? constant(formulas().lower) : newSampler();
      sampler = made;
    }
    return made;
  }

  // These repeat the interface's methods, in which formulas() and sampler() would be virtual calls.

  @Override
  public double sample(RandomGenerator random) {
    long word = random.nextLong();
    if (sampler == null && !hasDrawn) {
      hasDrawn = true;
      return sampleOnce(word);
    }
    return sampler().sample(word);
  }

  @Override
  public double pdf(double x) {
    return formulas().checkedPdf(x);
  }

  @Override
  public double logPdf(double x) {
    return formulas().checkedLogPdf(x);
  }

  @Override
  public double cdf(double x) {
    return formulas().checkedCdf(x);
  }

  @Override
  public double logCdf(double x) {
    return formulas().checkedLogCdf(x);
  }

  @Override
  public double sf(double x) {
    return formulas().checkedSf(x);
  }

  @Override
  public double logSf(double x) {
    return formulas().checkedLogSf(x);
  }

  @Override
  public double quantile(double p) {
    return formulas().checkedQuantile(p);
  }

  @Override
  public double isf(double q) {
    return formulas().checkedIsf(q);
  }

  private static Sampler constant(double value) {
    return word -> value;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Subclasses are final.
  public final boolean equals(@Nullable Object other) {
    return other != null
        && other.getClass() == getClass()
        && Arrays.deepEquals(arguments(), ((CachedDistribution) other).arguments());
  }

  @Override
  public final int hashCode() {
    return Arrays.deepHashCode(arguments());
  }

  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(", ", getClass().getSimpleName() + "[", "]");
    Object[] values = arguments();
    List<Field> fields = fields();
    for (int i = 0; i < values.length; i++) {
      Object value = values[i] instanceof double[] list ? Arrays.toString(list) : values[i];
      text.add(fields.get(i).getName() + "=" + value);
    }
    return text.toString();
  }

  /** Replaces a deserialized object with one that the constructor has checked. */
  protected final Object readResolve() {
    Class<?>[] types = fields().stream().map(Field::getType).toArray(Class<?>[]::new);
    try {
      return getClass().getConstructor(types).newInstance(arguments());
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          getClass().getName() + " must be public, with a public constructor that takes its fields",
          e);
    }
  }

  private List<Field> fields() {
    return Arrays.stream(getClass().getDeclaredFields())
        .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
        .toList();
  }
}
