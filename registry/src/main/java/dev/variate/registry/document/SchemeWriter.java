package dev.variate.registry.document;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.variate.registry.sampling.Correlation;
import dev.variate.registry.sampling.Loadings;
import dev.variate.registry.sampling.Scheme;
import java.io.IOException;

/** Writes the keys that {@link SchemeReader} reads. */
final class SchemeWriter {
  private SchemeWriter() {}

  static void write(Scheme scheme, JsonGenerator out) throws IOException {
    if (scheme.sampling() != null) {
      out.writeStringField(Key.SAMPLING.text(), scheme.sampling().toString());
    }
    if (scheme.dimension() != null) {
      out.writeNumberField(Key.DIMENSION.text(), scheme.dimension());
    }
    Loadings loadings = scheme.loadings();
    if (loadings != null) {
      out.writeObjectFieldStart(Key.LOADINGS.text());
      out.writeFieldName(SchemeReader.FACTORS);
      out.writeArray(loadings.factors(), 0, loadings.factors().length);
      out.writeFieldName(SchemeReader.WEIGHTS);
      out.writeArray(loadings.weights(), 0, loadings.weights().length);
      if (!loadings.copula().isGaussian()) {
        out.writeStringField(Key.COPULA.text(), loadings.copula().toString());
        out.writeNumberField(SchemeReader.DIVISOR, loadings.divisor());
      }
      out.writeEndObject();
    }
  }

  static void write(Correlation correlation, JsonGenerator out) throws IOException {
    out.writeArrayFieldStart(Key.CORRELATION.text());
    for (Correlation.Pair pair : correlation.pairs()) {
      out.writeStartArray();
      out.writeString(pair.first());
      out.writeString(pair.second());
      out.writeNumber(pair.rho());
      out.writeEndArray();
    }
    out.writeEndArray();
    out.writeStringField(Key.COPULA.text(), correlation.copula().toString());
  }
}
