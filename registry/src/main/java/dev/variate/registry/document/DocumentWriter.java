package dev.variate.registry.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.variate.api.Seed;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.term.Argument;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Term;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a document in the newest format, so that a reader with only doubles loses nothing. */
public final class DocumentWriter {
  // ASCII only, so that a text seed survives any encoding, lone surrogates included.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          // Buffers that a thread keeps would keep our class loader alive.
          .disable(JsonFactory.Feature.USE_THREAD_LOCAL_FOR_BUFFER_RECYCLING)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private final JsonGenerator out;
  private final Settings settings;

  private DocumentWriter(JsonGenerator out, Settings settings) {
    this.out = out;
    this.settings = settings;
  }

  /** The document, on one line. */
  public static String write(Document document) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      write(document, out);
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be written", e);
    }
    Limits.checkText("the snapshot", text.getBuffer().length());
    return text.toString();
  }

  /** Writes the document through someone else's generator. */
  public static void write(Document document, JsonGenerator out) throws IOException {
    new DocumentWriter(out, document.settings()).document(document);
  }

  private void document(Document document) throws IOException {
    out.writeStartObject();
    out.writeStringField(Key.TYPE.text(), "PRNG");
    out.writeNumberField(Key.VERSION.text(), DocumentReader.VERSION);
    if (document instanceof Document.Single single && !single.term().isUnnamed()) {
      term(single.term());
    }
    name(Key.PRNG, settings.prng());
    name(Key.PROFILE, settings.profile());
    SchemeWriter.write(settings.scheme(), out);
    if (settings.seed() != null) {
      seed(settings.seed().value());
    }
    if (Located.valueOf(settings.state()) instanceof State.Words state) {
      out.writeObjectFieldStart(Key.STATE.text());
      out.writeStringField("type", state.signed() ? "Int32Array" : "Uint32Array");
      words("data", state.data());
      out.writeEndObject();
    }
    if (settings.carry() != null && settings.carry().value().length > 0) {
      words(Key.CARRY.text(), settings.carry().value());
    }
    if (document instanceof Document.Group group) {
      out.writeObjectFieldStart(Key.GENERATORS.text());
      for (Map.Entry<String, Document.Single> member : group.members().entrySet()) {
        out.writeFieldName(member.getKey());
        write(member.getValue(), out);
      }
      out.writeEndObject();
      if (group.correlation() != null) {
        SchemeWriter.write(group.correlation(), out);
      }
    }
    out.writeEndObject();
  }

  private void term(Term term) throws IOException {
    Term base = term.untruncated();
    name(Key.NAME, base.name());
    out.writeFieldName(Key.PARAMS.text());
    list(base.positional());
    if (term.isTruncation()) {
      out.writeFieldName(Key.TRUNCATE.text());
      list(term.positional().subList(1, 3));
    }
  }

  private void name(Key key, @Nullable Name name) throws IOException {
    if (name != null) {
      out.writeStringField(key.text(), name.text());
    }
  }

  private void list(List<Argument> arguments) throws IOException {
    out.writeStartArray();
    for (Argument argument : arguments) {
      argument(argument);
    }
    out.writeEndArray();
  }

  private void argument(Argument argument) throws IOException {
    if (argument instanceof Argument.Scalar scalar) {
      number(scalar.value().doubleValue());
    } else if (argument instanceof Argument.NumberList list) {
      out.writeStartArray();
      for (double value : list.values()) {
        number(value);
      }
      out.writeEndArray();
    } else if (argument instanceof Argument.Sequence sequence) {
      list(sequence.elements());
    } else {
      out.writeStartObject();
      term((Term) argument);
      out.writeEndObject();
    }
  }

  private void number(double value) throws IOException {
    // stdlib's reviver takes no quoted parameter; these are doubles, so it reads them exactly.
    boolean stdlib = settings.profile() != null && settings.profile().text().equals("stdlib");
    if (Math.abs(value) > (stdlib ? Double.MAX_VALUE : Numbers.MAX_WHOLE)) {
      out.writeString(NumberOutput.toString(value, true));
    } else if (Numbers.isSafeInteger(value)) {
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
