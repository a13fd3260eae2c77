package org.debacl.functional.transform;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.ColumnTimes;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TransformProvider;
import org.debacl.functional.CurveSource;
import org.debacl.functional.Numbers;
import org.debacl.functional.Resampling;
import org.debacl.functional.Samples;

/** Provides {@code resample}, which gives all curves the same number of vertices. */
public final class ResampleProvider implements TransformProvider {
  private static final String LENGTH = "length";
  private static final String TIME = "time";
  private static final String DURATION = "duration";

  private static final Parameter<Integer> POINTS =
      Parameter.integer("points", "The number of vertices. Without it, the median of the curves'.")
          .atLeast(2)
          .atMost(Resampling.MAX_POINTS)
          .optional();
  private static final Parameter<String> BY =
      Parameter.choice(
              "by",
              "Equal steps of arc length, of one time range for all curves, or of each curve's"
                  + " own duration. Without it: length in two or more dimensions; in one, time"
                  + " if the curves have times, else duration.",
              LENGTH,
              TIME,
              DURATION)
          .optional();
  private static final Parameter<Double> FROM =
      Parameter.real("from", "The first time for by=time. Without it, the latest start of a curve.")
          .optional();
  private static final Parameter<Double> TO =
      Parameter.real("to", "The last time for by=time. Without it, the earliest end of a curve.")
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "resample",
        "Puts the same number of evenly spaced vertices on each curve, interpolating linearly.",
        POINTS,
        BY,
        FROM,
        TO,
        CurveSource.TIMES);
  }

  @Override
  public Transform create(Arguments arguments) {
    if (hasRange(arguments) && !arguments.find(BY).orElse(TIME).equals(TIME)) {
      throw new InvalidSettingException(
          "Parameters from and to of 'resample' are times. Use by=time, or leave them out.");
    }
    return (training, context) -> {
      CurveSource source = CurveSource.fit(training, arguments, context);
      UnaryOperator<Curve> resampler = new Fit(arguments, source, training, context).resampler();
      Execution execution = context.execution();
      return data -> source.map(data, "resampling", execution, () -> resampler);
    };
  }

  private static boolean hasRange(Arguments arguments) {
    return arguments.find(FROM).isPresent() || arguments.find(TO).isPresent();
  }

  /** Fills in the parameters that were left out. */
  private record Fit(Arguments arguments, CurveSource source, Dataset training, Context context) {
    UnaryOperator<Curve> resampler() {
      int count = arguments.find(POINTS).orElseGet(this::medianVertexCount);
      String by = arguments.find(BY).orElseGet(this::naturalMeasure);
      if (source.isTable() && !by.equals(TIME)) {
        throw new InvalidSettingException(
            "The rows of a table share a grid, which resample:by=%s would lose. Use by=time."
                .formatted(by));
      }
      context.resolve(POINTS, count);
      context.resolve(BY, by);
      return switch (by) {
        case LENGTH -> curve -> Resampling.byLength(curve, count);
        case DURATION -> curve -> Resampling.evenly(Samples.of(curve), count);
        default -> {
          double[] times = commonTimes(count);
          yield curve -> Resampling.at(Samples.of(curve), times).withTimes(times);
        }
      };
    }

    private int medianVertexCount() {
      double[] counts = rows().mapToDouble(row -> curve(row).vertexCount()).toArray();
      return (int)
          Math.max(
              2,
              Math.min(Resampling.MAX_POINTS, Numbers.quantile(counts, Weights.of(training), 0.5)));
    }

    private String naturalMeasure() {
      if (hasRange(arguments)) {
        return TIME;
      }
      if (source.dimension() > 1) {
        return LENGTH;
      }
      return rows().allMatch(row -> curve(row).times().isPresent()) ? TIME : DURATION;
    }

    private double[] commonTimes(int count) {
      int latest = rows().reduce((a, b) -> start(b) > start(a) ? b : a).orElseThrow();
      int earliest = rows().reduce((a, b) -> end(b) < end(a) ? b : a).orElseThrow();
      double from = arguments.find(FROM).orElse(start(latest));
      double to = arguments.find(TO).orElse(end(earliest));
      if (from >= to && hasRange(arguments)) {
        throw new InvalidSettingException(
            "'resample' would run from time %s to %s. Give from and to, with from the lower."
                .formatted(Numbers.text(from), Numbers.text(to)));
      }
      if (from >= to) {
        throw new InvalidDataException(
            "The curves share no time range to resample: %s starts at %s, and %s ends at %s."
                    .formatted(
                        CurveSource.name(training, latest),
                        Numbers.text(from),
                        CurveSource.name(training, earliest),
                        Numbers.text(to))
                + " Give from and to, or use resample:by=duration.");
      }
      context.resolve(FROM, from);
      context.resolve(TO, to);
      return ColumnTimes.evenlySpaced(from, to, count);
    }

    private double start(int row) {
      return CurveSource.times(curve(row))[0];
    }

    private double end(int row) {
      double[] times = CurveSource.times(curve(row));
      return times[times.length - 1];
    }

    private Curve curve(int row) {
      return source.curve(training, row);
    }

    private IntStream rows() {
      return IntStream.range(0, training.rowCount());
    }
  }
}
