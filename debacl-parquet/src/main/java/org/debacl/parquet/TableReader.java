package org.debacl.parquet;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.debacl.api.DebaclException;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.api.format.ColumnBuilder;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileInput;
import org.debacl.api.format.TableBuilder;
import org.debacl.api.internal.ParquetConventions;

/** Reads Parquet files in turn into one table, a column at a time. Columns are matched by name. */
final class TableReader {
  private static final String HIVE_NULL = "__HIVE_DEFAULT_PARTITION__";

  private final FileInput input;
  private final TableBuilder table;
  private final Map<String, ColumnBuilder> columns = new HashMap<>();
  private final Set<String> partitionKeys = new HashSet<>();
  private int rowCount;

  TableReader(FileInput input) {
    this.input = input;
    table = input.newTable();
  }

  FileContent read(List<Path> files) throws IOException {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new Codecs())
            .usePageChecksumVerification(true)
            .build();
    for (Path file : files) {
      String name = input.isDirectory() ? file.normalize().toString() : input.name();
      int first = rowCount;
      try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file), options)) {
        check(name, reader.getRowGroups());
        readRows(reader);
      } catch (DebaclException | CancellationException explained) {
        throw explained;
      } catch (IOException | RuntimeException | StackOverflowError flaw) {
        throw new InvalidDataException(
            name + " is cut off or damaged, or is encrypted Parquet. Copy or save it again.", flaw);
      }
      if (input.isDirectory()) {
        addPartitions(input.path().relativize(file).toString(), first);
      }
    }
    return table.build(rowCount);
  }

  private void check(String name, List<BlockMetaData> groups) {
    double values = 0;
    double rows = rowCount;
    for (BlockMetaData group : groups) {
      rows += (double) group.getRowCount();
      for (ColumnChunkMetaData chunk : group.getColumns()) {
        values += (double) Math.max(chunk.getValueCount(), group.getRowCount());
        if (!Codecs.READABLE.contains(chunk.getCodec())) {
          throw new InvalidDataException(
              "%s is compressed with %s, which cannot be read. Save it with snappy, gzip, zstd or lz4."
                  .formatted(name, chunk.getCodec()));
        }
      }
    }
    if (Math.max(rows, values) > Points.MAX_CELLS) {
      throw new InvalidDataException(
          "%s has more than the limit of %s cells. Use a part of it, or --spark."
              .formatted(name, Points.MAX_CELLS));
    }
    input.requireHeap((long) (values * Double.BYTES));
  }

  private void readRows(ParquetFileReader reader) throws IOException {
    FileMetaData file = reader.getFileMetaData();
    MessageType schema = file.getSchema();
    List<String> index = ParquetConventions.indexColumns(file.getKeyValueMetaData());
    for (PageReadStore group = reader.readNextRowGroup();
        group != null;
        group = reader.readNextRowGroup()) {
      ColumnReadStore store =
          new ColumnReadStoreImpl(
              group,
              new DummyRecordConverter(schema).getRootConverter(),
              schema,
              file.getCreatedBy());
      int rows = Math.toIntExact(group.getRowCount());
      for (ColumnDescriptor leaf : schema.getColumns()) {
        Execution.checkCancelled();
        String field = leaf.getPath()[0];
        if (!SparkVectors.isVector(schema.getType(field))) {
          ColumnBuilder cells = column(nameOf(schema, leaf));
          new LeafReader(store, group, leaf).readInto(cells, rowCount, rows);
          if (index.contains(field)) {
            cells.setAside("the index of pandas");
          }
        } else if (leaf.getPath()[1].equals(SparkVectors.VALUES)) {
          new SparkVectors(input, store, group, schema, field)
              .readInto(column(field), rowCount, rows);
        }
      }
      rowCount += rows;
    }
  }

  /** Joins the fields of a leaf's path with dots, without the levels that only spell out a list. */
  private static String nameOf(MessageType schema, ColumnDescriptor leaf) {
    StringJoiner name = new StringJoiner(".");
    Type parent = schema;
    boolean isElement = false;
    for (String field : leaf.getPath()) {
      Type type = parent.asGroupType().getType(field);
      boolean isListLevel =
          parent.getLogicalTypeAnnotation()
              instanceof LogicalTypeAnnotation.ListLogicalTypeAnnotation;
      if (!isListLevel && !isElement) {
        name.add(field);
      }
      isElement = isListLevel && type instanceof GroupType list && list.getFieldCount() == 1;
      parent = type;
    }
    return name.toString();
  }

  private void addPartitions(String relativePath, int firstRow) {
    ParquetConventions.partitionsOf(relativePath)
        .forEach(
            (key, value) -> {
              if (!columns.containsKey(key) || partitionKeys.contains(key)) {
                partitionKeys.add(key);
                String text =
                    value.matches("([^%]|%\\p{XDigit}{2})*")
                        ? URLDecoder.decode(value.replace("+", "%2B"), StandardCharsets.UTF_8)
                        : value;
                for (int row = firstRow; row < rowCount && !value.equals(HIVE_NULL); row++) {
                  column(key).setText(row, text);
                }
              }
              column(key).setAside("a partition key");
            });
  }

  private ColumnBuilder column(String name) {
    return columns.computeIfAbsent(name, table::addColumn);
  }
}
