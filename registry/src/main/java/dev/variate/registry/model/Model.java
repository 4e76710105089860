package dev.variate.registry.model;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameters;
import dev.variate.api.Truncated;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Term;
import java.util.List;
import java.util.stream.Stream;

/** What a generator draws, with its names looked up. */
public sealed interface Model {
  /** The term that gives this model back, under names that mean the same in every registry. */
  Term term();

  /** The engine's own doubles. */
  record EngineDoubles() implements Model {
    @Override
    public Term term() {
      return Term.unnamed(Place.NOWHERE);
    }
  }

  /** A model that belongs to a registered family. */
  sealed interface Registered extends Model {
    /** The family's provider. */
    DistributionProvider provider();

    /** The providers of this model and of all its parts. */
    default Stream<DistributionProvider> providers() {
      return Stream.of(provider());
    }
  }

  /** A model that is one distribution. */
  sealed interface Fixed extends Model {
    /** That distribution. */
    Distribution distribution();
  }

  /** A family whose parameters come with each call. */
  record Unbound(DistributionProvider provider) implements Registered {
    @Override
    public Term term() {
      return Term.of(BuiltIns.stableName(provider), List.of());
    }
  }

  /** A distribution that no provider makes. It can be drawn from, but has no snapshot. */
  record Unregistered(Distribution distribution, String reason) implements Fixed {
    /** The model of a distribution that no provider claims. */
    public static Unregistered of(Distribution distribution) {
      return new Unregistered(
          distribution,
          distribution.getClass().getName()
              + " has no registered name to save it under; give it a DistributionProvider");
    }

    @Override
    public Term term() {
      throw new IllegalStateException(reason);
    }
  }

  /**
   * A family with its parameters.
   *
   * @param parts the models of the distributions among the parameters, in order
   * @param distribution what the provider made, or a truncation of that
   */
  record Bound(
      DistributionProvider provider,
      Parameters parameters,
      List<Bound> parts,
      Distribution distribution)
      implements Registered, Fixed {
    /** The model of the parameters, which hold no distribution. */
    public static Bound of(DistributionProvider provider, Parameters parameters) {
      return new Bound(provider, parameters, List.of(), provider.create(parameters));
    }

    /** This model under a truncation of its distribution. */
    public Bound truncatedAs(Distribution truncated) {
      return new Bound(provider, parameters, parts, truncated);
    }

    @Override
    public Stream<DistributionProvider> providers() {
      return Stream.concat(Stream.of(provider), parts.stream().flatMap(Bound::providers));
    }

    @Override
    public Term term() {
      Term term = BoundTerms.of(provider, parameters, parts.stream().map(Bound::term).iterator());
      return distribution instanceof Truncated truncated
          ? term.truncate(truncated.lower(), truncated.upper(), Place.NOWHERE)
          : term;
    }
  }
}
