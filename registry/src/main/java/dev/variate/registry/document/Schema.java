package dev.variate.registry.document;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Plugin;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A JSON Schema (draft 7, which editors support best) of the format in its usual spelling. The
 * reader accepts more: other letter cases, and names with other punctuation.
 */
public final class Schema {
  private static final String NUMBER = "^[+-]?((\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|Infinity)$";

  private Schema() {}

  /** The schema for these plugins. */
  public static String of(Catalog catalog) {
    List<DistributionProvider> distributions = new ArrayList<>(catalog.distributions());
    catalog.profiles().forEach(profile -> distributions.addAll(profile.ownDistributions()));
    ObjectNode schema = object().put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", "variate configuration or snapshot");
    schema.putObject("if").putArray("required").add(Key.GENERATORS.text());
    schema.set("then", set(catalog));
    schema.set("else", reference("generator"));
    ObjectNode definitions = schema.putObject("definitions");
    List<Plugin> named = new ArrayList<>(distributions);
    named.addAll(catalog.engines());
    definitions.set(
        "expression", anyOf(names(named), type("string").put("pattern", "^[^(]+\\([\\s\\S]*\\)$")));
    definitions.set("generator", generator(catalog, distributions));
    return schema.toPrettyString();
  }

  private static ObjectNode set(Catalog catalog) {
    ObjectNode set = common(catalog);
    ObjectNode generators = type("object").put("minProperties", 1);
    generators.set("additionalProperties", anyOf(reference("expression"), reference("generator")));
    property(
        set,
        Key.GENERATORS,
        "Generators by key. Each stream derives from the seed and its key.",
        generators);
    return set;
  }

  private static ObjectNode generator(Catalog catalog, List<DistributionProvider> distributions) {
    ObjectNode generator = common(catalog);
    generator.putArray("required").add(Key.NAME.text());
    property(
        generator,
        Key.NAME,
        "A distribution, an engine or an expression.",
        anyOf(reference("expression")));
    property(
        generator,
        Key.PARAMS,
        "The parameters, in order or by name.",
        anyOf(type("array"), type("object")));
    property(
        generator,
        Key.TRUNCATE,
        "The lower and the upper limit.",
        list(anyOf(type("number"), quoted(), type("null"))).put("minItems", 2).put("maxItems", 2));
    ObjectNode state = type("object").put("additionalProperties", false);
    ObjectNode fields = state.putObject("properties");
    fields.putObject("type").putArray("enum").add("Uint32Array").add("Int32Array");
    fields.set("data", list(type("integer")));
    ObjectNode numpy = type("object");
    numpy.putArray("required").add("bit_generator");
    property(
        generator,
        Key.STATE,
        "The engine's state. It wins over the seed.",
        anyOf(state, list(type("integer")), numpy));
    property(
        generator,
        Key.CARRY,
        "What a profile's method holds beside the state.",
        list(type("integer")));
    ArrayNode rules = generator.putArray("allOf");
    for (DistributionProvider provider : distributions) {
      ObjectNode rule = rules.addObject();
      rule.putObject("if").putObject("properties").set(Key.NAME.text(), names(List.of(provider)));
      rule.putObject("then").putObject("properties").set(Key.PARAMS.text(), params(provider));
    }
    return generator;
  }

  private static ObjectNode common(Catalog catalog) {
    ObjectNode document = type("object").put("additionalProperties", false);
    document.putObject("properties").set("$schema", type("string"));
    property(document, Key.TYPE, "Marks a snapshot.", object().put("const", "PRNG"));
    property(
        document, Key.VERSION, "The format version.", object().put("const", SpecReader.VERSION));
    property(document, Key.PRNG, "The engine.", names(catalog.engines()));
    ObjectNode profiles = names(catalog.profiles());
    profiles.withArray("enum").insert(0, Catalog.DEFAULT_PROFILE);
    property(document, Key.PROFILE, "Whose sampling methods to use.", profiles);
    ObjectNode integer = anyOf(type("integer"), type("string").put("pattern", "^-?\\d+$"));
    property(
        document,
        Key.SEED,
        "An integer, a list of integers, or text.",
        anyOf(type("integer"), type("string"), list(integer)));
    property(
        document, Key.STREAM, "Indexes and keys from the seed to a child stream.", type("array"));
    return document;
  }

  private static ObjectNode params(DistributionProvider provider) {
    ObjectNode byPosition = type("array").put("additionalItems", false);
    ObjectNode byName = type("object").put("additionalProperties", false);
    for (Parameter parameter : provider.parameters()) {
      byPosition.withArray("items").add(parameter(parameter));
      byName.withObject("/properties").set(parameter.name(), parameter(parameter));
    }
    return provider.parameters().isEmpty()
        ? object().put("maxItems", 0)
        : anyOf(byPosition, byName);
  }

  private static ObjectNode parameter(Parameter parameter) {
    ObjectNode number = type(parameter.isWhole() ? "integer" : "number");
    if (parameter.least() == Double.MIN_VALUE) {
      number.put("exclusiveMinimum", 0);
    } else if (parameter.least() >= -Numbers.MAX_WHOLE) {
      number.put("minimum", parameter.least());
    }
    if (parameter.greatest() <= Numbers.MAX_WHOLE) {
      number.put("maximum", parameter.greatest());
    }
    ObjectNode value = parameter.isList() ? list(anyOf(number, quoted())) : anyOf(number, quoted());
    parameter.defaultValue().ifPresent(fallback -> value.put("default", fallback));
    return value.put("description", parameter.name() + ": " + parameter.rule());
  }

  private static void property(ObjectNode owner, Key key, String description, ObjectNode schema) {
    owner.withObject("/properties").set(key.text(), schema.put("description", description));
  }

  private static ObjectNode names(List<? extends Plugin> plugins) {
    ObjectNode schema = object();
    ArrayNode names = schema.putArray("enum");
    plugins.stream()
        .flatMap(plugin -> Stream.concat(Stream.of(plugin.name()), plugin.aliases().stream()))
        .distinct()
        .forEach(names::add);
    return schema;
  }

  private static ObjectNode anyOf(ObjectNode... choices) {
    ObjectNode schema = object();
    schema.putArray("anyOf").addAll(List.of(choices));
    return schema;
  }

  private static ObjectNode list(ObjectNode items) {
    return type("array").set("items", items);
  }

  private static ObjectNode quoted() {
    return type("string").put("pattern", NUMBER);
  }

  private static ObjectNode reference(String definition) {
    return object().put("$ref", "#/definitions/" + definition);
  }

  private static ObjectNode type(String type) {
    return object().put("type", type);
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
