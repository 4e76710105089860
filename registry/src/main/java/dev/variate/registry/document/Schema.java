package dev.variate.registry.document;

import static dev.variate.registry.document.SchemaNodes.anyOf;
import static dev.variate.registry.document.SchemaNodes.anySpelling;
import static dev.variate.registry.document.SchemaNodes.closed;
import static dev.variate.registry.document.SchemaNodes.hasKey;
import static dev.variate.registry.document.SchemaNodes.leftOut;
import static dev.variate.registry.document.SchemaNodes.list;
import static dev.variate.registry.document.SchemaNodes.names;
import static dev.variate.registry.document.SchemaNodes.object;
import static dev.variate.registry.document.SchemaNodes.reference;
import static dev.variate.registry.document.SchemaNodes.text;
import static dev.variate.registry.document.SchemaNodes.type;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.variate.api.Plugin;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.plugins.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A JSON Schema (draft 7, which editors support best) of the format. It accepts all that the reader
 * does, and leaves to the reader what only that can judge, such as the inside of an expression.
 */
public final class Schema {
  private static final String QUOTED_NUMBER =
      "^([-+*/().\\s\\deE\u00d7\u00b7\u00f7\u2212\u221e]|[iI][nN][fF]\\w*)+$";

  /** Brackets, quotes, an operator, or a number or a qualified name at the start. */
  private static final String EXPRESSION =
      "[(+*/\"\u00d7\u00b7\u00f7\u2212]|\\s-|-[\\s\\d.]|^\\s*([-.\\d]|" + BuiltIns.PREFIX + ")";

  private final Catalog catalog;
  private final List<Plugin> distributions;

  private Schema(Catalog catalog) {
    this.catalog = catalog;
    this.distributions = new ArrayList<>(catalog.distributions());
    distributions.addAll(catalog.vectorDistributions());
    catalog.profiles().forEach(profile -> distributions.addAll(profile.ownDistributions()));
  }

  /** The schema for these plugins. */
  public static String of(Catalog catalog) {
    return new Schema(catalog).root().toPrettyString();
  }

  private ObjectNode root() {
    ObjectNode schema = object().put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", "variate configuration or snapshot");
    ObjectNode isSet = hasKey(Key.GENERATORS.text()).put("type", "object");
    isSet.putObject("properties").set(Key.GENERATORS.text(), type("object"));
    schema.set("if", isSet);
    schema.set("then", set());
    schema.set("else", reference("member"));

    List<Plugin> named = new ArrayList<>(distributions);
    named.addAll(catalog.engines());
    List<String> profiles = new ArrayList<>(List.of(Catalog.DEFAULT_PROFILE));
    profiles.addAll(namesOf(catalog.profiles()));
    ObjectNode qualified = text("^" + BuiltIns.PREFIX);
    ObjectNode definitions = schema.putObject("definitions");
    definitions.set("quoted", text(QUOTED_NUMBER));
    definitions.set("integer", anyOf(type("integer"), reference("quoted")));
    definitions.set("engine", anyOf(names(namesOf(catalog.engines())), qualified));
    definitions.set("profile", anyOf(names(profiles), qualified));
    definitions.set("expression", anyOf(names(namesOf(named)), text(EXPRESSION), type("number")));
    definitions.set("params", params());
    definitions.set("part", anyOf(reference("expression"), part()));
    ObjectNode tuple = type("array").put("minItems", 3).put("maxItems", 5);
    tuple.putArray("items").add(object().put("const", "MT19937"));
    definitions.set("numpy", anyOf(hasKey("bit_generator").put("type", "object"), tuple));
    definitions.set("member", anyOf(reference("expression"), generator(), reference("numpy")));
    return schema;
  }

  private static ObjectNode set() {
    ObjectNode set = document(Key.GENERATORS, Key.CORRELATION, Key.COPULA);
    ObjectNode generators = type("object").put("minProperties", 1);
    generators.set("additionalProperties", reference("member"));
    property(
        set,
        Key.GENERATORS,
        "Generators by key. Each stream derives from the seed and its key.",
        generators);
    property(
        set,
        Key.CORRELATION,
        "Rank correlations, each as [key, key, rho]. A pair that is not listed has 0.",
        SchemeSchema.pairs());
    property(
        set, Key.COPULA, "How correlated generators depend on each other.", SchemeSchema.copula());
    return set;
  }

  private static ObjectNode generator() {
    ObjectNode generator =
        term(
            document(
                Key.NAME,
                Key.PARAMS,
                Key.TRUNCATE,
                Key.STATE,
                Key.CARRY,
                Key.DIMENSION,
                Key.LOADINGS));
    generator.withArray("allOf").add(hasKey(Key.NAME.text(), Key.STATE.text()));
    ObjectNode state = closed(List.of("type", "data"));
    state.withObject("/properties").set("type", names(List.of("Uint32Array", "Int32Array")));
    state.withObject("/properties").set("data", list(reference("integer")));
    property(
        generator,
        Key.STATE,
        "The engine's state. It wins over the seed.",
        state,
        list(),
        reference("numpy"));
    property(
        generator,
        Key.CARRY,
        "What a profile's method or a sequence holds beside the state.",
        list(reference("integer")));
    property(
        generator,
        Key.DIMENSION,
        "Which coordinate of a quasi-random sequence to take, from 0 on.",
        type("integer").put("minimum", 0),
        reference("quoted"));
    property(
        generator,
        Key.LOADINGS,
        "What a correlated generator needs without its set.",
        type("object"));
    return generator;
  }

  private static ObjectNode part() {
    ObjectNode part = term(closed(texts(Stream.of(Key.NAME, Key.PARAMS, Key.TRUNCATE))));
    part.withArray("allOf").add(hasKey(Key.NAME.text()));
    return part;
  }

  private static ObjectNode term(ObjectNode owner) {
    property(
        owner, Key.NAME, "A distribution, an engine or an expression.", reference("expression"));
    property(owner, Key.PARAMS, "The parameters, in order or by name.", object());
    ObjectNode limit = anyOf(type("number"), reference("quoted"), leftOut());
    property(
        owner,
        Key.TRUNCATE,
        "The lower and the upper limit.",
        list(limit).put("minItems", 2).put("maxItems", 2));
    owner.putArray("allOf").add(reference("params"));
    return owner;
  }

  /** For each name, the rule for its parameters. */
  private ObjectNode params() {
    ObjectNode params = object();
    ArrayNode rules = params.putArray("allOf");
    for (Plugin provider : distributions) {
      ObjectNode rule = rules.addObject();
      ObjectNode condition = rule.putObject("if");
      condition.putArray("required").add(Key.NAME.text());
      ArrayNode names =
          condition.putObject("properties").putObject(Key.NAME.text()).putArray("enum");
      namesOf(List.of(provider)).stream()
          .filter(name -> catalog.means(name, provider))
          .forEach(names::add);
      if (names.isEmpty()) {
        // A profile's own distribution may share its name with a plugin, whose rule then stands.
        rules.remove(rules.size() - 1);
      }
      rule.putObject("then")
          .putObject("properties")
          .set(Key.PARAMS.text(), ParameterSchema.of(provider));
    }
    return params;
  }

  private static ObjectNode document(Key... more) {
    Stream<Key> common =
        Stream.of(Key.TYPE, Key.VERSION, Key.PRNG, Key.PROFILE, Key.SEED, Key.STREAM, Key.SAMPLING);
    List<String> own = texts(Stream.concat(common, Arrays.stream(more)));
    ObjectNode document = closed(own);
    List<String> others =
        texts(Arrays.stream(Key.values()).filter(key -> !own.contains(key.text())));
    document.withObject("/patternProperties").set(anySpelling(others), leftOut());
    document.withObject("/properties").set("$schema", object());
    // In YAML such keys hold anchors.
    document.withObject("/patternProperties").put("^x-", true);
    property(document, Key.TYPE, "Marks a snapshot.", names(List.of("PRNG")));
    property(
        document,
        Key.VERSION,
        "The format version.",
        object().put("const", DocumentReader.VERSION),
        reference("quoted"));
    property(document, Key.PRNG, "The engine.", reference("engine"));
    property(document, Key.PROFILE, "Whose sampling methods to use.", reference("profile"));
    property(
        document,
        Key.SEED,
        "An integer, a list of integers, or text.",
        type("integer"),
        type("string"),
        list(reference("integer")));
    property(document, Key.STREAM, "Indexes and keys from the seed to a child stream.", list());
    property(document, Key.SAMPLING, "How uniform numbers become values.", SchemeSchema.sampling());
    return document;
  }

  private static void property(
      ObjectNode owner, Key key, String description, ObjectNode... choices) {
    ObjectNode schema = anyOf(choices).put("description", description);
    schema.withArray("anyOf").add(key == Key.NAME ? type("null") : leftOut());
    owner.withObject("/properties").set(key.text(), schema);
  }

  private static List<String> texts(Stream<Key> keys) {
    return keys.map(Key::text).toList();
  }

  private static List<String> namesOf(List<? extends Plugin> plugins) {
    return plugins.stream()
        .flatMap(
            plugin ->
                Stream.concat(
                    Stream.of(plugin.name(), BuiltIns.stableName(plugin)),
                    plugin.aliases().stream()))
        .distinct()
        .toList();
  }
}
