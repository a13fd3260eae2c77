package org.debacl.plot;

import java.util.List;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.Scale;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link Figure}, which changes only a fresh copy. Null is automatic. */
final class FigureOptions implements Cloneable {
  Panels panels = Panels.BOTH;
  Scale scale = Scale.LAMBDA;
  TreeStyle style = TreeStyle.MASS;
  @Nullable Boolean logarithmic;
  @Nullable List<Integer> coloredNodes;
  boolean nodeIds;
  boolean significance;
  @Nullable BranchSupport support;
  List<Variable> variables = List.of();
  @Nullable Variable colorVariable;
  List<String> axisTitles = List.of();
  String treeAxisTitle = "";
  int maxBranches = 300;
  DataView view = DataView.AUTO;
  List<String> columns = List.of();
  Coloring coloring = Coloring.FOREGROUND;
  double azimuth = -60;
  double elevation = 25;
  Palette palette = Palette.OKABE_ITO;
  boolean legend = true;
  String title = "";
  String treeTitle = "";
  String dataTitle = "";
  @Nullable String fontFamily;
  double fontSize = 11;
  @Nullable Integer width;
  int height = 340;
  int dpi = 192;

  FigureOptions copy() {
    try {
      return (FigureOptions) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
