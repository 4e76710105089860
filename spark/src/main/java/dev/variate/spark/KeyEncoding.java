package dev.variate.spark;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * A row's key as words for the hash: a tag, then the value. No encoding begins another, so
 * different keys never share one. Users' values depend on all of this, so none of it may change.
 */
final class KeyEncoding {
  private static final int NULL = 0;
  private static final int WHOLE = 1;
  private static final int FLOATING = 2;
  private static final int DECIMAL = 3;
  private static final int TEXT = 4;
  private static final int BINARY = 5;
  private static final int BOOLEAN = 6;
  private static final int DATE = 7;
  private static final int TIMESTAMP = 8;
  private static final int SEQUENCE = 9;

  private KeyEncoding() {}

  static boolean supports(DataType type) {
    if (type instanceof StructType struct) {
      return Arrays.stream(struct.fields()).allMatch(field -> supports(field.dataType()));
    }
    if (type instanceof ArrayType array) {
      return supports(array.elementType());
    }
    return type instanceof NumericType
        || type instanceof StringType
        || type instanceof BinaryType
        || type instanceof BooleanType
        || type instanceof DateType
        || type instanceof TimestampType
        || type instanceof TimestampNTZType
        || type instanceof NullType;
  }

  /** Adds a key in Spark's internal form, of a type that is {@link #supports supported}. */
  static void add(SipHash hash, @Nullable Object key, DataType type) {
    if (key == null) {
      hash.add(NULL);
    } else if (type instanceof IntegralType) {
      tagged(hash, WHOLE, ((Number) key).longValue());
    } else if (key instanceof UTF8String text) {
      bytes(hash, TEXT, text.getBytes());
    } else if (type instanceof StructType struct) {
      fields(hash, (InternalRow) key, struct.fields());
    } else if (type instanceof ArrayType array) {
      elements(hash, (ArrayData) key, array.elementType());
    } else if (key instanceof Decimal decimal) {
      decimal(hash, decimal.toJavaBigDecimal().stripTrailingZeros());
    } else if (type instanceof NumericType) {
      floating(hash, ((Number) key).doubleValue());
    } else if (key instanceof Boolean truth) {
      tagged(hash, BOOLEAN, truth ? 1 : 0);
    } else if (type instanceof BinaryType) {
      bytes(hash, BINARY, (byte[]) key);
    } else {
      tagged(hash, type instanceof DateType ? DATE : TIMESTAMP, ((Number) key).longValue());
    }
  }

  private static void fields(SipHash hash, InternalRow row, StructField[] fields) {
    tagged(hash, SEQUENCE, fields.length);
    for (int i = 0; i < fields.length; i++) {
      DataType type = fields[i].dataType();
      add(hash, row.isNullAt(i) ? null : row.get(i, type), type);
    }
  }

  private static void elements(SipHash hash, ArrayData array, DataType type) {
    tagged(hash, SEQUENCE, array.numElements());
    for (int i = 0; i < array.numElements(); i++) {
      add(hash, array.isNullAt(i) ? null : array.get(i, type), type);
    }
  }

  private static void decimal(SipHash hash, BigDecimal value) {
    if (value.scale() <= 0 && value.toBigInteger().bitLength() < Long.SIZE) {
      tagged(hash, WHOLE, value.longValue());
    } else {
      bytes(hash, DECIMAL, value.toPlainString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void floating(SipHash hash, double value) {
    if (value == Math.rint(value) && value >= -0x1p63 && value < 0x1p63) {
      tagged(hash, WHOLE, (long) value);
    } else {
      tagged(hash, FLOATING, Double.doubleToLongBits(value));
    }
  }

  private static void bytes(SipHash hash, int tag, byte[] bytes) {
    tagged(hash, tag, bytes.length);
    for (int start = 0; start < bytes.length; start += Long.BYTES) {
      long word = 0;
      for (int i = Math.min(start + Long.BYTES, bytes.length) - 1; i >= start; i--) {
        word = (word << 8) | (bytes[i] & 0xff);
      }
      hash.add(word);
    }
  }

  private static void tagged(SipHash hash, int tag, long value) {
    hash.add(tag);
    hash.add(value);
  }
}
