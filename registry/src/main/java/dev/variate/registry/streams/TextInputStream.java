package dev.variate.registry.streams;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Blocks of text as bytes in a charset. */
final class TextInputStream extends BlockInputStream {
  private final TextBlocks blocks;
  private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();

  /** One for the whole stream, so that a byte order mark comes once. UTF-8 needs none. */
  private final @Nullable Writer encoder;

  TextInputStream(TextBlocks blocks, Charset charset) {
    this.blocks = blocks;
    this.encoder =
        charset.equals(StandardCharsets.UTF_8) ? null : new OutputStreamWriter(encoded, charset);
  }

  @Override
  ByteBuffer nextBlock() throws IOException {
    ByteBuffer text = blocks.next();
    if (encoder == null || !text.hasRemaining()) {
      return text;
    }
    encoded.reset();
    encoder.append(StandardCharsets.UTF_8.decode(text));
    if (blocks.hasNext()) {
      encoder.flush();
    } else {
      encoder.close();
    }
    return ByteBuffer.wrap(encoded.toByteArray());
  }

  @Override
  void delivered() {
    blocks.delivered();
  }
}
