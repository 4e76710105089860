package dev.variate.registry.syntax;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A list that packs its plain numbers, since weights and states run to millions. */
public final class NodeList extends AbstractList<Node> {
  /** In a list this short each number keeps its own line for messages. */
  private static final int UNPACKED = 8;

  private final Place place;
  private final Map<Integer, Node> others = new HashMap<>();
  private double[] numbers = new double[0];
  private int size;

  NodeList(Place place) {
    this.place = place;
  }

  void append(Node node) {
    if (size >= UNPACKED && node.value() instanceof Double number) {
      if (size >= numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * size);
      }
      numbers[size] = number;
    } else {
      others.put(size, node);
    }
    size++;
  }

  @Override
  public Node get(int index) {
    Node other = others.get(Objects.checkIndex(index, size));
    return other != null ? other : new Node(numbers[index], place);
  }

  @Override
  public int size() {
    return size;
  }
}
