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
import dev.variate.registry.term.ExpressionWriter;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Term;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
  private final boolean isSnapshot;

  private DocumentWriter(JsonGenerator out, Settings settings, boolean isSnapshot) {
    this.isSnapshot = isSnapshot;
    this.out = out;
    this.settings = settings;
  }

  /** A snapshot, on one line. */
  public static String write(Document document) {
    return text(document, true);
  }

  /** A document that was read or put together, on one line. Its names keep their meaning. */
  public static String writeAsGiven(Document document) {
    return text(document, false);
  }

  private static String text(Document document, boolean isSnapshot) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      new DocumentWriter(out, document.settings(), isSnapshot).document(document);
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be written", e);
    }
    Limits.checkText("the snapshot", text.getBuffer().length());
    return text.toString();
  }

  /** Writes the document through someone else's generator. */
  public static void write(Document document, JsonGenerator out) throws IOException {
    new DocumentWriter(out, document.settings(), true).document(document);
  }

  private void document(Document document) throws IOException {
    out.writeStartObject();
    // A version beside a state tells the reader that the names are a snapshot's.
    if (isSnapshot || settings.state() == null || hasStoredName(document)) {
      out.writeStringField(Key.TYPE.text(), "PRNG");
      out.writeNumberField(Key.VERSION.text(), DocumentReader.VERSION);
    }
    if (document instanceof Document.Single single && !single.term().isUnnamed()) {
      term(single.term());
    }
    name(Key.PRNG, settings.savedPrng() != null ? settings.savedPrng() : settings.prng());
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
    } else if (Located.valueOf(settings.state()) instanceof State.Numpy state) {
      numpy(state);
    }
    if (settings.carry() != null && settings.carry().value().length > 0) {
      words(Key.CARRY.text(), settings.carry().value());
    }
    if (document instanceof Document.Group group) {
      out.writeObjectFieldStart(Key.GENERATORS.text());
      for (Map.Entry<String, Document.Single> member : group.members().entrySet()) {
        out.writeFieldName(member.getKey());
        Document.Single single = member.getValue();
        new DocumentWriter(out, single.settings(), isSnapshot).document(single);
      }
      out.writeEndObject();
      if (group.correlation() != null) {
        SchemeWriter.write(group.correlation(), out);
      }
    }
    out.writeEndObject();
  }

  private static boolean hasStoredName(Document document) {
    return document instanceof Document.Single single
        && single.term().untruncated().name().stored();
  }

  private void numpy(State.Numpy state) throws IOException {
    out.writeObjectFieldStart(Key.STATE.text());
    out.writeStringField(StateReader.BIT_GENERATOR, state.bitGenerator());
    out.writeObjectFieldStart("state");
    for (Map.Entry<String, List<BigInteger>> field : new TreeMap<>(state.fields()).entrySet()) {
      out.writeFieldName(field.getKey());
      integers(field.getValue());
    }
    out.writeEndObject();
    out.writeEndObject();
  }

  private void term(Term term) throws IOException {
    Term base = term.untruncated();
    if (!isSnapshot && base.origin().isWholeText() && base.hasArguments()) {
      // Only the registry can tell whether "2 * beta(2, 5)" is one call or arithmetic.
      out.writeStringField(Key.NAME.text(), base.origin().text());
    } else if (base.named().isEmpty()) {
      name(Key.NAME, base.name());
      out.writeFieldName(Key.PARAMS.text());
      list(base.positional());
    } else if (base.positional().isEmpty()) {
      name(Key.NAME, base.name());
      out.writeObjectFieldStart(Key.PARAMS.text());
      for (Map.Entry<String, Argument> parameter : base.named().entrySet()) {
        out.writeFieldName(parameter.getKey());
        argument(parameter.getValue());
      }
      out.writeEndObject();
    } else {
      out.writeStringField(Key.NAME.text(), new ExpressionWriter(name -> name).write(base));
    }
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
    if (argument instanceof Argument.Scalar scalar && !Numbers.isExact(scalar.value())) {
      out.writeString(scalar.value().toString());
    } else if (argument instanceof Argument.Scalar scalar) {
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
      integers(root.list().get());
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

  private void integers(List<BigInteger> integers) throws IOException {
    out.writeStartArray();
    for (BigInteger integer : integers) {
      out.writeString(integer.toString());
    }
    out.writeEndArray();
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
