package org.debacl.spark.internal.shuffle;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/** A value that Java serializes even where Spark uses Kryo, which cannot take records. */
@DefaultSerializer(JavaSerializer.class)
public final class Boxed<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // the caller's promise
  public final T value;

  public Boxed(T value) {
    this.value = value;
  }
}
