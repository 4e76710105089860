package dev.variate.registry.syntax;

/**
 * Counts a document's keys and values while it is read. Each takes up to a hundred times the memory
 * of its text, so the limit on a file's size does not bound them. The numbers that a {@link
 * NodeList} packs are not counted.
 */
public final class NodeCount {
  private final long limit;
  private long count;

  private NodeCount(long limit) {
    this.limit = limit;
  }

  /** For YAML and properties files. */
  public static NodeCount limited() {
    return new NodeCount(Limits.NODES);
  }

  /** For JSON, which must open whatever a release has stored, and for maps already in memory. */
  public static NodeCount unlimited() {
    return new NodeCount(Long.MAX_VALUE);
  }

  /** Counts a key and its value. */
  public void addMember(Place place) {
    add(2, place);
  }

  /** Counts the element that is about to join a list. */
  void addElement(NodeList list, Node element) {
    if (!list.packs(element)) {
      add(1, element.place());
    }
  }

  private void add(int nodes, Place place) {
    count += nodes;
    if (count > limit) {
      throw place.error(
          "the file has more than the limit of " + limit + " keys and values; JSON may have more");
    }
  }
}
