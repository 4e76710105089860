package dev.variate.registry.model;

import dev.variate.api.Parameters;
import dev.variate.api.Plugin;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.term.Term;
import java.util.List;

/** What a generator of vectors draws, with its names looked up. */
public sealed interface VectorModel {
  /** The distribution. */
  VectorDistribution distribution();

  /** The term that gives this model back, under names that mean the same in every registry. */
  Term term();

  /**
   * A family with its parameters.
   *
   * @param parts the terms of the distributions among the parameters, in order
   * @param plugins the providers of this model and of all its parts
   */
  record Named(
      VectorDistributionProvider provider,
      Parameters parameters,
      List<Term> parts,
      List<Plugin> plugins,
      VectorDistribution distribution)
      implements VectorModel {
    @Override
    public Term term() {
      return BoundTerms.of(provider, parameters, parts.iterator());
    }
  }

  /** A distribution that can be drawn from but has no snapshot, for this reason. */
  record Unnamed(VectorDistribution distribution, String reason) implements VectorModel {
    @Override
    public Term term() {
      throw new IllegalStateException(reason);
    }
  }
}
