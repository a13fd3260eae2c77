package org.debacl.api.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The positions of the columns whose names say that they are a latitude and a longitude. */
public record GeographicColumns(int latitude, int longitude) {
  /** The Earth's mean radius in kilometers. */
  public static final double EARTH_RADIUS = 6371.0088;

  private static final Set<String> LATITUDES =
      Set.of("lat", "lats", "latitude", "latitud", "latitudine", "breite", "breitengrad");
  private static final Set<String> LONGITUDES =
      Set.of(
          "lon", "lons", "long", "lng", "longitude", "longitud", "longitudine", "l\u00e4ngengrad");

  /**
   * Returns the pair, if there is one of each. A name counts if one of its words does, as in
   * pickup_lat, decimalLongitude and "Lat (deg)".
   */
  public static Optional<GeographicColumns> among(List<String> names) {
    int[] latitudes = matching(names, LATITUDES);
    int[] longitudes = matching(names, LONGITUDES);
    return latitudes.length == 1 && longitudes.length == 1 && latitudes[0] != longitudes[0]
        ? Optional.of(new GeographicColumns(latitudes[0], longitudes[0]))
        : Optional.empty();
  }

  /** Returns whether the names of two columns say that the longitude comes first. */
  public static boolean hasLongitudeFirst(List<String> names) {
    return names.size() == 2
        && (Arrays.equals(matching(names, LONGITUDES), new int[] {0})
            || Arrays.equals(matching(names, LATITUDES), new int[] {1}));
  }

  /** Writes the point of the unit sphere at these degrees, as three coordinates. */
  public static void toUnitSphere(
      double degreesNorth, double degreesEast, double[] into, int offset) {
    double north = Math.toRadians(degreesNorth);
    double east = Math.toRadians(Math.IEEEremainder(degreesEast, 360));
    into[offset] = StrictMath.cos(north) * StrictMath.cos(east);
    into[offset + 1] = StrictMath.cos(north) * StrictMath.sin(east);
    into[offset + 2] = StrictMath.sin(north);
  }

  private static int[] matching(List<String> names, Set<String> words) {
    return IntStream.range(0, names.size())
        .filter(
            column ->
                Stream.of(names.get(column).split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})"))
                    .anyMatch(word -> words.contains(word.toLowerCase(Locale.ROOT))))
        .toArray();
  }
}
