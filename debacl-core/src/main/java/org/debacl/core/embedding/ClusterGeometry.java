package org.debacl.core.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.core.floatsearch.FloatRows;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.primitive.SpanningTree;
import org.debacl.core.primitive.UnionFind;
import org.debacl.core.primitive.WardLinkage;

/**
 * The centers of some groups of rows, and the density between them. An embedding keeps neither, so
 * both are measured here in the rows as they were given. For one thread.
 */
public final class ClusterGeometry {
  // The share of the density on its lower side that a valley may keep. A sheet or curve may bend,
  // which thins its rows along a straight line too.
  private static final double SHALLOWEST_VALLEY = 0.8;
  private static final double SHALLOWEST_VALLEY_IN_SHEET = 0.35;
  private static final double SHARE_IN_CYLINDER = 0.9;

  private final FloatRows rows;
  private final Execution execution;
  // These three list the groups that have rows, largest first, whatever the rows' order.
  private final int[] labels;
  private final int[][] members;
  private final double[][] centers;
  private final UnionFind merged;

  private record Offset(double along, double squareAcross) {}

  /** Takes the label of each training row, from 0 up. */
  ClusterGeometry(TrainingVertices vertices, int[] rowLabels, Execution execution) {
    this.rows = vertices.rows();
    this.execution = execution;
    int[] vertexLabels = vertices.fromRows(rowLabels);
    int count = IntStream.of(vertexLabels).max().orElseThrow() + 1;
    IntList[] lists = Stream.generate(IntList::new).limit(count).toArray(IntList[]::new);
    for (int vertex = 0; vertex < vertexLabels.length; vertex++) {
      lists[vertexLabels[vertex]].add(vertex);
    }
    this.members =
        Arrays.stream(lists)
            .map(IntList::toArray)
            .filter(list -> list.length > 0)
            .sorted(
                Comparator.<int[]>comparingInt(list -> -list.length)
                    .thenComparingInt(list -> list[0]))
            .toArray(int[][]::new);
    this.labels = Arrays.stream(members).mapToInt(list -> vertexLabels[list[0]]).toArray();
    this.merged = new UnionFind(members.length);
    this.centers = new double[members.length][];
    Loops.overRanges(
        execution, members.length, 1, (group, next) -> centers[group] = mean(members[group]));
  }

  /** Returns the groups of rows that were not embedded, given the label of each from 0 up. */
  public static ClusterGeometry of(
      Points rows, boolean isCosine, int[] labels, Execution execution) {
    return new ClusterGeometry(TrainingVertices.of(rows, isCosine, execution), labels, execution);
  }

  /**
   * Returns whether an edge of the shortest tree that spans the centers surely crosses a valley.
   */
  public boolean haveValley() {
    return anyEdge(ProjectedDensity::hasValley);
  }

  /** As {@link #haveValley}, but asks for no proof, which groups of a few rows could not give. */
  public boolean mayHaveValley() {
    return anyEdge(ProjectedDensity::mayHaveValley);
  }

  private boolean anyEdge(BiPredicate<ProjectedDensity, Double> fallsBelow) {
    if (members.length < 2) {
      return false;
    }
    boolean isSheet = SampledDimension.isSheetOrCurve(rows, execution);
    return SpanningTree.anyEdge(
        members.length,
        this::square,
        (a, b) ->
            isSheet
                ? fallsBelow.test(densityInCylinder(a, b), SHALLOWEST_VALLEY_IN_SHEET)
                : fallsBelow.test(densityOfPair(a, b), SHALLOWEST_VALLEY));
  }

  /**
   * Merges a group with the nearest other if they are plainly two parts of one mode, and returns
   * whether they were. Either's label then names the whole.
   */
  public boolean mergeIfOneMode(int label) {
    int place = IntStream.range(0, labels.length).filter(at -> labels[at] == label).sum();
    int own = merged.find(place);
    Optional<Integer> partner =
        IntStream.range(0, labels.length)
            .filter(other -> other != own && merged.find(other) == other)
            .boxed()
            .min(Comparator.comparingDouble(other -> square(own, other)))
            .filter(other -> densityOfPair(own, other).peaksBetween());
    partner.ifPresent(other -> merge(own, other));
    return partner.isPresent();
  }

  private void merge(int a, int b) {
    merged.union(a, b);
    int whole = merged.find(a);
    members[whole] = IntStream.concat(IntStream.of(members[a]), IntStream.of(members[b])).toArray();
    centers[whole] = mean(members[whole]);
  }

  /** Joins all groups by Ward's method. The visitor gets a label from each side of a join. */
  public void forEachJoin(WardLinkage.JoinVisitor visitor) {
    int[] sizes = Arrays.stream(members).mapToInt(list -> list.length).toArray();
    WardLinkage.run(
        sizes,
        this::square,
        (a, b, distance) -> visitor.visit(labels[a], labels[b], distance),
        execution);
  }

  /** Projects the rows of two groups on the line through their centers. */
  private ProjectedDensity densityOfPair(int a, int b) {
    List<Offset> first = offsets(a, a, b);
    List<Offset> second = offsets(b, a, b);
    return density(Stream.concat(first.stream(), second.stream()), first, second);
  }

  /**
   * Projects the rows of all groups that lie in a cylinder around that line. Two ragged pieces of
   * an even sheet may touch at a corner alone, but the cylinder is full from end to end.
   */
  private ProjectedDensity densityInCylinder(int a, int b) {
    List<Offset> first = offsets(a, a, b);
    List<Offset> second = offsets(b, a, b);
    double[] across =
        Stream.concat(first.stream(), second.stream())
            .mapToDouble(Offset::squareAcross)
            .sorted()
            .toArray();
    double widest = across[(int) (SHARE_IN_CYLINDER * across.length)];
    return density(
        IntStream.range(0, members.length)
            .filter(group -> merged.find(group) == group)
            .boxed()
            .flatMap(group -> offsets(group, a, b).stream())
            .filter(offset -> offset.squareAcross <= widest),
        first,
        second);
  }

  private static ProjectedDensity density(
      Stream<Offset> counted, List<Offset> first, List<Offset> second) {
    return new ProjectedDensity(
        counted.mapToDouble(Offset::along), medianAlong(first), medianAlong(second));
  }

  private static double medianAlong(List<Offset> offsets) {
    return Sorting.median(offsets.stream().mapToDouble(Offset::along).toArray());
  }

  /** Returns where a group's rows lie, seen from the line that leads from center a to center b. */
  private List<Offset> offsets(int group, int a, int b) {
    // A row pulls its own center toward it, which in many columns would pass for a valley.
    double withoutItself = members[group].length / Math.max(1.0, members[group].length - 1);
    double factor = withoutItself * withoutItself;
    double length = Math.sqrt(square(a, b));
    float[] values = new float[rows.width()];
    double[] point = new double[values.length];
    List<Offset> offsets = new ArrayList<>();
    for (int row : members[group]) {
      rows.read(row, values, 0);
      Arrays.setAll(point, column -> values[column]);
      double toA = square(point, centers[a]) * (group == a ? factor : 1);
      double toB = square(point, centers[b]) * (group == b ? factor : 1);
      double along = ((toA - toB) / length + length) / 2;
      offsets.add(new Offset(along, toA - along * along));
    }
    return offsets;
  }

  private double[] mean(int[] list) {
    float[] values = new float[rows.width()];
    double[] sums = new double[values.length];
    for (int row : list) {
      rows.read(row, values, 0);
      for (int column = 0; column < sums.length; column++) {
        sums[column] += values[column];
      }
    }
    return DoubleStream.of(sums).map(sum -> sum / list.length).toArray();
  }

  private double square(int a, int b) {
    return square(centers[a], centers[b]);
  }

  private static double square(double[] a, double[] b) {
    double sum = 0;
    for (int column = 0; column < a.length; column++) {
      sum += (a[column] - b[column]) * (a[column] - b[column]);
    }
    return sum;
  }
}
