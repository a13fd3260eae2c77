package org.debacl.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.debacl.api.model.ClusterProfile;
import org.debacl.api.model.LabelComparison;
import org.debacl.api.tree.Level;
import org.debacl.io.text.CsvBuffer;

/** Writes what describes clusters as CSV in UTF-8. Streams are flushed and left open. */
public final class ProfileWriter {
  private static final int DIGITS = 12;

  private ProfileWriter() {}

  /**
   * Writes the columns {@code cluster,kind,column,value,in_cluster,in_rest,separation}. Each
   * cluster has a line for each trait, of the kind {@code median} or {@code share}, and then a line
   * of the kind {@code central} for each central row that has a name, which is its value.
   */
  public static void writeProfiles(List<ClusterProfile> profiles, OutputStream out)
      throws IOException {
    CsvBuffer csv = new CsvBuffer();
    csv.putLine(
        List.of("cluster", "kind", "column", "value", "in_cluster", "in_rest", "separation"));
    for (ClusterProfile profile : profiles) {
      String cluster = Integer.toString(profile.cluster());
      for (ClusterProfile.Trait trait : profile.traits()) {
        csv.putLine(
            List.of(
                cluster,
                trait.label().isPresent() ? "share" : "median",
                trait.variable(),
                trait.label().orElse(""),
                number(trait.inCluster()),
                number(trait.inRest()),
                number(trait.separation())));
      }
      for (String name : profile.centralNames()) {
        csv.putLine(List.of(cluster, "central", "", name, "", "", ""));
      }
      csv.drainTo(out);
    }
    csv.drainTo(out);
    out.flush();
  }

  /** Writes a line for each cluster: its number, and then its count of each label. */
  public static void writeCrossTable(LabelComparison comparison, OutputStream out)
      throws IOException {
    CsvBuffer csv = new CsvBuffer();
    csv.putLine(Stream.concat(Stream.of("cluster"), comparison.labels().stream()).toList())
        .drainTo(out);
    for (int cluster : comparison.clusters()) {
      csv.putInteger(cluster);
      for (int label = 0; label < comparison.labels().size(); label++) {
        csv.put(',').putText(number(comparison.count(cluster, label)));
      }
      csv.put('\n').drainTo(out);
    }
    out.flush();
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Level.of(value).format(DIGITS);
  }
}
