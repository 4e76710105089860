package dev.variate.cli;

import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import dev.variate.registry.streams.RandomBytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bytes",
    header = "Write random bytes, or an engine's raw output.",
    footer = {
      "  variate bytes -n 32 -o key.bin",
      "  variate bytes alpha -n 80 --rate 16",
      "  variate bytes --prng pcg64 --seed 1 | dieharder -g 200 -a"
    })
final class BytesCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "MODE",
      completionCandidates = Candidates.Modes.class,
      description =
          "random (the default: secure, unless --prng or --seed is given), pseudo, alpha, num, pregenerated, 0 or 01.")
  private String mode = "random";

  @Option(
      names = "-n",
      paramLabel = "N",
      converter = Count.class,
      description = "How many bytes. Endless if absent.")
  private long count = Count.ENDLESS;

  @Option(names = "--rate", paramLabel = "R", description = "At most R bytes a second.")
  private @Nullable String rate;

  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final OutputOption output = new OutputOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    RandomBytes bytes = RandomBytes.of(RandomBytes.Mode.named(mode)).limit(count);
    if (engine.prng != null || engine.seed != null) {
      bytes = bytes.engine(engine.engine(registry));
    }
    if (rate != null) {
      bytes = bytes.rate(CliSupport.parseDouble(rate));
    }
    try (InputStream in = bytes.inputStream()) {
      Output.run(shell, output.file, new ByteChunks(in, count));
    }
  }

  private static final class ByteChunks implements Chunks {
    private final InputStream in;
    private final long total;
    private final byte[] block = new byte[1 << 16];
    private long emitted;

    ByteChunks(InputStream in, long total) {
      this.in = in;
      this.total = total;
    }

    @Override
    public @Nullable ByteBuffer next() throws IOException {
      int length = in.read(block);
      if (length < 0) {
        return null;
      }
      emitted += length;
      return ByteBuffer.wrap(block, 0, length);
    }

    @Override
    public double progress() {
      return Chunks.fraction(emitted, total);
    }
  }
}
