package org.debacl.core.component.metric;

import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.UnitBall;

/** The great-circle distance, computed from the chord between points on the unit sphere. */
public final class Haversine implements MetricProvider {
  private static final Parameter<Double> RADIUS =
      Parameter.real(
              "radius",
              "The sphere's radius; the default is the Earth's mean radius in kilometers.")
          .above(0)
          .withDefault(6371.0088);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "haversine",
        "The great-circle distance between rows of latitude and longitude, in that order, in degrees.",
        RADIUS);
  }

  @Override
  public Metric create(Arguments arguments) {
    return (FixedMetric) columnCount -> new Globe(arguments.get(RADIUS));
  }

  private record Globe(double radius) implements Geometry.Embedding {
    @Override
    public Points embed(Dataset data) {
      Points points = Coordinates.of(data, "haversine");
      if (points.columnCount() != 2) {
        throw new InvalidSettingException(
            "The metric 'haversine' needs two columns, but the data has "
                + points.columnCount()
                + ". Choose the latitude and the longitude, in that order.");
      }
      double[] values = new double[Math.multiplyExact(3, points.rowCount())];
      for (int row = 0; row < points.rowCount(); row++) {
        double degreesNorth = points.get(row, 0);
        if (Math.abs(degreesNorth) > 90) {
          throw new InvalidDataException(
              "Row "
                  + data.sourceRow(row)
                  + " has latitude "
                  + degreesNorth
                  + ", outside -90 to 90. Put the latitude column first, in degrees.");
        }
        double latitude = Math.toRadians(degreesNorth);
        double longitude = Math.toRadians(Math.IEEEremainder(points.get(row, 1), 360));
        values[3 * row] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
        values[3 * row + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
        values[3 * row + 2] = StrictMath.sin(latitude);
      }
      return Points.wrap(values, 3);
    }

    @Override
    public double fromEuclidean(double chord) {
      return 2 * radius * StrictMath.asin(Math.min(1, chord / 2));
    }

    @Override
    public Optional<UnitBall> unitBall() {
      return Optional.of(UnitBall.euclidean(2));
    }
  }
}
