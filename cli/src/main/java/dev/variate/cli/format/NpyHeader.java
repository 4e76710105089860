package dev.variate.cli.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The header of NumPy's npy format, version 1.0, as {@code numpy.lib.format} documents it. */
final class NpyHeader {
  private static final byte[] MAGIC_AND_VERSION = "\u0093NUMPY\u0001\u0000".getBytes(ISO_8859_1);
  private static final int ALIGNMENT = 64;

  private NpyHeader() {}

  static byte[] of(BinaryEncoder.Type type, List<Long> shape) {
    if (shape.get(0) == Long.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the format npy states its length first; give -n or --shape");
    }
    String axes =
        shape.stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", ", "(", shape.size() == 1 ? ",)" : ")"));
    String fields =
        "{'descr': '<"
            + type.name().toLowerCase(Locale.ROOT)
            + "', 'fortran_order': False, 'shape': "
            + axes
            + ", }";
    int start = MAGIC_AND_VERSION.length + Short.BYTES;
    int padding = Math.floorMod(-(start + fields.length() + 1), ALIGNMENT);
    byte[] text = (fields + " ".repeat(padding) + "\n").getBytes(ISO_8859_1);
    return ByteBuffer.allocate(start + text.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC_AND_VERSION)
        .putShort((short) text.length)
        .put(text)
        .array();
  }
}
