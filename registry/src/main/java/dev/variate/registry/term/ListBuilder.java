package dev.variate.registry.term;

import dev.variate.api.Parameter;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Gathers a list, and keeps it packed for as long as it holds numbers only. */
public final class ListBuilder {
  private final DoubleStream.Builder numbers = DoubleStream.builder();
  private final List<Argument> elements = new ArrayList<>();
  private int size;

  /** Appends an element; a list that no parameter could take is refused at once. */
  public void add(Argument element) {
    if (++size > Parameter.MAX_LIST_LENGTH) {
      throw new IllegalArgumentException(Limits.LONG_LIST);
    }
    if (elements.isEmpty()) {
      if (element instanceof Argument.Scalar scalar) {
        numbers.add(Numbers.toDouble(scalar.value()));
        return;
      }
      numbers.build().forEach(number -> elements.add(new Argument.Scalar(number)));
    }
    elements.add(element);
  }

  /** The list. */
  public Argument build() {
    return elements.isEmpty()
        ? new Argument.NumberList(numbers.build().toArray())
        : new Argument.Sequence(elements);
  }
}
