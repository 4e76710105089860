package dev.variate.registry.document;

import static dev.variate.registry.document.SchemaNodes.anyOf;
import static dev.variate.registry.document.SchemaNodes.call;
import static dev.variate.registry.document.SchemaNodes.list;
import static dev.variate.registry.document.SchemaNodes.names;
import static dev.variate.registry.document.SchemaNodes.reference;
import static dev.variate.registry.document.SchemaNodes.text;
import static dev.variate.registry.document.SchemaNodes.type;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.variate.registry.sampling.SamplingDesign;
import java.util.List;

/** The schema of the values that {@link SchemeReader} reads. */
final class SchemeSchema {
  private SchemeSchema() {}

  static ObjectNode sampling() {
    String hypercube = SamplingDesign.Method.LATIN_HYPERCUBE.text();
    return choice(
        SamplingDesign.NAMES.stream().filter(name -> !name.equals(hypercube)).toList(), hypercube);
  }

  static ObjectNode copula() {
    return choice(List.of("gaussian"), "t");
  }

  private static ObjectNode choice(List<String> plain, String withParameter) {
    return anyOf(names(plain), call(plain, "\\s*"), call(List.of(withParameter), ".+"));
  }

  static ObjectNode pairs() {
    ObjectNode key = anyOf(type("string"), type("number"), type("boolean"));
    ObjectNode rho =
        anyOf(type("number").put("minimum", -1).put("maximum", 1), reference("quoted"));
    ObjectNode pair = list().put("minItems", 3).put("maxItems", 3);
    pair.putArray("items").add(key).add(key).add(rho);
    return anyOf(list(anyOf(pair, text(",.*,"))), pair);
  }
}
