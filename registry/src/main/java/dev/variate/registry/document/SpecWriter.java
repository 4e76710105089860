package dev.variate.registry.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.variate.api.Seed;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a spec in the newest format, so that a reader with only doubles loses nothing. */
public final class SpecWriter {
  // ASCII only, so that a text seed survives any encoding, lone surrogates included.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private final JsonGenerator out;
  private final Spec spec;

  private SpecWriter(JsonGenerator out, Spec spec) {
    this.out = out;
    this.spec = spec;
  }

  /** The document, on one line. */
  public static String write(Spec spec) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      write(spec, out);
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be written", e);
    }
    Limits.checkText("the snapshot", text.getBuffer().length());
    return text.toString();
  }

  /** Writes the document through someone else's generator. */
  public static void write(Spec spec, JsonGenerator out) throws IOException {
    new SpecWriter(out, spec).document();
  }

  private void document() throws IOException {
    out.writeStartObject();
    text(Key.TYPE, "PRNG");
    out.writeNumberField(Key.VERSION.text(), SpecReader.VERSION);
    if (spec.name != null) {
      text(Key.NAME, spec.name);
      out.writeArrayFieldStart(Key.PARAMS.text());
      for (Object argument : spec.arguments.positional()) {
        argument(argument);
      }
      out.writeEndArray();
    }
    if (spec.truncate != null) {
      out.writeFieldName(Key.TRUNCATE.text());
      argument(spec.truncate);
    }
    text(Key.PRNG, spec.prng);
    text(Key.PROFILE, spec.profile);
    if (spec.seed != null) {
      seed(spec.seed);
    }
    if (spec.state instanceof State.Words state) {
      out.writeObjectFieldStart(Key.STATE.text());
      out.writeStringField("type", state.signed() ? "Int32Array" : "Uint32Array");
      words("data", state.data());
      out.writeEndObject();
    }
    if (spec.carry != null && spec.carry.length > 0) {
      words(Key.CARRY.text(), spec.carry);
    }
    if (spec.generators != null) {
      out.writeObjectFieldStart(Key.GENERATORS.text());
      for (Map.Entry<String, Spec> member : spec.generators.entrySet()) {
        out.writeFieldName(member.getKey());
        write(member.getValue(), out);
      }
      out.writeEndObject();
    }
    out.writeEndObject();
  }

  private void text(Key key, @Nullable String value) throws IOException {
    if (value != null) {
      out.writeStringField(key.text(), value);
    }
  }

  private void argument(Object argument) throws IOException {
    if (argument instanceof double[] list) {
      out.writeStartArray();
      for (double value : list) {
        number(value);
      }
      out.writeEndArray();
    } else {
      number(((Number) argument).doubleValue());
    }
  }

  private void number(double value) throws IOException {
    // stdlib's reviver takes no quoted parameter; these are doubles, so it reads them exactly.
    double greatest = "stdlib".equals(spec.profile) ? Double.MAX_VALUE : Numbers.MAX_WHOLE;
    if (Math.abs(value) > greatest) {
      out.writeString(NumberOutput.toString(value, true));
    } else if (Math.abs(value) <= Numbers.MAX_WHOLE
        && Double.compare(value, (double) (long) value) == 0) {
      out.writeNumber((long) value);
    } else {
      out.writeNumber(value);
    }
  }

  private void seed(Seed seed) throws IOException {
    out.writeFieldName(Key.SEED.text());
    Seed root = seed.root();
    if (root.list().isPresent()) {
      out.writeStartArray();
      for (BigInteger element : root.list().get()) {
        out.writeString(element.toString());
      }
      out.writeEndArray();
    } else {
      out.writeString(root.text().orElseThrow());
    }
    if (!seed.path().isEmpty()) {
      out.writeArrayFieldStart(Key.STREAM.text());
      for (Object step : seed.path()) {
        step(step);
      }
      out.writeEndArray();
    }
  }

  private void step(Object step) throws IOException {
    if (!(step instanceof Long index)) {
      out.writeString((String) step);
    } else if (index <= (long) Numbers.MAX_WHOLE) {
      out.writeNumber(index.longValue());
    } else {
      out.writeStartObject();
      out.writeStringField("index", index.toString());
      out.writeEndObject();
    }
  }

  private void words(String key, int[] words) throws IOException {
    out.writeArrayFieldStart(key);
    for (int word : words) {
      out.writeNumber(Integer.toUnsignedLong(word));
    }
    out.writeEndArray();
  }
}
