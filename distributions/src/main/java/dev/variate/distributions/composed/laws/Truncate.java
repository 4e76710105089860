package dev.variate.distributions.composed.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Truncated;
import java.util.List;
import java.util.Optional;

/** Offers {@link Distribution#truncate} as {@code truncate}. */
@AutoService(DistributionProvider.class)
public final class Truncate extends AbstractDistributionProvider {
  /** Called by the service loader. */
  public Truncate() {
    super("truncate", "x, given that it lies from min to max");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.distribution("x"),
        Parameter.extended("min").alias("low", "lower", "lo").withDefault(Double.NEGATIVE_INFINITY),
        Parameter.extended("max")
            .alias("high", "upper", "hi")
            .withDefault(Double.POSITIVE_INFINITY));
  }

  @Override
  public Truncated create(Parameters values) {
    return values.getDistribution("x").truncate(values.get("min"), values.get("max"));
  }

  @Override
  public Optional<Parameters> parametersOf(Distribution distribution) {
    return distribution instanceof Truncated t
        ? Optional.of(Parameters.of(parameters(), List.of(t.base(), t.lower(), t.upper())))
        : Optional.empty();
  }
}
