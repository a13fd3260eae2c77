package org.debacl.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.junit.jupiter.api.Test;

/** What is chosen for curves that lie on the globe, or run in time. */
class TracksAndSeriesTest {
  @Test
  void aRouteAcrossTheDateLineIsOneCluster() {
    Random random = new Random(1);
    List<Curve> tracks = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      double start = 175.5 + 0.4 * random.nextGaussian();
      double north = 20 + 0.4 * random.nextGaussian();
      double[][] vertices = new double[10][];
      Arrays.setAll(vertices, step -> new double[] {Math.IEEEremainder(start + step, 360), north});
      tracks.add(Curve.of(vertices));
    }
    Curves data = Curves.of(tracks).withColumnNames(List.of("lon", "lat"));
    for (String metric : List.of("mdf", "frechet", "haversine")) {
      Model model = Debacl.builder().metric(metric).build().fit(data);
      assertThat(model.settings().get(Kind.TRANSFORM))
          .containsExactly(ComponentSpec.of("geographic"));
      assertThat(model.clustering().clusterCount()).isEqualTo(1);
      assertThat(model.predict(data).labels()).containsOnly(0);
    }
    assertThat(Debacl.builder().k(5).build().fit(data).warnings())
        .anyMatch(warning -> warning.contains("--transform geographic"));
  }

  @Test
  void distancesOnTheGlobeAreKilometers() {
    Curves places =
        Curves.of(
            List.of(Curve.of(new double[] {60, 179.5}, 2), Curve.of(new double[] {60, -179.5}, 2)));
    Model model =
        Debacl.builder().k(2).transform("geographic").metric("hausdorff").build().fit(places);
    assertThat(-model.tree().height(0)).isCloseTo(55.597, within(1e-3));
  }

  @Test
  void risingFallingAndLateSeriesDiffer() {
    List<DoubleUnaryOperator> shapes = List.of(t -> t, t -> 1 - t, t -> Math.pow(t, 8));
    Random random = new Random(1);
    List<Curve> series = new ArrayList<>();
    for (int i = 0; i < 90; i++) {
      double[] times = IntStream.range(0, 30).mapToDouble(step -> step / 29.0).toArray();
      series.add(
          Curve.of(
                  Arrays.stream(times)
                      .map(shapes.get(i % 3))
                      .map(value -> value + 0.01 * random.nextGaussian())
                      .toArray(),
                  1)
              .withTimes(times));
    }
    int[] labels = Debacl.builder().build().fit(Curves.of(series)).clustering().labels();
    assertThat(labels).isEqualTo(IntStream.range(0, 90).map(i -> i % 3).toArray());
    assertThat(Debacl.builder().metric("hausdorff").build().fit(Curves.of(series)).warnings())
        .anyMatch(warning -> warning.contains("ignores time"));
  }

  @Test
  void onlyTracksWithTimesHaveADirection() {
    Curve east = Curve.of(new double[] {0, 0, 4, 0}, 2);
    Curve west = Curve.of(new double[] {4, 0, 0, 0}, 2);
    double[] times = {0, 1};
    assertThat(Debacl.builder().k(2).build().fit(Curves.of(List.of(east, west))).tree().height(0))
        .isCloseTo(0, within(1e-12));
    assertThat(
            Debacl.builder()
                .k(2)
                .build()
                .fit(Curves.of(List.of(east.withTimes(times), west.withTimes(times))))
                .tree()
                .height(0))
        .isLessThan(-2);
  }
}
