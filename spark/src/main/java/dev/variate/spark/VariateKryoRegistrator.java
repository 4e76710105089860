package dev.variate.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.variate.api.Distribution;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Lets Kryo carry every distribution; name this class in {@code spark.kryo.registrator}. The Kryo
 * that Spark ships cannot copy a Java record, and many distributions are records.
 */
public final class VariateKryoRegistrator implements KryoRegistrator {
  /** Called by Spark. */
  public VariateKryoRegistrator() {}

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.addDefaultSerializer(Distribution.class, JavaSerializer.class);
  }
}
