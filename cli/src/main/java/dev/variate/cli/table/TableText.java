package dev.variate.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.cli.io.Input;
import dev.variate.registry.cli.CliSupport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Map;

/**
 * A table's bytes as text.
 *
 * @param head the start, from which the layout is worked out
 * @param complete whether that is all of it
 * @param all the whole text, which can be read once
 */
record TableText(String head, boolean complete, Reader all) {
  private static final int HEAD_BYTES = 4 * Records.MAX_ROW_LENGTH;

  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\3\4", "a workbook or a zip archive",
          "\320\317\21\340", "an Excel workbook",
          "\37\213", "compressed with gzip",
          "PAR1\25", "a Parquet file",
          "\223NUMPY", "a NumPy array",
          "%PDF-", "a PDF file");

  static TableText of(Input input) throws IOException {
    byte[] start = input.stream().readNBytes(HEAD_BYTES);
    String signature = new String(start, 0, Math.min(start.length, 8), ISO_8859_1);
    SIGNATURES.forEach(
        (mark, kind) -> {
          if (signature.startsWith(mark)) {
            throw new IllegalArgumentException(
                input.name() + " is " + kind + "; save the table as CSV");
          }
        });
    boolean complete = start.length < HEAD_BYTES;
    Charset charset = charset(start, complete);
    String head = new String(start, charset);
    if (head.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          input.name() + " is not text; save the table as CSV in UTF-8");
    }
    InputStream again = new ByteArrayInputStream(start);
    Reader all =
        new InputStreamReader(
            complete ? again : new SequenceInputStream(again, input.stream()), charset);
    if (head.startsWith("\ufeff")) {
      head = head.substring((int) all.skip(1));
    }
    return new TableText(head, complete, all);
  }

  /** A wrong guess of the code page can change a name, but no number. */
  private static Charset charset(byte[] start, boolean complete) {
    Charset unicode = CliSupport.charset(start);
    boolean marked = start.length > 2 && start[0] == (byte) 0xef && start[1] == (byte) 0xbb;
    boolean legacy =
        unicode.equals(UTF_8)
            && !marked
            && UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), complete)
                .isError();
    return legacy ? Charset.forName("windows-1252") : unicode;
  }

  /** The head as a text of its own. */
  TableText start() {
    return new TableText(head, complete, new StringReader(head));
  }

  /** This text with a line end for each of these characters. */
  TableText splitAt(String separators) {
    Reader split =
        new Reader() {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            int count = all.read(buffer, offset, length);
            replace(buffer, offset, offset + count, separators);
            return count;
          }

          @Override
          public void close() {}
        };
    char[] start = head.toCharArray();
    replace(start, 0, start.length, separators);
    return new TableText(new String(start), complete, split);
  }

  private static void replace(char[] text, int from, int to, String separators) {
    for (int i = from; i < to; i++) {
      text[i] = separators.indexOf(text[i]) >= 0 ? '\n' : text[i];
    }
  }
}
