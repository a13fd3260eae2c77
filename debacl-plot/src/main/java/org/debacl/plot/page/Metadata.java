package org.debacl.plot.page;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;

/** The JSON of a page. The scripts' types.d.ts declares the same records, and explains them. */
record Metadata(
    String title,
    String scale,
    List<String> palette,
    boolean curves,
    double totalWeight,
    List<String> warnings,
    boolean scores,
    List<Integer> resampledCounts,
    List<Integer> clusterNodes,
    Command command,
    Tree tree,
    List<View> views,
    Variables variables,
    Cells cells,
    Csv csv) {

  record Command(String fit, String pruners, String labels) {}

  record Variables(List<Variable> list, int omitted) {}

  record Variable(
      String name, String type, boolean fitted, List<String> labels, double low, double high) {}

  record Cells(List<String> header, int rowsPerBlock, boolean tooLarge) {}

  record Csv(
      List<String> labelColumns, List<String> rowColumns, String formula, String needsQuotes) {}

  record View(String name, List<Column> columns, int dimension, double maxAspect) {}

  record Column(String name, double low, double high, List<String> labels) {}

  record Tree(
      int prunedCount,
      int fittedIndex,
      int openingIndex,
      String rootLevel,
      List<Double> levelBreaks,
      Titles titles,
      CutScale lambda,
      CutScale alpha) {}

  record Titles(String lambda, String alpha, String kappa) {}

  record CutScale(List<List<Tick>> ticks, List<List<Tick>> secondTicks, List<Cut> cuts) {}

  record Cut(String labeler, String level, double height, long rowsBelow, Positions at) {}

  record Positions(double lambda, double alpha) {}

  record PrunedTree(
      long minSize, String pruners, List<List<Tick>> kappaTicks, List<Branch> branches) {}

  // A page holds thousands of these two, so they are written without their keys.

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Tick(float position, String label) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Branch(
      int node,
      int parentIndex,
      double size,
      double left,
      double right,
      double endHeight,
      double lambdaTop,
      double alphaTop,
      double kappaTop,
      String endLevel,
      float endKappa) {}
}
