package dev.variate.registry.draw;

import dev.variate.api.DirectProvider;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the numbers of one call into a family's value or distribution. Invalid numbers cost no
 * exception, and a {@link DirectProvider} gets its numbers in no array.
 */
public final class FamilyCalls {
  /** The most parameters of a {@link DirectProvider}. */
  static final int MOST_DIRECT = 3;

  private final DistributionProvider provider;
  private final List<Parameter> parameters;

  /** The rules of the parameters that are numbers, up to the first that is not. */
  private final NumberRule[] rules;

  /** The rule of any further number: that of the list, if the numbers of a call are one list. */
  private final NumberRule element;

  /** How many numbers a call must give. */
  private final int required;

  /** How many numbers a call may give. */
  private final int most;

  private final @Nullable DirectProvider direct;

  // The first three rules again, so that a call reads no array.
  private final NumberRule first;
  private final NumberRule second;
  private final NumberRule third;

  /** For this provider's family. */
  public FamilyCalls(DistributionProvider provider) {
    this.provider = provider;
    parameters = List.copyOf(provider.parameters());
    int numbers = 0;
    int needed = 0;
    boolean lists = !parameters.isEmpty();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      numbers += numbers == i && parameter.kind() == Parameter.Kind.NUMBER ? 1 : 0;
      needed = parameter.isOptional() ? needed : i + 1;
      lists &= parameter.isList();
    }
    rules = new NumberRule[numbers];
    Arrays.setAll(rules, i -> NumberRule.of(parameters.get(i)));
    boolean oneList = lists && needed <= 1;
    element = oneList ? NumberRule.of(parameters.get(0)) : NumberRule.ABSENT;
    required = needed;
    most = oneList ? Parameter.MAX_LIST_LENGTH : numbers;
    boolean fits = numbers == parameters.size() && numbers > 0 && numbers <= MOST_DIRECT;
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
    return index < rules.length ? rules[index] : element;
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
    double[] all = withDefaults(values);
    try {
      return provider.meetsConditions(all)
          ? provider.create(Parameters.ofNumbers(parameters, all))
          : null;
    } catch (IllegalArgumentException invalid) {
      return null; // A plugin may leave its conditions to its constructor.
    }
  }

  /** False if the numbers are too few or too many, or one breaks its own rule. */
  private boolean keepRules(double[] values) {
    // With constant indexes, the JIT compiler need not allocate a short array of arguments.
    int count = values.length;
    boolean valid =
        count >= required
            && count <= most
            && (count < 1 || first.holds(values[0]))
            && (count < 2 || second.holds(values[1]))
            && (count < 3 || third.holds(values[2]));
    for (int i = 3; valid && i < count; i++) {
      valid = rule(i).holds(values[i]);
    }
    return valid;
  }

  private double[] withDefaults(double[] values) {
    if (values.length >= rules.length) {
      return values;
    }
    double[] all = new double[rules.length];
    Arrays.setAll(all, i -> at(values, i));
    return all;
  }

  private double at(double[] values, int index) {
    return index < values.length ? values[index] : rule(index).fallback();
  }
}
