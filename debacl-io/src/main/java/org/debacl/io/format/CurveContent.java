package org.debacl.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.format.FileContent;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file of curves.
 *
 * @param trackVisHeader the header of a .trk file, whose voxel grid its bundles are written on
 */
public record CurveContent(Curves curves, byte @Nullable [] trackVisHeader) implements FileContent {
  /**
   * Returns the curves of several files in turn. An id is then the file's name, a colon and the id
   * there.
   */
  public static CurveContent join(List<String> names, List<CurveContent> parts) {
    List<Curve> curves = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    IntStream.Builder leftOut = IntStream.builder();
    Curves first = parts.get(0).curves;
    int rowsBefore = 0;
    for (int i = 0; i < parts.size(); i++) {
      Curves part = parts.get(i).curves;
      for (int row = 0; row < part.rowCount(); row++) {
        curves.add(part.get(row));
        ids.add(names.get(i) + ":" + part.ids().get(row));
      }
      for (int row : part.leftOutRows()) {
        leftOut.add(rowsBefore + row);
      }
      rowsBefore += part.sourceRowCount();
    }
    Curves all = Curves.of(curves, ids).withLeftOutRows(leftOut.build().toArray());
    for (Map.Entry<String, String> entry : first.metadata().entrySet()) {
      all = all.withMetadata(entry.getKey(), entry.getValue());
    }
    return new CurveContent(
        first.columnNames().isEmpty() ? all : all.withColumnNames(first.columnNames()),
        parts.get(0).trackVisHeader);
  }
}
