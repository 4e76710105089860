package dev.variate.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.cli.format.Encoder;
import dev.variate.cli.format.Layout;
import dev.variate.cli.format.SampleFormat;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleChunksTest {
  /** The snapshot is longer than a batch, so most batches start without a checkpoint. */
  @ParameterizedTest
  @ValueSource(ints = {1, 64, 65, 66, 200, 500})
  void aLongSnapshotFollowsTheLastPieceThatArrived(int pieces) {
    Registry registry = Registry.load();
    Configuration configuration =
        Configuration.fromExpression("categorical([" + "1,".repeat(40_000) + "])")
            .withOptions(Options.defaults().seed(1));
    Encoder encoder =
        SampleFormat.F64.encoder(
            new Layout(List.of(), List.of(Count.ENDLESS), true, false), null, false);
    SampleChunks chunks =
        new SampleChunks(
            Columns.open(registry, configuration),
            encoder,
            Count.ENDLESS,
            new SampleChunks.Batching(SampleChunks.ATOMIC_BYTES, false, true, null));
    long bytes = 0;
    for (int i = 0; i < pieces; i++) {
      bytes += chunks.next().remaining();
    }
    chunks.next();
    chunks.unread();
    Generator expected = registry.generator(configuration);
    expected.skip(bytes / Double.BYTES);
    assertEquals(expected.toJSON(), chunks.snapshot(registry));
  }
}
