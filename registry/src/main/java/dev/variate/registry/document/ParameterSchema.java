package dev.variate.registry.document;

import static dev.variate.registry.document.SchemaNodes.anyOf;
import static dev.variate.registry.document.SchemaNodes.closed;
import static dev.variate.registry.document.SchemaNodes.leftOut;
import static dev.variate.registry.document.SchemaNodes.list;
import static dev.variate.registry.document.SchemaNodes.reference;
import static dev.variate.registry.document.SchemaNodes.text;
import static dev.variate.registry.document.SchemaNodes.type;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.variate.api.Parameter;
import dev.variate.api.Plugin;
import dev.variate.api.Spelling;
import dev.variate.registry.model.PercentileNames;
import dev.variate.registry.model.Signatures;
import dev.variate.registry.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The schema of one family's {@code params}. */
final class ParameterSchema {
  private ParameterSchema() {}

  static ObjectNode of(Plugin provider) {
    List<Parameter> own = Signatures.parameters(provider);
    ObjectNode byPosition = list().put("maxItems", own.size());
    own.forEach(parameter -> byPosition.withArray("items").add(value(parameter)));

    ObjectNode byName = closed(Signatures.names(provider));
    List<Parameter> all = new ArrayList<>(own);
    for (Spelling spelling : Signatures.spellingsOf(provider)) {
      if (spelling instanceof Spelling.Named named) {
        all.addAll(named.parameters());
      } else if (spelling instanceof Spelling.Percentiles) {
        byName
            .withObject("/patternProperties")
            .set("^(" + PercentileNames.PATTERN + ")$", anyNumber());
        for (String example : PercentileNames.EXAMPLES) {
          byName
              .withObject("/properties")
              .set(example, anyNumber().put("description", "A percentile."));
        }
      }
    }
    for (Parameter parameter : all) {
      byName.withObject("/properties").putIfAbsent(parameter.name(), value(parameter));
      parameter
          .aliases()
          .forEach(a -> byName.withObject("/properties").putIfAbsent(a, value(parameter)));
    }

    ObjectNode params = anyOf(byPosition, byName, leftOut());
    // One value needs no brackets, and neither does a list that is the only parameter given.
    if (!own.isEmpty() && own.stream().skip(1).allMatch(Parameter::isOptional)) {
      params.withArray("anyOf").add(value(own.get(0)));
      if (own.get(0).isList()) {
        params.withArray("anyOf").add(number(own.get(0)));
      }
    }
    return params;
  }

  private static ObjectNode value(Parameter parameter) {
    ObjectNode value =
        switch (parameter.kind()) {
          case NUMBER -> number(parameter);
          case LIST -> anyOf(list(number(parameter)), text("^\\s*\\["));
          case MATRIX -> anyOf(list(list(number(parameter))), text("^\\s*\\["));
          case DISTRIBUTION, VECTOR_DISTRIBUTION -> anyOf(reference("part"));
          case DISTRIBUTIONS -> anyOf(list(reference("part")), text("^\\s*\\["));
        };
    if (Double.isFinite(parameter.defaultValue().orElse(Double.NaN))) {
      value.put("default", parameter.defaultValue().getAsDouble());
    }
    String meaning = parameter.meaning().isEmpty() ? "" : ", " + parameter.meaning();
    return value.put("description", parameter.name() + meaning + ": " + parameter.rule());
  }

  /** A value on the edge of a rule passes, since a zero spread is a constant. */
  private static ObjectNode number(Parameter parameter) {
    ObjectNode number = type(parameter.isWhole() ? "integer" : "number");
    if (parameter.least() == Double.MIN_VALUE || (parameter.isWhole() && parameter.least() == 1)) {
      number.put("minimum", 0);
    } else if (parameter.least() >= -Numbers.MAX_WHOLE) {
      number.put("minimum", parameter.least());
    }
    if (parameter.greatest() <= Numbers.MAX_WHOLE) {
      number.put("maximum", parameter.greatest());
    }
    return anyOf(number, reference("quoted"));
  }

  private static ObjectNode anyNumber() {
    return anyOf(type("number"), reference("quoted"));
  }
}
