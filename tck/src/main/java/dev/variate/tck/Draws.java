package dev.variate.tck;

import static java.util.Objects.requireNonNull;

import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.io.IOException;

/** A generator of single values or of vectors, so that one set of rules serves both. */
interface Draws {
  int dimension();

  /** That many draws, one call at a time, row by row. */
  double[] take(int count);

  void fill(double[] out, int from, int to);

  void skip(long count);

  Draws copy();

  Draws child(long index);

  Draws resumed(Registry registry);

  Draws serialized() throws IOException, ClassNotFoundException;

  record OfValues(Generator generator) implements Draws {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public double[] take(int count) {
      double[] values = new double[count];
      for (int i = 0; i < count; i++) {
        values[i] = generator.next();
      }
      return values;
    }

    @Override
    public void fill(double[] out, int from, int to) {
      generator.fill(out, from, to);
    }

    @Override
    public void skip(long count) {
      generator.skip(count);
    }

    @Override
    public Draws copy() {
      return new OfValues(generator.copy());
    }

    @Override
    public Draws child(long index) {
      return new OfValues(generator.child(index));
    }

    @Override
    public Draws resumed(Registry registry) {
      return new OfValues(registry.fromJSON(requireNonNull(generator.toJSON())));
    }

    @Override
    public Draws serialized() throws IOException, ClassNotFoundException {
      return new OfValues(Travel.serialized(generator, Generator.class));
    }
  }

  record OfVectors(VectorGenerator generator) implements Draws {
    @Override
    public int dimension() {
      return generator.dimension();
    }

    @Override
    public double[] take(int count) {
      double[] rows = new double[count * dimension()];
      for (int at = 0; at < rows.length; at += dimension()) {
        System.arraycopy(generator.next(), 0, rows, at, dimension());
      }
      return rows;
    }

    @Override
    public void fill(double[] out, int from, int to) {
      generator.fill(out, from, to);
    }

    @Override
    public void skip(long count) {
      generator.skip(count);
    }

    @Override
    public Draws copy() {
      return new OfVectors(generator.copy());
    }

    @Override
    public Draws child(long index) {
      return new OfVectors(generator.child(index));
    }

    @Override
    public Draws resumed(Registry registry) {
      Configuration snapshot = Configuration.fromJSON(requireNonNull(generator.toJSON()));
      return new OfVectors(registry.vectorGenerator(snapshot));
    }

    @Override
    public Draws serialized() throws IOException, ClassNotFoundException {
      return new OfVectors(Travel.serialized(generator, VectorGenerator.class));
    }
  }
}
