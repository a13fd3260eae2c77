package org.debacl.spark.internal.shuffle;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Packs a record of ints, longs, doubles, booleans and further such records into bytes. */
final class RecordCodec {
  private static final MethodType WRITER =
      MethodType.methodType(void.class, ByteBuffer.class, Object.class);
  private static final ClassValue<RecordCodec> CODECS =
      new ClassValue<>() {
        @Override
        protected RecordCodec computeValue(Class<?> type) {
          try {
            return new RecordCodec(type);
          } catch (ReflectiveOperationException unsuitable) {
            throw new IllegalArgumentException(type + " cannot be a message.", unsuitable);
          }
        }
      };

  /** No message takes more. */
  final int mostBytes;

  private final MethodHandle[] writers;
  private final MethodHandle reader;

  static RecordCodec of(Class<?> type) {
    return CODECS.get(type);
  }

  private RecordCodec(Class<?> type) throws ReflectiveOperationException {
    List<MethodHandle> fieldWriters = new ArrayList<>();
    reader =
        bind(type, MethodHandles.identity(type), fieldWriters)
            .asType(MethodType.methodType(Object.class, ByteBuffer.class));
    writers = fieldWriters.toArray(MethodHandle[]::new);
    mostBytes = Long.BYTES * writers.length;
  }

  /** Adds the writers of the value that a getter takes from the message, and returns its reader. */
  private static MethodHandle bind(Class<?> type, MethodHandle getter, List<MethodHandle> writers)
      throws ReflectiveOperationException {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    if (type.isPrimitive()) {
      Class<?> stored = type == boolean.class ? byte.class : type;
      String suffix =
          Map.of("byte", "", "int", "Int", "long", "Long", "double", "Double")
              .get(stored.getName());
      MethodHandle put = lookup.unreflect(ByteBuffer.class.getMethod("put" + suffix, stored));
      MethodHandle get = lookup.unreflect(ByteBuffer.class.getMethod("get" + suffix));
      MethodHandle value =
          MethodHandles.explicitCastArguments(getter, getter.type().changeReturnType(stored));
      writers.add(MethodHandles.filterArguments(put, 1, value).asType(WRITER));
      return MethodHandles.explicitCastArguments(get, get.type().changeReturnType(type));
    }
    MethodHandles.Lookup inside = MethodHandles.privateLookupIn(type, lookup);
    RecordComponent[] fields = type.getRecordComponents();
    MethodHandle[] readers = new MethodHandle[fields.length];
    for (int i = 0; i < fields.length; i++) {
      MethodHandle field =
          MethodHandles.filterReturnValue(getter, inside.unreflect(fields[i].getAccessor()));
      readers[i] = bind(fields[i].getType(), field, writers);
    }
    Class<?>[] types = Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new);
    // The readers run from left to right, all on the one buffer.
    return MethodHandles.permuteArguments(
        MethodHandles.filterArguments(
            inside.findConstructor(type, MethodType.methodType(void.class, types)), 0, readers),
        MethodType.methodType(type, ByteBuffer.class),
        new int[fields.length]);
  }

  void write(Object message, ByteBuffer out) {
    try {
      for (MethodHandle writer : writers) {
        writer.invokeExact(out, message);
      }
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }

  Object read(ByteBuffer in) {
    try {
      return reader.invokeExact(in);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }
}
