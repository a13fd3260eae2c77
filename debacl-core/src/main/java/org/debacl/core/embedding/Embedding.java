package org.debacl.core.embedding;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.core.floatsearch.ExactSearch;
import org.debacl.core.floatsearch.NearestLists;
import org.debacl.core.neighbors.GivenNeighbors;
import org.debacl.core.primitive.Lazy;

/** The embedding of some training rows, which can place new rows and lay itself out in a plane. */
public final class Embedding {
  private static final int AXES = ForceLayout.AXES;
  // A graph is kept for the plane only where the heap could hold it many times over.
  private static final long SPARE_BYTES_PER_EDGE = 128;

  private final Options options;
  private final Lazy<TrainingVertices> vertices;
  private final Result result;
  private final Optional<NeighborGraph> keptGraph;
  private final Execution execution;
  private final Lazy<Points> layout = new Lazy<>(this::layOutInPlane);

  /**
   * How to embed.
   *
   * @param neighbors how many neighbors a row is joined to, at most {@link #MOST_NEIGHBORS}
   * @param isCosine whether rows compare by their angle, and not by Euclidean distance
   * @param isExact whether neighbors are found by measuring every pair
   */
  public record Options(int neighbors, boolean isCosine, boolean isExact) {
    /** The greatest number of neighbors, whose ranks are held in bytes. */
    public static final int MOST_NEIGHBORS = 100;
  }

  /**
   * All that is costly to compute, and so is saved with a model.
   *
   * @param coordinates the position of each training row
   * @param dimension the intrinsic dimension of the rows as they were given
   * @param recall the share of true neighbors that were found in a sample, unless the search was
   *     exact
   */
  public record Result(Points coordinates, double dimension, OptionalDouble recall) {
    /** The number of coordinates of a row. */
    public static final int COLUMNS = AXES;
  }

  private Embedding(
      Options options,
      Lazy<TrainingVertices> vertices,
      Result result,
      Optional<NeighborGraph> keptGraph,
      Execution execution) {
    this.options = options;
    this.vertices = vertices;
    this.result = result;
    this.keptGraph = keptGraph;
    this.execution = execution;
  }

  /** Finds the neighbors of the rows, and lays their graph out. */
  public static Embedding fit(Points training, Options options, Execution execution) {
    return fit(training, options, Optional.empty(), execution);
  }

  /** As the other {@code fit}, but picks the neighbors from the user's lists if there are any. */
  public static Embedding fit(
      Points training, Options options, Optional<GivenNeighbors> given, Execution execution) {
    TrainingVertices vertices = TrainingVertices.of(training, options.isCosine, execution);
    Lazy<TrainingVertices> known = new Lazy<>(() -> vertices);
    if (vertices.count() == 1) {
      Result origin =
          new Result(
              named(vertices.toRows(new float[AXES], AXES), "Embedding"),
              1,
              OptionalDouble.empty());
      return new Embedding(options, known, origin, Optional.empty(), execution);
    }
    NeighborGraph graph =
        given.isEmpty()
            ? search(vertices, options, execution)
            : NeighborGraph.among(
                vertices.rows(),
                Math.min(
                    options.neighbors, Math.min(given.get().usualCount(), vertices.count()) - 1),
                vertex -> vertices.around(vertex, given.get()),
                execution);
    float[] scores = gather(PrincipalAxes.scores(vertices.rows(), execution), graph.rowOfVertex());
    float[] start = Diffusion.smooth(graph.edges(), scores, execution);
    float[] positions = ForceLayout.inSpace(graph.edges(), start, execution);
    Points coordinates = vertices.toRows(scatter(positions, graph.rowOfVertex()), AXES);
    Result result = new Result(named(coordinates, "Embedding"), graph.dimension(), graph.recall());
    boolean hasRoom =
        Runtime.getRuntime().maxMemory() > SPARE_BYTES_PER_EDGE * graph.edges().targets().length;
    return new Embedding(
        options, known, result, hasRoom ? Optional.of(graph) : Optional.empty(), execution);
  }

  /** Returns what {@link #fit} did when it gave this result, without the work. */
  public static Embedding restore(
      Points training, Options options, Result saved, Execution execution) {
    return new Embedding(
        options,
        new Lazy<>(() -> TrainingVertices.of(training, options.isCosine, execution)),
        new Result(named(saved.coordinates, "Embedding"), saved.dimension, saved.recall),
        Optional.empty(),
        execution);
  }

  private static NeighborGraph search(
      TrainingVertices vertices, Options options, Execution execution) {
    int k = Math.min(options.neighbors, vertices.count() - 1);
    return options.isExact
        ? NeighborGraph.exact(vertices.rows(), k, execution)
        : NeighborGraph.approximate(vertices.rows(), k, execution);
  }

  /** Returns how the rows were embedded. */
  public Options options() {
    return options;
  }

  /** Returns the positions of the training rows, and what was measured on the way. */
  public Result result() {
    return result;
  }

  /** Returns a position for each new row. One that equals a training row gets that row's. */
  public Points place(Points newRows) {
    TrainingVertices training = vertices.get();
    NearestLists lists =
        ExactSearch.between(
            training.alike(newRows, execution),
            training.rows().forManyReads(execution),
            Math.min(options.neighbors, training.count()),
            "Finding the neighbors of new rows",
            execution);
    float[] placed = OutOfSample.of(lists, training.fromRows(result.coordinates), execution);
    return named(Points.wrap(placed, AXES), "Embedding");
  }

  /** Measures, in the rows as given, the groups that have these labels from 0 up. */
  public ClusterGeometry geometryOf(int[] labels) {
    return new ClusterGeometry(vertices.get(), labels, execution);
  }

  /** Returns two coordinates for each training row: the same graph, laid out in a plane. */
  public Points layout() {
    return layout.get();
  }

  private Points layOutInPlane() {
    TrainingVertices training = vertices.get();
    float[] positions = training.fromRows(result.coordinates);
    if (training.count() > 1) {
      NeighborGraph graph = keptGraph.orElseGet(() -> search(training, options, execution));
      float[] start = gather(positions, graph.rowOfVertex());
      positions =
          scatter(ForceLayout.inPlane(graph.edges(), start, execution), graph.rowOfVertex());
    }
    return named(training.toRows(positions, 2), "Layout");
  }

  private static float[] gather(float[] positions, int[] sources) {
    float[] gathered = new float[positions.length];
    for (int i = 0; i < sources.length; i++) {
      System.arraycopy(positions, sources[i] * AXES, gathered, i * AXES, AXES);
    }
    return gathered;
  }

  private static float[] scatter(float[] positions, int[] targets) {
    float[] scattered = new float[positions.length];
    for (int i = 0; i < targets.length; i++) {
      System.arraycopy(positions, i * AXES, scattered, targets[i] * AXES, AXES);
    }
    return scattered;
  }

  private static Points named(Points points, String word) {
    List<String> names =
        IntStream.rangeClosed(1, points.columnCount()).mapToObj(axis -> word + " " + axis).toList();
    return points.withColumnNames(names);
  }
}
