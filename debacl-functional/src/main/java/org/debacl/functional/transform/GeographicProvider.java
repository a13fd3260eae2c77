package org.debacl.functional.transform;

import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.GeographicColumns;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TransformProvider;
import org.debacl.functional.CurveSource;

/** Provides {@code geographic}, which puts tracks of latitude and longitude on the globe. */
public final class GeographicProvider implements TransformProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "geographic",
        "Replaces the latitude and longitude of tracks by their place on the globe, in kilometers. They are found by name, or else are the first two columns.");
  }

  @Override
  public Transform create(Arguments arguments) {
    return (training, context) -> {
      List<String> names = tracks(training).columnNames();
      int fallback = GeographicColumns.hasLongitudeFirst(names) ? 1 : 0;
      GeographicColumns columns =
          GeographicColumns.among(names).orElse(new GeographicColumns(fallback, 1 - fallback));
      return data -> {
        Curves tracks = tracks(data);
        return Curves.of(
            IntStream.range(0, tracks.rowCount())
                .mapToObj(row -> onGlobe(tracks, row, columns))
                .toList(),
            tracks.ids());
      };
    };
  }

  private static Curves tracks(Dataset data) {
    if (data instanceof Curves curves && curves.dimension() >= 2) {
      return curves;
    }
    throw new InvalidSettingException(
        "'geographic' needs tracks of latitude and longitude (--curve-id). For points, give --metric haversine.");
  }

  /** Any further axes, such as a height, follow the three of the globe. */
  private static Curve onGlobe(Curves tracks, int row, GeographicColumns columns) {
    Curve track = tracks.get(row);
    double[] coordinates = new double[track.vertexCount() * (track.dimension() + 1)];
    int cell = 0;
    for (int vertex = 0; vertex < track.vertexCount(); vertex++) {
      double latitude = track.get(vertex, columns.latitude());
      if (Math.abs(latitude) > 90) {
        throw new InvalidDataException(
            "In %s, vertex %s has latitude %s, outside -90 to 90. Give degrees, and put the latitude column first or name it latitude."
                .formatted(CurveSource.name(tracks, row), vertex, latitude));
      }
      GeographicColumns.toUnitSphere(
          latitude, track.get(vertex, columns.longitude()), coordinates, cell);
      for (int axis = 0; axis < 3; axis++) {
        coordinates[cell++] *= GeographicColumns.EARTH_RADIUS;
      }
      for (int axis = 0; axis < track.dimension(); axis++) {
        if (axis != columns.latitude() && axis != columns.longitude()) {
          coordinates[cell++] = track.get(vertex, axis);
        }
      }
    }
    Curve placed = Curve.of(coordinates, track.dimension() + 1);
    return track.times().map(placed::withTimes).orElse(placed);
  }
}
