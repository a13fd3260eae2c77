package org.debacl.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;

/** The training rows of a saved model: the values of a table, curves, or texts. */
record DatasetJson(
    int columns,
    List<String> columnNames,
    int[] leftOutRows,
    Map<String, double[]> attributes,
    Optional<Map<String, String>> metadata,
    Optional<NumbersJson> values,
    Optional<Iterable<CurveJson>> curves,
    Optional<List<String>> texts) {

  record CurveJson(String id, double[] values, Optional<double[]> times) {}

  static DatasetJson of(Dataset data) {
    Map<String, double[]> attributes = new LinkedHashMap<>();
    for (String name : data.attributeNames()) {
      attributes.put(
          name,
          IntStream.range(0, data.rowCount())
              .mapToDouble(row -> data.attribute(name, row))
              .toArray());
    }
    Optional<Map<String, String>> metadata =
        Optional.of(data.metadata()).filter(entries -> !entries.isEmpty());
    if (data instanceof Points points) {
      return new DatasetJson(
          points.columnCount(),
          points.columnNames(),
          data.leftOutRows(),
          attributes,
          metadata,
          Optional.of(NumbersJson.of(points)),
          Optional.empty(),
          Optional.empty());
    }
    if (data instanceof Items<?> items) {
      List<String> cells =
          IntStream.range(0, data.rowCount()).mapToObj(row -> items.get(row).toString()).toList();
      return new DatasetJson(
          1,
          List.of(),
          data.leftOutRows(),
          attributes,
          metadata,
          Optional.empty(),
          Optional.empty(),
          Optional.of(cells));
    }
    Curves all = (Curves) data;
    // Each curve is copied only when its turn comes to be written.
    Iterable<CurveJson> curves =
        () ->
            IntStream.range(0, all.rowCount())
                .mapToObj(
                    row ->
                        new CurveJson(
                            all.ids().get(row), all.get(row).coordinates(), all.get(row).times()))
                .iterator();
    return new DatasetJson(
        all.dimension(),
        all.columnNames(),
        data.leftOutRows(),
        attributes,
        metadata,
        Optional.empty(),
        Optional.of(curves),
        Optional.empty());
  }

  Dataset toDataset() {
    Json.require(
        Stream.of(values, curves, texts).filter(Optional::isPresent).count() == 1,
        "data",
        "either values or curves, or texts");
    Dataset data =
        texts.isPresent()
            ? Items.of(texts.get())
            : curves.isPresent() ? toCurves(curves.get()) : toPoints(values.orElseThrow());
    for (Map.Entry<String, double[]> attribute : attributes.entrySet()) {
      data = data.withAttribute(attribute.getKey(), attribute.getValue());
    }
    for (Map.Entry<String, String> entry : metadata.orElse(Map.of()).entrySet()) {
      data = data.withMetadata(entry.getKey(), entry.getValue());
    }
    return data.withLeftOutRows(leftOutRows);
  }

  private Points toPoints(NumbersJson cells) {
    Points points = cells.toPoints(columns);
    return columnNames.isEmpty() ? points : points.withColumnNames(columnNames);
  }

  private Curves toCurves(Iterable<CurveJson> saved) {
    List<Curve> read = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    for (CurveJson item : saved) {
      Curve curve = Curve.of(item.values, columns);
      read.add(item.times.map(curve::withTimes).orElse(curve));
      ids.add(item.id);
    }
    Curves all = Curves.of(read, ids);
    return columnNames.isEmpty() ? all : all.withColumnNames(columnNames);
  }
}
