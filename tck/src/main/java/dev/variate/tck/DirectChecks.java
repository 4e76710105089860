package dev.variate.tck;

import static dev.variate.tck.Verdict.require;
import static dev.variate.tck.Verdict.requireSame;

import dev.variate.api.DirectProvider;
import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.SideStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a {@link DirectProvider}, tried on numbers around a valid set. */
record DirectChecks(String subject, DirectProvider provider, Parameters valid) {
  private static final double[] FACTORS = {1, 1, 1, 0.1, 0.5, 0.9, 1.3, 2, 10, 0, -1};

  Check check() {
    return new Check(
        subject, "direct", "plain numbers give the values of the distribution", this::direct);
  }

  private void direct() {
    List<Parameter> declared = valid.declared();
    require(
        !declared.isEmpty()
            && declared.size() <= 3
            && declared.stream().allMatch(each -> each.kind() == Parameter.Kind.NUMBER),
        "a DirectProvider has one to three parameters, which are all numbers");
    SideStream random = new SideStream(1);
    long[] words = random.longs(Sampler.BLOCK).toArray();
    double[][] columns = new double[3][words.length];
    double[] expected = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      double[] row = new double[3];
      for (int k = 0; k < declared.size(); k++) {
        row[k] = near(declared.get(k), random);
        columns[k][i] = row[k];
      }
      double[] given = Arrays.copyOf(row, declared.size());
      String numbers = Arrays.toString(given);
      expected[i] = sample(create(given), words[i]);
      double[] wanted = {expected[i]};
      double created = sample(provider.create(row[0], row[1], row[2]), words[i]);
      requireSame(wanted, new double[] {created}, "create with " + numbers);
      double sampled = provider.sample(words[i], row[0], row[1], row[2]);
      requireSame(wanted, new double[] {sampled}, "sample with " + numbers);
    }
    double[] all = Arrays.stream(columns).flatMapToDouble(Arrays::stream).map(Math::abs).toArray();
    if (Arrays.stream(all).allMatch(x -> x == 0 || (x >= 1e-100 && x <= 1e100))) {
      double[] out = new double[words.length];
      provider.fill(words, columns[0], columns[1], columns[2], out, out.length);
      requireSame(expected, out, "fill");
    }
  }

  /** A multiple of the valid number that keeps the parameter's own rule. */
  private double near(Parameter parameter, SideStream random) {
    double given = valid.get(parameter.name());
    double x = (given == 0 ? 1 : given) * FACTORS[random.nextInt(FACTORS.length)];
    x = parameter.isWhole() ? Math.rint(x) : x;
    return x >= parameter.least() && x <= parameter.greatest() ? x : given;
  }

  private @Nullable Distribution create(double[] numbers) {
    try {
      return provider.create(Parameters.ofNumbers(valid.declared(), numbers));
    } catch (IllegalArgumentException refused) {
      return null;
    }
  }

  private static double sample(@Nullable Distribution distribution, long word) {
    return distribution == null ? Double.NaN : distribution.sampler().sample(word);
  }
}
