package dev.variate.api.snapshots;

/** Reads and writes the JSON snapshot of a profile's stream. The registry provides this service. */
public interface SnapshotCodec {
  /** The snapshot of the profile's uniform values at this position. The engine has a state. */
  String write(StreamPosition position);

  /**
   * The position that a snapshot or a configuration describes.
   *
   * @throws IllegalArgumentException if the document is not valid, or has the default profile
   */
  StreamPosition read(String json);
}
