package org.debacl.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.debacl.api.Execution;
import org.debacl.api.format.OutputColumn;
import org.jspecify.annotations.Nullable;

/** Writes typed columns as Parquet. The library takes each record as the number of its row. */
final class TableWriter extends WriteSupport<Integer> {
  private static final long ROW_GROUP_BYTES = 32 << 20;

  private final List<OutputColumn> columns;
  private final MessageType schema;
  private @Nullable RecordConsumer consumer;

  private TableWriter(List<OutputColumn> columns) {
    this.columns = columns;
    Set<String> taken = new HashSet<>();
    List<Type> fields = new ArrayList<>();
    for (OutputColumn column : columns) {
      // Unlike CSV, Parquet cannot have two columns of one name.
      String name = column.name();
      for (int copy = 2; !taken.add(name); copy++) {
        name = column.name() + "_" + copy;
      }
      fields.add(field(column.type(), name));
    }
    schema = new MessageType("labels", fields);
  }

  static void write(List<OutputColumn> columns, int rowCount, OutputStream out) throws IOException {
    try (ParquetWriter<Integer> writer =
        new Builder(new StreamFile(out), new TableWriter(columns))
            .withConf(new PlainParquetConfiguration())
            .withCodecFactory(new Codecs())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .build()) {
      for (int row = 0; row < rowCount; row++) {
        Execution.checkCancelled();
        writer.write(row);
      }
    }
  }

  private static Type field(OutputColumn.Type type, String name) {
    return switch (type) {
      case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN).named(name);
      case INTEGER -> Types.optional(PrimitiveTypeName.INT32).named(name);
      case LONG -> Types.optional(PrimitiveTypeName.INT64).named(name);
      case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE).named(name);
      case TEXT ->
          Types.optional(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(name);
      case VECTOR -> Types.optionalList().requiredElement(PrimitiveTypeName.DOUBLE).named(name);
    };
  }

  @Override
  @SuppressWarnings("deprecation") // abstract, though never called without Hadoop
  public WriteContext init(Configuration hadoop) {
    return new WriteContext(schema, Map.of());
  }

  @Override
  public WriteContext init(ParquetConfiguration configuration) {
    return new WriteContext(schema, Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer records) {
    consumer = records;
  }

  @Override
  public void write(Integer row) {
    RecordConsumer record = Objects.requireNonNull(consumer);
    record.startMessage();
    for (int i = 0; i < columns.size(); i++) {
      Object cell = columns.get(i).cells().apply(row);
      if (cell != null) {
        record.startField(schema.getFieldName(i), i);
        switch (columns.get(i).type()) {
          case BOOLEAN -> record.addBoolean((Boolean) cell);
          case INTEGER -> record.addInteger((Integer) cell);
          case LONG -> record.addLong((Long) cell);
          case DOUBLE -> record.addDouble((Double) cell);
          case TEXT -> record.addBinary(Binary.fromString((String) cell));
          case VECTOR -> addList((double[]) cell, record);
        }
        record.endField(schema.getFieldName(i), i);
      }
    }
    record.endMessage();
  }

  private static void addList(double[] numbers, RecordConsumer record) {
    record.startGroup();
    if (numbers.length > 0) {
      record.startField("list", 0);
      for (double number : numbers) {
        record.startGroup();
        record.startField("element", 0);
        record.addDouble(number);
        record.endField("element", 0);
        record.endGroup();
      }
      record.endField("list", 0);
    }
    record.endGroup();
  }

  private static final class Builder extends ParquetWriter.Builder<Integer, Builder> {
    private final TableWriter support;

    Builder(OutputFile file, TableWriter support) {
      super(file);
      this.support = support;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // abstract, though never called without Hadoop
    protected WriteSupport<Integer> getWriteSupport(Configuration hadoop) {
      return support;
    }

    @Override
    protected WriteSupport<Integer> getWriteSupport(ParquetConfiguration configuration) {
      return support;
    }
  }
}
