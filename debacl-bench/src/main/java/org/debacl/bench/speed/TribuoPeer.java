package org.debacl.bench.speed;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.stream.IntStream;
import org.debacl.api.data.Points;
import org.debacl.io.DataReader;
import org.tribuo.MutableDataset;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.ClusteringFactory;
import org.tribuo.clustering.hdbscan.HdbscanTrainer;
import org.tribuo.impl.ArrayExample;
import org.tribuo.math.distance.DistanceType;
import org.tribuo.math.neighbour.NeighboursQueryFactoryType;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/** Tribuo's HDBSCAN with its kd-tree and every core, as a process of its own. */
public final class TribuoPeer {
  private TribuoPeer() {}

  /** Takes a data file and k, and prints the number of distinct labels. */
  public static void main(String[] arguments) {
    Points points = (Points) DataReader.automatic().read(Path.of(arguments[0])).data();
    ClusteringFactory factory = new ClusteringFactory();
    MutableDataset<ClusterID> examples =
        new MutableDataset<>(new SimpleDataSourceProvenance(arguments[0], factory), factory);
    String[] names =
        IntStream.range(0, points.columnCount())
            .mapToObj(column -> "x" + column)
            .toArray(String[]::new);
    for (int row = 0; row < points.rowCount(); row++) {
      examples.add(
          new ArrayExample<>(ClusteringFactory.UNASSIGNED_CLUSTER_ID, names, points.row(row)));
    }
    HdbscanTrainer trainer =
        new HdbscanTrainer(
            points.rowCount() / 100,
            DistanceType.L2.getDistance(),
            Integer.parseInt(arguments[1]),
            Runtime.getRuntime().availableProcessors(),
            NeighboursQueryFactoryType.KD_TREE);
    System.out.println(new HashSet<>(trainer.train(examples).getClusterLabels()).size());
  }
}
