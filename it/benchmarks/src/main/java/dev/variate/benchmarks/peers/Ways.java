package dev.variate.benchmarks.peers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The candidates for one job, by name. Each is built only when it is asked for. */
final class Ways {
  final Map<String, Supplier<?>> byName = new LinkedHashMap<>();

  void formula(String name, DoubleSupplier formula) {
    byName.put(name, () -> formula);
  }

  void wholeFormula(String name, IntSupplier formula) {
    byName.put(name, () -> formula);
  }

  void real(String name, Supplier<DoubleSupplier> sampler) {
    byName.put(name, sampler);
  }

  void whole(String name, Supplier<IntSupplier> sampler) {
    byName.put(name, sampler);
  }
}
