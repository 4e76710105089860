package dev.variate.cli.format;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The output formats of {@code sample}. */
public enum SampleFormat {
  TEXT,
  CSV,
  JSONL,
  F64,
  F32,
  NPY;

  /** As it is typed, for completion and messages. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The encoder for this layout.
   *
   * @param separator what stands between values of text or CSV; null for the usual one
   * @param endsEmptyLine whether text without any value still gets its newline, as stdlib's does
   */
  public Encoder encoder(Layout layout, @Nullable String separator, boolean endsEmptyLine) {
    if (separator != null && this != TEXT && this != CSV) {
      throw new IllegalArgumentException("--sep applies to the formats text and csv only");
    }
    return switch (this) {
      case TEXT -> text(layout, separator, endsEmptyLine);
      case CSV -> csv(layout, separator == null ? "," : separator);
      case JSONL -> jsonLines(layout);
      case F64 -> new BinaryEncoder(BinaryEncoder.Type.F8, new byte[0]);
      case F32 -> new BinaryEncoder(BinaryEncoder.Type.F4, new byte[0]);
      case NPY -> {
        BinaryEncoder.Type type = layout.integral() ? BinaryEncoder.Type.I8 : BinaryEncoder.Type.F8;
        yield new BinaryEncoder(type, NpyHeader.of(type, layout.shape()));
      }
    };
  }

  private static Encoder text(Layout layout, @Nullable String separator, boolean endsEmptyLine) {
    String between = separator == null ? " " : separator;
    // With a separator of its own, a flat list is one long line.
    long rowLength =
        layout.shape().size() == 1 && separator != null ? Long.MAX_VALUE : layout.rowLength();
    return new TextEncoder("", List.of("", between), "\n", rowLength, false, endsEmptyLine);
  }

  private static Encoder csv(Layout layout, String separator) {
    String header =
        layout.keys().isEmpty()
            ? ""
            : layout.keys().stream()
                .map(key -> csvCell(key, separator))
                .collect(Collectors.joining(separator, "", "\n"));
    return new TextEncoder(header, List.of("", separator), "\n", layout.rowLength(), false, false);
  }

  /** A leading apostrophe keeps a spreadsheet from running the key as a formula. */
  private static String csvCell(String key, String separator) {
    String text =
        key.matches("(?s)[\\t\\r].*|\\s*[=+\\-@\uff1d\uff0b\uff0d\uff20].*") ? "'" + key : key;
    boolean plain =
        !text.contains(separator) && !text.matches("(?s).*[\",;\\t\\r\\n].*|\\s.*|.*\\s|");
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static Encoder jsonLines(Layout layout) {
    List<String> prefixes = new ArrayList<>();
    String rowEnd = "\n";
    if (layout.isSet()) {
      for (String key : layout.keys()) {
        String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(key));
        prefixes.add((prefixes.isEmpty() ? "{\"" : ",\"") + quoted + "\":");
      }
      rowEnd = "}\n";
    } else if (layout.shape().size() > 1) {
      prefixes.addAll(List.of("[", ","));
      rowEnd = "]\n";
    } else {
      prefixes.add("");
    }
    return new TextEncoder("", prefixes, rowEnd, layout.rowLength(), true, false);
  }
}
