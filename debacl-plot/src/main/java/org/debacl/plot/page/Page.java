package org.debacl.plot.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debacl.api.data.Curves;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;

/** Writes the explorer. The shape of its data is declared for the scripts in types.d.ts. */
public record Page(
    Model model,
    String title,
    Scale scale,
    List<String> palette,
    List<String> fitArguments,
    Cells cells) {

  /** Writes the page, and flushes the stream. */
  public void write(OutputStream out) throws IOException {
    // Labeling may fail, and completes the settings, so it comes first.
    Clustering clustering = model.clustering();
    Blocks blocks = new Blocks(out);
    blocks.markup(PageAssets.opening());
    writeRows(blocks, clustering);
    Map<String, Object> meta = new HashMap<>();
    meta.put("title", title);
    meta.put("scale", scale.toString());
    meta.put("palette", palette);
    meta.put("curves", model.data() instanceof Curves);
    meta.put("clusterNodes", clustering.nodes().stream().map(Node::id).toList());
    meta.put("command", CommandLine.describe(fitArguments, model.settings()));
    meta.put("tree", TreeBlocks.write(blocks, model.tree()));
    meta.put("views", ViewBlocks.write(blocks, model));
    meta.put("cells", cells.write(blocks, clustering.rowCount()));
    meta.put(
        "csv",
        Map.of(
            "labelColumns",
            LabelCsv.COLUMNS,
            "rowColumns",
            LabelCsv.header(cells.header()),
            "formula",
            LabelCsv.FORMULA,
            "needsQuotes",
            LabelCsv.NEEDS_QUOTES));
    blocks.json("meta", meta);
    blocks.markup(PageAssets.closing());
    out.flush();
  }

  private void writeRows(Blocks blocks, Clustering clustering) throws IOException {
    LevelSetTree tree = model.tree();
    int count = clustering.rowCount();
    blocks.ints("nodes", IntStream.range(0, count).map(tree::nodeIdOf).toArray());
    blocks.ints(
        "ranks",
        IntStream.range(0, count)
            .map(row -> (int) tree.ranks().countAtOrBelow(tree.height(row)))
            .toArray());
    blocks.ints("labels", clustering.labels());
    blocks.ints(
        "foreground",
        IntStream.range(0, count)
            .map(
                row ->
                    clustering.isForeground(row) ? clustering.cluster(row) : Clustering.NO_CLUSTER)
            .toArray());
    blocks.ints("left-out", model.data().leftOutRows());
  }
}
