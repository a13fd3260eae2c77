package org.debacl.core.component.metric;

import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.GeographicColumns;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Context;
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
          .withDefault(GeographicColumns.EARTH_RADIUS);
  private static final String LATITUDE = "latitude";
  private static final String LONGITUDE = "longitude";
  private static final Parameter<String> FIRST =
      Parameter.choice(
              "first",
              "Which of the two columns comes first. Without it, as their names say, or else the latitude.",
              LATITUDE,
              LONGITUDE)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "haversine",
        "The great-circle distance between rows of latitude and longitude, in degrees.",
        RADIUS,
        FIRST);
  }

  @Override
  public Metric create(Arguments arguments) {
    return new FixedMetric() {
      @Override
      public Geometry.Embedding forColumns(int columnCount) {
        return new Globe(
            arguments.get(RADIUS), arguments.find(FIRST).orElse(LATITUDE).equals(LATITUDE) ? 0 : 1);
      }

      @Override
      public Geometry fit(Dataset training, Context context) {
        if (arguments.find(FIRST).isEmpty()
            && training instanceof Points points
            && GeographicColumns.hasLongitudeFirst(points.columnNames())) {
          context.resolve(FIRST, LONGITUDE);
          return new Globe(arguments.get(RADIUS), 1);
        }
        return forColumns(2);
      }
    };
  }

  private record Globe(double radius, int latitudeColumn) implements Geometry.Embedding {
    @Override
    public Points embed(Dataset data) {
      Points points = Coordinates.of(data, "haversine");
      if (points.columnCount() != 2) {
        throw new InvalidSettingException(
            "The metric 'haversine' needs two columns, but the data has "
                + points.columnCount()
                + ". Choose the latitude and the longitude with --columns.");
      }
      double[] values = new double[Math.multiplyExact(3, points.rowCount())];
      for (int row = 0; row < points.rowCount(); row++) {
        double degreesNorth = points.get(row, latitudeColumn);
        if (Math.abs(degreesNorth) > 90) {
          throw new InvalidDataException(
              "Row "
                  + data.sourceRow(row)
                  + " has latitude "
                  + degreesNorth
                  + ", outside -90 to 90. Give degrees, and put the latitude column first or name it latitude.");
        }
        GeographicColumns.toUnitSphere(
            degreesNorth, points.get(row, 1 - latitudeColumn), values, 3 * row);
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
