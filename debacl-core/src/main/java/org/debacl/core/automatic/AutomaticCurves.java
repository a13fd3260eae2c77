package org.debacl.core.automatic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.internal.GeographicColumns;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.core.plan.Plan;
import org.debacl.core.registry.Step;

/** The choices that suit tracks on the globe and series in time; see docs/curves.md. */
final class AutomaticCurves {
  private static final ComponentSpec GEOGRAPHIC = ComponentSpec.of("geographic");
  private static final ComponentSpec MDF = ComponentSpec.of("mdf");
  private static final Set<String> POLYLINE_METRICS =
      Set.of("mdf", "hausdorff", "max-average-min", "frechet", "dtw");
  private static final int MOST_POINTS_OF_A_SERIES = 100;

  private AutomaticCurves() {}

  /** Returns the plan with a metric for these curves, unless it has one. */
  static Plan withMetric(Plan given, Curves curves) {
    Settings metric = Settings.automatic().with(Kind.METRIC, List.of(metricFor(curves)));
    if (!given.settings().get(Kind.METRIC).equals(List.of(ComponentSpec.of("haversine")))) {
      return given.withDefaults(metric);
    }
    // Whoever asks for that of tracks wants them compared on the globe.
    List<Step> transforms = new ArrayList<>(given.steps(Kind.TRANSFORM));
    if (!given.uses(Kind.TRANSFORM, GEOGRAPHIC.name())) {
      transforms.add(0, Step.named(Kind.TRANSFORM, GEOGRAPHIC, given.registry()));
    }
    return given.with(Kind.TRANSFORM, transforms).with(metric);
  }

  /** A streamline has no first end, but whatever runs in time does. */
  private static ComponentSpec metricFor(Curves curves) {
    ComponentSpec directed = MDF.with("direction", "kept");
    if (curves.dimension() > 1) {
      return curves.get(0).times().isPresent() ? directed : MDF;
    }
    int[] counts =
        IntStream.range(0, curves.rowCount())
            .map(row -> curves.get(row).vertexCount())
            .sorted()
            .toArray();
    int points = Math.max(2, Math.min(MOST_POINTS_OF_A_SERIES, counts[counts.length / 2]));
    return directed.with("by", "duration").with("points", points);
  }

  static List<AutomaticTransforms.Advice> transforms(Curves curves, ComponentSpec metric) {
    boolean areTracks =
        POLYLINE_METRICS.contains(metric.name())
            && GeographicColumns.among(curves.columnNames())
                .filter(columns -> areDegrees(curves, columns))
                .isPresent();
    return areTracks
        ? List.of(
            new AutomaticTransforms.Advice(
                GEOGRAPHIC,
                "Latitude and longitude are taken as a plane, which is stretched near the poles and cut at the date line"))
        : List.of();
  }

  private static boolean areDegrees(Curves curves, GeographicColumns columns) {
    for (int row = 0; row < curves.rowCount(); row++) {
      Curve curve = curves.get(row);
      for (int vertex = 0; vertex < curve.vertexCount(); vertex++) {
        if (Math.abs(curve.get(vertex, columns.latitude())) > 90
            || Math.abs(curve.get(vertex, columns.longitude())) > 720) {
          return false;
        }
      }
    }
    return true;
  }
}
