// What org.debacl.plot.page.Page writes into the page. Positions run from 0 to 1, with y rising.

type CutScale = "lambda" | "alpha";
type Scale = CutScale | "kappa";
type Mode = "fitted" | "leaves" | "cut" | "one" | "several";

type Tab = "command" | "profile" | "rows" | "compare";

type Tick = [position: number, label: string];

interface Meta {
  title: string;
  scale: Scale;
  palette: string[];
  curves: boolean;
  /** The number of rows, or their weight if they have weights. Sizes are in the same unit. */
  totalWeight: number;
  warnings: string[];
  scores: boolean;
  /** The number of clusters in each refit, rising; empty if there were none. */
  resampledCounts: number[];
  /** The node of each fitted cluster. */
  clusterNodes: number[];
  /** The parts of the fitted command. The first and the last are empty if there is none. */
  command: { fit: string; pruners: string; labels: string };
  tree: TreeMeta;
  views: ViewMeta[];
  /** A page has room for only so many measurements, and omits the rest. */
  variables: { list: VariableMeta[]; omitted: number };
  cells: { header: string[]; rowsPerBlock: number; tooLarge: boolean };
  /** The headers of the two downloads, and the regular expressions by which cells are escaped. */
  csv: { labelColumns: string[]; rowColumns: string[]; formula: string; needsQuotes: string };
}

interface TreeMeta extends Record<
  CutScale,
  { ticks: Tick[][]; secondTicks: Tick[][]; cuts: Cut[] }
> {
  prunedCount: number;
  /** The trees before this one are finer than the fit, and those after it coarser. */
  fittedIndex: number;
  openingIndex: number;
  rootLevel: string;
  levelBreaks: number[];
  titles: Record<Scale, string>;
}

interface Cut {
  labeler: string;
  level: string;
  height: number;
  rowsBelow: number;
  at: Record<CutScale, number>;
}

/** The layout at one position of the pruning slider. */
interface PrunedTreeRecord {
  minSize: number;
  /** The flags that give a tree finer than the fit; otherwise empty. */
  pruners: string;
  kappaTicks: Tick[][];
  branches: BranchRecord[];
}

type BranchRecord = [
  node: number,
  parentIndex: number,
  size: number,
  left: number,
  right: number,
  endHeight: number,
  lambdaTop: number,
  alphaTop: number,
  kappaTop: number,
  endLevel: string,
  endKappa: number,
];

interface ViewMeta {
  name: "graphs" | "space";
  columns: ColumnMeta[];
  dimension: number;
  /** Columns are drawn to one scale if their ranges differ by at most this factor. */
  maxAspect: number;
}

interface ColumnMeta {
  name: string;
  low: number;
  high: number;
  /** What stands at 0, 1 and so on, if the values are no numbers. */
  labels: string[];
}

interface VariableMeta {
  name: string;
  type: "numbers" | "labels" | "names";
  fitted: boolean;
  labels: string[];
  /** The ends of the shades of numbers. */
  low: number;
  high: number;
}

// Shapes that the scripts share.

interface Branch {
  /** The id in the tree that all pruned trees are parts of. Users never see it. */
  node: number;
  /** The id in the pruned tree. */
  index: number;
  parent: Branch | undefined;
  children: Branch[];
  size: number;
  left: number;
  right: number;
  endHeight: number;
  top: Record<Scale, number>;
  endLevel: string;
  endKappa: number;
}

interface Cluster {
  node: number;
  /** Of all its rows, those from the background included. */
  size: number;
}

interface Scores {
  strength: Float32Array;
  runnerUp: Int32Array;
  outlier: Float32Array;
}

interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What is drawn for the rows: a dot or a line each, through vertices in pixels of the area. */
interface RowShapes {
  rows: Int32Array;
  starts: Int32Array;
  x: Float32Array;
  y: Float32Array;
  /** From 0 to 1 for each vertex; all 0 in a plane. */
  nearness: Float32Array;
}
