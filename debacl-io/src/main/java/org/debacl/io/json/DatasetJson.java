package org.debacl.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import tools.jackson.core.JsonGenerator;

/** The training rows of a saved model. */
final class DatasetJson {
  private static final List<String> KEYS =
      List.of("columns", "column_names", "left_out_rows", "attributes", "values", "curves");
  private static final List<String> CURVE_KEYS = List.of("id", "values", "times");

  private DatasetJson() {}

  static void write(Dataset data, JsonGenerator json) {
    json.writeStartObject();
    if (data instanceof Points points) {
      writeShape(data, points.columnCount(), points.columnNames(), json);
      PackedJson.write(json, "values", points);
    } else if (data instanceof Curves curves) {
      writeShape(data, curves.dimension(), curves.columnNames(), json);
      json.writeArrayPropertyStart("curves");
      for (int row = 0; row < curves.rowCount(); row++) {
        json.writeStartObject().writeStringProperty("id", curves.ids().get(row));
        double[] values = curves.get(row).coordinates();
        Json.writeNumbers(json, "values", values.length, at -> values[at]);
        curves
            .get(row)
            .times()
            .ifPresent(times -> Json.writeNumbers(json, "times", times.length, at -> times[at]));
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writeShape(
      Dataset data, int columns, List<String> names, JsonGenerator json) {
    json.writeNumberProperty("columns", columns);
    Json.writeTexts(json, "column_names", names);
    int[] leftOut = data.leftOutRows();
    Json.writeIntegers(json, "left_out_rows", leftOut.length, at -> leftOut[at]);
    json.writeObjectPropertyStart("attributes");
    for (String name : data.attributeNames()) {
      Json.writeNumbers(json, name, data.rowCount(), row -> data.attribute(name, row));
    }
    json.writeEndObject();
  }

  static Dataset read(JsonValue object) {
    object.withOnly(KEYS);
    int columns = object.get("columns").integer();
    List<String> names = object.get("column_names").texts();
    Dataset data;
    if (object.find("curves").isPresent()) {
      Curves curves = readCurves(object.get("curves"), columns);
      data = names.isEmpty() ? curves : curves.withColumnNames(names);
    } else {
      Points points = object.get("values").points(columns);
      data = names.isEmpty() ? points : points.withColumnNames(names);
    }
    for (Map.Entry<String, JsonValue> attribute :
        object.get("attributes").properties().entrySet()) {
      data = data.withAttribute(attribute.getKey(), attribute.getValue().numbers());
    }
    return data.withLeftOutRows(object.get("left_out_rows").integers());
  }

  private static Curves readCurves(JsonValue list, int dimension) {
    List<Curve> curves = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    for (JsonValue item : list.items()) {
      ids.add(item.withOnly(CURVE_KEYS).get("id").text());
      Curve curve = Curve.of(item.get("values").numbers(), dimension);
      curves.add(item.find("times").map(times -> curve.withTimes(times.numbers())).orElse(curve));
    }
    return Curves.of(curves, ids);
  }
}
