package dev.variate.distributions.profiles.method;

import dev.variate.api.Parameters;
import dev.variate.api.Profile.Draws;
import dev.variate.api.Profile.Request;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * A profile's distributions by name, each with the way from our parameters to a library's method.
 *
 * @param <M> the class that holds the library's methods
 */
public final class MethodTable<M> {
  private final String profile;
  private final SortedMap<String, BiFunction<M, Parameters, Draws>> rows = new TreeMap<>();

  /** An empty table for the profile of this name. */
  public MethodTable(String profile) {
    this.profile = profile;
  }

  /** Adds a distribution, while the table is being built. */
  public MethodTable<M> add(String name, BiFunction<M, Parameters, Draws> method) {
    rows.put(name, method);
    return this;
  }

  /** The names, in alphabetical order. */
  public List<String> names() {
    return List.copyOf(rows.keySet());
  }

  /** The draws that the request asks for. A method's refusal is reworded to name the request. */
  public Draws open(M methods, Request request) {
    if (!rows.containsKey(request.name())) {
      throw Refusals.name(profile, request);
    }
    try {
      return open(methods, request.name(), request.parameters());
    } catch (IllegalArgumentException e) {
      throw Refusals.parameters(profile, request, String.valueOf(e.getMessage()));
    }
  }

  /** The draws of one of the {@link #names}. */
  public Draws open(M methods, String name, Parameters parameters) {
    return Objects.requireNonNull(rows.get(name), name).apply(methods, parameters);
  }
}
