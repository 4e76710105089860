package dev.variate.registry.syntax;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list that packs its plain numbers, since weights and states run to millions. */
public final class NodeList extends AbstractList<Node> {
  /** In a list this short each number keeps its own line for messages. */
  private static final int UNPACKED = 8;

  private final Place place;

  /** The elements that are not packed; it ends after the last of them. */
  private final List<@Nullable Node> others = new ArrayList<>();

  private double[] numbers = new double[0];
  private int size;

  NodeList(Place place) {
    this.place = place;
  }

  boolean packs(Node node) {
    return size >= UNPACKED && node.value() instanceof Double;
  }

  void append(Node node) {
    if (packs(node) && node.value() instanceof Double number) {
      if (size >= numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * size);
      }
      numbers[size] = number;
    } else {
      while (others.size() < size) {
        others.add(null);
      }
      others.add(node);
    }
    size++;
  }

  @Override
  public Node get(int index) {
    Node other = Objects.checkIndex(index, size) < others.size() ? others.get(index) : null;
    return other != null ? other : new Node(numbers[index], place);
  }

  @Override
  public int size() {
    return size;
  }
}
