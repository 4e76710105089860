package dev.variate.registry.syntax;

import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parameter values as written, by position and by name. Each is a number or a {@code double[]}. */
public record Arguments(List<Object> positional, Map<String, Object> named)
    implements Serializable {
  /** No values at all. */
  public static final Arguments NONE = new Arguments(List.of(), Map.of());

  /** The values in order, as a snapshot writes them. */
  public static Arguments of(Parameters values) {
    List<Object> positional = new ArrayList<>();
    for (Parameter parameter : values.declared()) {
      String name = parameter.name();
      positional.add(parameter.isList() ? values.getList(name) : (Object) values.get(name));
    }
    return new Arguments(positional, Map.of());
  }

  /** Whether no value was given. */
  public boolean isEmpty() {
    return positional.isEmpty() && named.isEmpty();
  }

  /** Matches the values to the declared parameters and checks each against its rule. */
  public Parameters bind(List<Parameter> declared) {
    if (isSpreadList(declared)) {
      return Parameters.ofNumbers(
          declared, positional.stream().mapToDouble(v -> Numbers.toDouble((Number) v)).toArray());
    }
    List<@Nullable Object> values = new ArrayList<>(positional);
    values.addAll(Collections.nCopies(Math.max(0, declared.size() - values.size()), null));
    for (Map.Entry<String, Object> entry : named.entrySet()) {
      int index = indexOf(entry.getKey(), declared);
      if (values.set(index, entry.getValue()) != null) {
        throw new IllegalArgumentException(declared.get(index).name() + " is given twice");
      }
    }
    for (int i = 0; i < declared.size(); i++) {
      if (values.get(i) instanceof Number number) {
        if (declared.get(i).isWhole() && !Numbers.isExact(number)) {
          throw declared.get(i).refusal(Names.quote(number.toString()));
        }
        values.set(i, Numbers.toDouble(number));
      }
    }
    return Parameters.of(declared, values);
  }

  /** {@code categorical(1, 2, 3)} can only mean the one list. */
  private boolean isSpreadList(List<Parameter> declared) {
    return declared.size() == 1
        && declared.get(0).isList()
        && named.isEmpty()
        && !positional.isEmpty()
        && positional.stream().allMatch(Number.class::isInstance);
  }

  /** Letter case counts only where it tells two parameters apart, as N and n. */
  private static int indexOf(String name, List<Parameter> declared) {
    List<String> names = declared.stream().map(Parameter::name).toList();
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    List<String> keys = names.stream().map(Names::key).toList();
    int index = keys.indexOf(Names.key(name));
    if (index < 0 || index != keys.lastIndexOf(Names.key(name))) {
      throw new IllegalArgumentException(Names.unknownAmong("parameter", name, names));
    }
    return index;
  }
}
