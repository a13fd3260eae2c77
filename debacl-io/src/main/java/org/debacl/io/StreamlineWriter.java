package org.debacl.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Clustering;
import org.debacl.io.streamline.StreamlineOutput;
import org.jspecify.annotations.Nullable;

/**
 * Writes clustered curves of three dimensions as streamlines, in their order and without those that
 * were left out. Streams are flushed and left open. Immutable.
 */
public final class StreamlineWriter {
  private final StreamlineOutput output;
  private final byte @Nullable [] trackVisHeader;

  private StreamlineWriter(StreamlineOutput output, byte @Nullable [] trackVisHeader) {
    this.output = output;
    this.trackVisHeader = trackVisHeader;
  }

  /**
   * Returns a writer of the curves that were clustered, taken as RAS+ millimeters.
   *
   * @throws InvalidSettingException if the data is not curves of three dimensions
   * @throws InvalidDataException if the clustering has another number of rows
   */
  public static StreamlineWriter of(Clustering clustering, Dataset data) {
    if (!(data instanceof Curves curves) || curves.dimension() != 3) {
      throw new InvalidSettingException(
          "Only curves of three dimensions can be written as .trk or .tck. Write the labels of this data as CSV.");
    }
    LabelWriter.requireSameRows(clustering, data);
    return new StreamlineWriter(
        new StreamlineOutput(
            curves, IntStream.range(0, curves.rowCount()).toArray(), clustering::cluster),
        null);
  }

  /** As {@link #of(Clustering, Dataset)}. Curves from a {@code .trk} file keep its voxel grid. */
  public static StreamlineWriter of(Clustering clustering, DataFile file) {
    return new StreamlineWriter(of(clustering, file.data()).output, file.trackVisHeader);
  }

  /** Returns a copy that writes the curves of one cluster alone. */
  public StreamlineWriter withOnly(int cluster) {
    int[] rows =
        IntStream.of(output.rows())
            .filter(row -> output.clusters().applyAsInt(row) == cluster)
            .toArray();
    return new StreamlineWriter(
        new StreamlineOutput(output.curves(), rows, output.clusters()), trackVisHeader);
  }

  /** Writes a TrackVis file in which each streamline has the property {@code cluster}. */
  public void writeTrk(OutputStream out) throws IOException {
    output.writeTrk(trackVisHeader, out);
  }

  /** Writes an MRtrix file whose header lists the streamlines' clusters under {@code clusters}. */
  public void writeTck(OutputStream out) throws IOException {
    output.writeTck(out);
  }
}
