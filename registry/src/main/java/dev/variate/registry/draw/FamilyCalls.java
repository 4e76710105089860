package dev.variate.registry.draw;

import dev.variate.api.DirectProvider;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the numbers of one call into a family's value or distribution. A number that breaks its
 * parameter's rule costs no exception, and a {@link DirectProvider} gets its numbers in no array.
 */
public final class FamilyCalls {
  /** The most parameters of a {@link DirectProvider}. */
  static final int MOST_DIRECT = 3;

  private final DistributionProvider provider;
  private final List<Parameter> parameters;

  /** Empty unless each parameter is one number. */
  private final NumberRule[] rules;

  /** How many numbers a call must give. */
  private final int required;

  private final @Nullable DirectProvider direct;

  // The first three rules again, so that a call reads no array.
  private final NumberRule first;
  private final NumberRule second;
  private final NumberRule third;

  /** For this provider's family. */
  public FamilyCalls(DistributionProvider provider) {
    this.provider = provider;
    parameters = List.copyOf(provider.parameters());
    NumberRule[] all = new NumberRule[parameters.size()];
    boolean numeric = true;
    int needed = 0;
    for (int i = 0; i < all.length; i++) {
      all[i] = NumberRule.of(parameters.get(i));
      numeric &= parameters.get(i).kind() == Parameter.Kind.NUMBER;
      needed = parameters.get(i).isOptional() ? needed : i + 1;
    }
    rules = numeric ? all : new NumberRule[0];
    required = needed;
    boolean fits = rules.length > 0 && rules.length <= MOST_DIRECT;
    direct = fits && provider instanceof DirectProvider able ? able : null;
    first = rule(0);
    second = rule(1);
    third = rule(2);
  }

  /** The parameters in order. */
  public List<Parameter> parameters() {
    return parameters;
  }

  NumberRule rule(int index) {
    return index < rules.length ? rules[index] : NumberRule.ABSENT;
  }

  /** The provider, if it is direct and may be given this many numbers. */
  @Nullable DirectProvider directFor(int count) {
    return count >= required && count <= rules.length ? direct : null;
  }

  /** The word's value, or NaN if the parameter is invalid. */
  public double sample(long word, double a) {
    if (direct == null) {
      return sampleCreated(word, a);
    }
    return required <= 1 && first.holds(a)
        ? direct.sample(word, a, second.fallback(), third.fallback())
        : Double.NaN;
  }

  /** The word's value, or NaN if the parameters are invalid. */
  public double sample(long word, double a, double b) {
    if (direct == null) {
      return sampleCreated(word, a, b);
    }
    return required <= 2 && first.holds(a) && second.holds(b)
        ? direct.sample(word, a, b, third.fallback())
        : Double.NaN;
  }

  /** The word's value, or NaN if the parameters are invalid. */
  public double sample(long word, double a, double b, double c) {
    if (direct == null) {
      return sampleCreated(word, a, b, c);
    }
    return first.holds(a) && second.holds(b) && third.holds(c)
        ? direct.sample(word, a, b, c)
        : Double.NaN;
  }

  /** The word's value, or NaN if the parameters are invalid. */
  public double sample(long word, double[] values) {
    if (direct == null) {
      return sampleCreated(word, values);
    }
    return keepRules(values)
        ? direct.sample(word, at(values, 0), at(values, 1), at(values, 2))
        : Double.NaN;
  }

  private double sampleCreated(long word, double... values) {
    Distribution distribution = create(values);
    return distribution == null ? Double.NaN : distribution.sampler().sample(word);
  }

  /** The distribution, or null if the parameters are invalid. */
  public @Nullable Distribution create(double[] values) {
    if (!keepRules(values)) {
      return null;
    }
    if (direct != null) {
      return direct.create(at(values, 0), at(values, 1), at(values, 2));
    }
    try {
      return provider.create(Parameters.ofNumbers(parameters, values));
    } catch (IllegalArgumentException invalid) {
      return null;
    }
  }

  /** False if the numbers are too few or too many, or one breaks its own rule. */
  public boolean keepRules(double[] values) {
    if (rules.length == 0) {
      return true; // Lists and parts are left to the provider.
    }
    boolean valid = values.length >= required && values.length <= rules.length;
    for (int i = 0; valid && i < values.length; i++) {
      valid = rules[i].holds(values[i]);
    }
    return valid;
  }

  private double at(double[] values, int index) {
    return index < values.length ? values[index] : rule(index).fallback();
  }
}
