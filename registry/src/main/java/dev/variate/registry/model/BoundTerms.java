package dev.variate.registry.model;

import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Plugin;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.term.Argument;
import dev.variate.registry.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Turns a provider's parameters back into the term that gives them. */
final class BoundTerms {
  private BoundTerms() {}

  /** The term, with the next of {@code parts} for each distribution among the parameters. */
  static Term of(Plugin provider, Parameters parameters, Iterator<Term> parts) {
    List<Argument> arguments = new ArrayList<>();
    for (Parameter parameter : parameters.declared()) {
      String name = parameter.name();
      arguments.add(
          switch (parameter.kind()) {
            case NUMBER -> new Argument.Scalar(parameters.get(name));
            case LIST -> new Argument.NumberList(parameters.getList(name));
            case MATRIX ->
                new Argument.Sequence(
                    Arrays.stream(parameters.getMatrix(name))
                        .<Argument>map(Argument.NumberList::new)
                        .toList());
            case DISTRIBUTION, VECTOR_DISTRIBUTION -> parts.next();
            case DISTRIBUTIONS ->
                new Argument.Sequence(
                    parameters.getDistributions(name).stream()
                        .<Argument>map(each -> parts.next())
                        .toList());
          });
    }
    // An optional list that was left out stays out.
    while (!arguments.isEmpty()
        && arguments.get(arguments.size() - 1) instanceof Argument.NumberList list
        && list.values().length == 0) {
      arguments.remove(arguments.size() - 1);
    }
    return Term.of(BuiltIns.stableName(provider), arguments);
  }
}
