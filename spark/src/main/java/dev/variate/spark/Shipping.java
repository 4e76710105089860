package dev.variate.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.SerializerInstance;
import scala.reflect.ClassTag;

/** Rehearses on the driver the trip to an executor, so that no job finds the fault. */
final class Shipping {
  private Shipping() {}

  /** A copy of the value, as an executor would get it. */
  static <T extends Serializable> T rehearse(T value) {
    SerializerInstance serializer = new JavaSerializer(new SparkConf(false)).newInstance();
    ClassTag<T> tag = ClassTag.apply(value.getClass());
    ByteBuffer bytes = ByteBuffer.wrap(bytes(value));
    try {
      return serializer.deserialize(bytes, tag);
    } catch (Exception e) { // Scala declares none of the checked ones.
      throw refusal(value, e);
    }
  }

  /** The value in Java serialization. */
  static byte[] bytes(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Spark's own writer needs java.io opened to it merely to report a failure.
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException | RuntimeException e) {
      throw refusal(value, e);
    }
    return bytes.toByteArray();
  }

  private static IllegalArgumentException refusal(Object value, Exception cause) {
    return new IllegalArgumentException(
        value
            + " cannot be sent to executors; a plugin needs a public provider with a public"
            + " constructor, serializable distributions, and its jar among the job's: "
            + cause,
        cause);
  }
}
