package dev.variate.distributions.profiles.stdlib;

import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Profile.Draws;
import dev.variate.api.Profile.Request;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.method.DoornikZiggurat;
import dev.variate.distributions.profiles.method.Refusals;
import dev.variate.distributions.profiles.method.UniformDoubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * One request while its method is put together: its parameters, refusals and ziggurats.
 *
 * <p>On mt19937 a ziggurat takes its layers from the engine itself. On any other source stdlib
 * gives each ziggurat an inner mt19937, seeded from one uniform. Their states, one after the other,
 * are the carry.
 */
final class Setup {
  /** Parameters are refused where about this share of the values would not be finite. */
  static final double RARE = 1e-6;

  /** The standard normal value that is exceeded with probability {@link #RARE}. */
  static final double RARE_NORMAL = 4.75;

  /** The length of an mt19937 state with a seed of one word. */
  private static final int INNER_LENGTH = 631;

  private final Request request;
  private final List<Engine> inner = new ArrayList<>();

  Setup(Request request) {
    this.request = request;
  }

  Request request() {
    return request;
  }

  Engine engine() {
    return request.engine();
  }

  double get(String parameter) {
    return request.parameters().get(parameter);
  }

  void require(boolean condition, String why) {
    if (!condition) {
      throw Refusals.parameters(StdlibProfile.NAME, request, why);
    }
  }

  /** Requires that a value as far out as {@link #RARE} is finite. */
  void requireFinite(double extreme) {
    require(Double.isFinite(extreme), "stdlib's method overflows there and gives Infinity or NaN");
  }

  /** What earlier draws left; empty if these are the first. */
  private int[] carried() {
    return request.carry().orElse(new int[0]);
  }

  /** A ziggurat. It may draw from the engine, so call it after every check of the parameters. */
  DoornikZiggurat newZiggurat() {
    Engine engine = engine();
    if (engine.name().equals(UniformDoubles.TWISTER)) {
      return new DoornikZiggurat(engine, engine::nextInt);
    }
    Engine layers = nextInner(request.engineProvider(UniformDoubles.TWISTER));
    inner.add(layers);
    return new DoornikZiggurat(engine, layers::nextInt);
  }

  private Engine nextInner(EngineProvider twister) {
    int[] carried = carried();
    if (carried.length == 0) {
      return Engine.of(twister, Seed.of((long) (1 + (0x1p32 - 1) * engine().nextDouble())));
    }
    int start = inner.size() * INNER_LENGTH;
    if (carried.length < start + INNER_LENGTH) {
      throw wrongCarry();
    }
    return Engine.restore(twister, Arrays.copyOfRange(carried, start, start + INNER_LENGTH), null);
  }

  /** The method, carrying the inner engines that were made for it. */
  Draws finish(Draws method) {
    int length = carried().length;
    if (length != 0 && length != inner.size() * INNER_LENGTH) {
      throw wrongCarry();
    }
    return inner.isEmpty() ? method : new WithInnerEngines(method, inner);
  }

  private IllegalArgumentException wrongCarry() {
    return new IllegalArgumentException(
        "carry of %s words is not one that %s on %s writes under profile stdlib"
            .formatted(carried().length, request.name(), engine().name()));
  }

  private record WithInnerEngines(Draws method, List<Engine> inner) implements Draws {
    @Override
    public double next() {
      return method.next();
    }

    @Override
    public int[] carry() {
      int[] carry = new int[inner.size() * INNER_LENGTH];
      for (int i = 0; i < inner.size(); i++) {
        int[] state = Objects.requireNonNull(inner.get(i).state());
        System.arraycopy(state, 0, carry, i * INNER_LENGTH, INNER_LENGTH);
      }
      return carry;
    }
  }
}
