package org.debacl.plot.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.data.Curves;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;

/** Writes the explorer. */
public record Page(
    Model model,
    String title,
    Scale scale,
    List<String> palette,
    List<String> fitArguments,
    RowText cells) {

  /** Writes the page, and flushes the stream. */
  public void write(OutputStream out) throws IOException {
    // Labeling may fail, and completes the settings, so it comes first.
    Clustering clustering = model.clustering();
    EmbeddedData data = new EmbeddedData(out);
    data.markup(PageAssets.opening());
    writeRows(data, clustering);
    data.json(
        "meta",
        new Metadata(
            title,
            scale.toString(),
            palette,
            model.data() instanceof Curves,
            clustering.nodes().stream().map(Node::id).toList(),
            CommandLine.describe(fitArguments, model.settings()),
            TreeData.write(data, model.tree()),
            ViewData.write(data, model),
            cells.write(data, clustering.rowCount()),
            new Metadata.Csv(
                LabelCsv.COLUMNS,
                LabelCsv.header(cells.header()),
                LabelCsv.FORMULA,
                LabelCsv.NEEDS_QUOTES)));
    data.markup(PageAssets.closing());
    out.flush();
  }

  private void writeRows(EmbeddedData data, Clustering clustering) throws IOException {
    LevelSetTree tree = model.tree();
    int count = clustering.rowCount();
    data.ints("nodes", IntStream.range(0, count).map(tree::nodeIdOf).toArray());
    data.ints(
        "ranks",
        IntStream.range(0, count)
            .map(row -> (int) tree.ranks().countAtOrBelow(tree.height(row)))
            .toArray());
    data.ints("labels", clustering.labels());
    data.ints(
        "foreground",
        IntStream.range(0, count)
            .map(
                row ->
                    clustering.isForeground(row) ? clustering.cluster(row) : Clustering.NO_CLUSTER)
            .toArray());
    data.ints("left-out", model.data().leftOutRows());
  }
}
