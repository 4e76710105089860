package dev.variate.spark;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.registry.Family;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** A law and the columns that feed it, checked as far as the driver can. */
record BoundLaw(ColumnLaw law, List<Expression> parameters) {
  static BoundLaw of(Distribution distribution) {
    return new BoundLaw(Shipping.rehearse(new FixedLaw(distribution)), List.of());
  }

  /** Constant parameters are configuration, so invalid ones are refused here. */
  static BoundLaw of(Family family, List<Expression> parameters) {
    List<Parameter> declared = family.parameters();
    if (parameters.size() > declared.size()
        || declared.stream().skip(parameters.size()).anyMatch(p -> p.defaultValue().isEmpty())) {
      throw new IllegalArgumentException(
          "wrong number of parameters: " + parameters.size() + " given for " + family);
    }
    List<Object> constants = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Object constant = Constants.numbers(parameters.get(i));
      if (constant != null) {
        Parameters.of(List.of(declared.get(i)), List.of(constant));
        constants.add(constant);
      }
    }
    return constants.size() == parameters.size()
        ? of(family.provider().create(Parameters.of(declared, constants)))
        : new BoundLaw(Shipping.rehearse(new VaryingLaw(family.provider())), parameters);
  }
}
