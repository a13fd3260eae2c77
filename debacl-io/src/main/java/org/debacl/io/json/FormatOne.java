package org.debacl.io.json;

import java.util.List;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.GeographicColumns;
import org.debacl.api.internal.Metadata;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;

/** Spells out what a model of format 1 took for granted, so that it predicts as it always did. */
final class FormatOne {
  private FormatOne() {}

  /** Its .trk files were read as stored. */
  static Dataset dataOf(Dataset saved) {
    return saved instanceof Curves curves && curves.dimension() == 3
        ? saved.withMetadata(Metadata.TRK_COORDINATES, "stored")
        : saved;
  }

  /** Its haversine took the first column as the latitude, whatever that was called. */
  static Settings settingsOf(Settings saved, List<String> columnNames) {
    if (!GeographicColumns.hasLongitudeFirst(columnNames)) {
      return saved;
    }
    return saved.with(
        Kind.METRIC,
        saved.get(Kind.METRIC).stream()
            .map(
                metric ->
                    metric.name().equals("haversine") ? metric.with("first", "latitude") : metric)
            .toList());
  }
}
