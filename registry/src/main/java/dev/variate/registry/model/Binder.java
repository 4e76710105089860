package dev.variate.registry.model;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Parameter.Kind;
import dev.variate.api.Parameters;
import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.model.Model.Bound;
import dev.variate.registry.model.Model.Fixed;
import dev.variate.registry.model.Signatures.Match;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.term.Argument;
import dev.variate.registry.term.Argument.NumberList;
import dev.variate.registry.term.Argument.Scalar;
import dev.variate.registry.term.Argument.Sequence;
import dev.variate.registry.term.ExpressionParser;
import dev.variate.registry.term.ListBuilder;
import dev.variate.registry.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a term into a model, its parts first. A refusal names the place of the term at fault. */
public final class Binder {
  private final Catalog catalog;
  private final @Nullable Profile profile;

  /** The parts bound so far, which keep their terms even if no provider could recognise them. */
  private final IdentityHashMap<Distribution, Fixed> parts = new IdentityHashMap<>();

  private final IdentityHashMap<VectorDistribution, VectorModel> vectorParts =
      new IdentityHashMap<>();

  private int truncations;
  private boolean inTruncation;

  /** A binder for the names of this catalog, under the profile or else the default one. */
  public Binder(Catalog catalog, @Nullable Profile profile) {
    this.catalog = catalog;
    this.profile = profile;
  }

  /** The term as it reads with these plugins: arithmetic, unless a plugin has its whole name. */
  public Term read(Term term) {
    Argument reading = read((Argument) term);
    return term.origin()
        .place()
        .around(() -> ExpressionParser.distribution(reading, term.origin()));
  }

  private Argument read(Argument argument) {
    if (argument instanceof Sequence sequence) {
      ListBuilder list = new ListBuilder();
      sequence.elements().forEach(element -> list.add(read(element)));
      return list.build();
    }
    return argument instanceof Term term && !meansPlugin(term)
        ? ExpressionParser.asArithmetic(term)
        : argument;
  }

  private boolean meansPlugin(Term term) {
    String name = term.name().text();
    boolean bareName = term.origin().text().strip().equals(name);
    return catalog.isClaimed(name, profile) && !(bareName && catalog.isDifference(name));
  }

  /** The engine or the family that a term names, once it has been {@link #read(Term) read}. */
  public Plugin plugin(Term term) {
    if (term.isUnnamed()) {
      throw term.name().place().error("name is missing");
    }
    // A truncation is no family of a profile's; the recipe refuses it with the reason.
    Profile methods = term.isTruncation() ? null : profile;
    return term.name()
        .place()
        .around(() -> at(term, "", () -> catalog.generator(term.name(), methods)));
  }

  /** The distribution that the term describes. */
  public Fixed bind(Term written) {
    Term term = read(written);
    Plugin plugin = plugin(term);
    if (!(plugin instanceof DistributionProvider provider)) {
      String cause =
          plugin instanceof VectorDistributionProvider
              ? Catalog.givesVectors(plugin)
              : term.name().text() + " is an engine, not a distribution";
      throw term.name().place().error(cause + term.origin().position());
    }
    ScipyNames.check(term.name().text(), term.positional().size(), provider, term.name().place());
    Match match = in(term, provider, () -> Signatures.match(provider, term));
    List<@Nullable Object> values = valuesWithin(provider, match, term);
    return in(term, provider, () -> create(provider, match, values));
  }

  /** Counts the truncations around the parts. One directly within another merges with it. */
  private List<@Nullable Object> valuesWithin(
      DistributionProvider provider, Match match, Term term) {
    int outerCount = truncations;
    boolean outerTruncates = inTruncation;
    try {
      inTruncation = BuiltIns.stableName(provider).equals(Term.TRUNCATE);
      if (inTruncation && !outerTruncates && ++truncations > Limits.TRUNCATIONS) {
        throw term.name()
            .place()
            .error(
                "truncations nest deeper than the limit of "
                    + Limits.TRUNCATIONS
                    + term.origin().position());
      }
      return values(match, term);
    } finally {
      truncations = outerCount;
      inTruncation = outerTruncates;
    }
  }

  /** The distribution of vectors that the term describes. */
  public VectorModel bindVectors(Term written) {
    Term term = read(written);
    if (!(plugin(term) instanceof VectorDistributionProvider provider)) {
      String name = catalog.shorten(term.name().text());
      throw term.name()
          .place()
          .error(
              name
                  + " gives single values, but vectors are needed here"
                  + term.origin().position());
    }
    Match match = in(term, provider, () -> Signatures.match(provider, term));
    List<@Nullable Object> values = values(match, term);
    Parameters parameters = in(term, provider, () -> check(provider.parameters(), values));
    return VectorRecognizer.withParts(
        provider,
        parameters,
        in(term, provider, () -> provider.create(parameters)),
        part -> Objects.requireNonNull(parts.get(part)),
        part -> Objects.requireNonNull(vectorParts.get(part)));
  }

  private List<@Nullable Object> values(Match match, Term term) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < match.arguments().size(); i++) {
      Argument argument = match.arguments().get(i);
      Parameter parameter = i < match.declared().size() ? match.declared().get(i) : null;
      values.add(argument == null ? null : value(read(argument), parameter, term));
    }
    return values;
  }

  /** What {@link Parameters#of} takes; a value of the wrong kind is left for it to refuse. */
  private Object value(Argument argument, @Nullable Parameter parameter, Term owner) {
    Kind kind = parameter == null ? Kind.NUMBER : parameter.kind();
    if (kind == Kind.DISTRIBUTION && (argument instanceof Term || argument instanceof Scalar)) {
      Fixed part = bind(ExpressionParser.distribution(argument, owner.origin()));
      parts.put(part.distribution(), part);
      return part.distribution();
    } else if (kind == Kind.VECTOR_DISTRIBUTION && argument instanceof Term term) {
      VectorModel part = bindVectors(term);
      vectorParts.put(part.distribution(), part);
      return part.distribution();
    } else if (argument instanceof Scalar scalar) {
      return scalar.value();
    } else if (argument instanceof Term term) {
      return Names.quote(term.name().text()) + (term.hasArguments() ? " with parameters" : "");
    } else if (kind == Kind.DISTRIBUTIONS) {
      List<? extends Argument> elements =
          argument instanceof NumberList list
              ? Arrays.stream(list.values()).mapToObj(Scalar::new).toList()
              : ((Sequence) argument).elements();
      Parameter part = Parameter.distribution("part");
      return elements.stream().map(element -> value(element, part, owner)).toList();
    } else if (argument instanceof NumberList list) {
      return list.values();
    }
    List<Argument> rows = ((Sequence) argument).elements();
    return rows.stream()
        .filter(row -> !(row instanceof NumberList))
        .max((a, b) -> Boolean.compare(a instanceof Term, b instanceof Term))
        .<Object>map(
            odd ->
                odd instanceof Term ? "a list with " + value(odd, null, owner) : "an uneven list")
        .orElseGet(
            () -> rows.stream().map(row -> ((NumberList) row).values()).toArray(double[][]::new));
  }

  private Fixed create(DistributionProvider provider, Match match, List<@Nullable Object> values) {
    if (match.conversion().isEmpty()) {
      return create(provider, values);
    }
    List<?> converted = match.conversion().get().apply(check(match.declared(), values));
    if (converted.size() == 1 && converted.get(0) instanceof LimitingCase limit) {
      return bind(limit);
    }
    try {
      return create(provider, converted);
    } catch (IllegalArgumentException e) {
      // The refusal is about a parameter that the user did not write.
      List<String> given = match.declared().stream().map(Parameter::name).toList();
      throw new IllegalArgumentException(
          e.getMessage() + " when computed from " + String.join(" and ", given), e);
    }
  }

  /** The distribution that a family tends to. */
  public Fixed bind(LimitingCase limit) {
    return limit instanceof LimitingCase.Constant point
        ? bind(Term.of(Term.CONSTANT, List.of(new Scalar(point.value()))))
        : Recognizer.recognize(catalog, ((LimitingCase.Other) limit).distribution());
  }

  private Fixed create(DistributionProvider provider, List<? extends @Nullable Object> values) {
    Parameters parameters;
    Distribution made;
    try {
      parameters = check(provider.parameters(), values);
      made = provider.create(parameters);
    } catch (IllegalArgumentException outsideTheRules) {
      return limitingCase(provider, values).orElseThrow(() -> outsideTheRules);
    }
    Fixed model =
        Recognizer.withParts(
            provider,
            parameters,
            made,
            part -> parts.computeIfAbsent(part, other -> Recognizer.recognize(catalog, other)));
    // A truncation keeps its base's name, so that parameters can still be given at each call.
    return model instanceof Bound bound && BuiltIns.stableName(provider).equals(Term.TRUNCATE)
        ? bound.parts().get(0).truncatedAs(made)
        : model;
  }

  private Optional<Fixed> limitingCase(
      DistributionProvider provider, List<? extends @Nullable Object> values) {
    List<Parameter> declared = provider.parameters();
    if (profile != null || values.size() != declared.size()) {
      return Optional.empty();
    }
    double[] numbers = new double[declared.size()];
    for (int i = 0; i < numbers.length; i++) {
      Object value = values.get(i);
      double fallback =
          value == null ? declared.get(i).defaultValue().orElse(Double.NaN) : Double.NaN;
      numbers[i] = value instanceof Number number ? Numbers.toDouble(number) : fallback;
      if (Double.isNaN(numbers[i])) {
        return Optional.empty();
      }
    }
    return provider.limitingCase(numbers).map(this::bind);
  }

  private static Parameters check(
      List<Parameter> declared, List<? extends @Nullable Object> given) {
    // Plain numbers may spell out a list: categorical(1, 2, 3).
    long numbers = given.stream().takeWhile(Number.class::isInstance).count();
    if (numbers > 0
        && !declared.isEmpty()
        && declared.get(0).isList()
        && given.stream().skip(numbers).allMatch(value -> value == null)) {
      return Parameters.ofNumbers(
          declared,
          given.stream().limit(numbers).mapToDouble(v -> Numbers.toDouble((Number) v)).toArray());
    }
    // Likewise, lists may spell out the rows of a matrix that is the only parameter.
    if (given.size() > 1
        && declared.size() == 1
        && declared.get(0).kind() == Kind.MATRIX
        && given.stream().allMatch(double[].class::isInstance)) {
      return Parameters.of(declared, List.<Object>of((Object) given.toArray(new double[0][])));
    }
    List<@Nullable Object> values = new ArrayList<>(given);
    for (int i = 0; i < Math.min(declared.size(), values.size()); i++) {
      if (values.get(i) instanceof Number number) {
        if (declared.get(i).isWhole() && !Numbers.isExact(number)) {
          throw declared.get(i).refusal(Names.quote(number.toString()));
        }
        values.set(i, Numbers.toDouble(number));
      }
    }
    return Parameters.of(declared, values);
  }

  private static <T> T in(Term term, Plugin provider, Supplier<T> step) {
    return term.origin().place().around(() -> at(term, provider.name(), step));
  }

  /** Runs a step, and adds the family and the term's position to its refusal. */
  private static <T> T at(Term term, String family, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      boolean named = family.isEmpty() || cause.startsWith(family + " needs");
      throw new IllegalArgumentException(
          (named ? "" : family + ": ") + cause + term.origin().position(), e);
    }
  }
}
