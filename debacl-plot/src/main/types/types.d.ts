// What org.debacl.plot.page.Page writes into the page. Positions run from 0 to 1, with y rising.

type CutScale = "lambda" | "alpha";
type Scale = CutScale | "kappa";
type Mode = "fitted" | "leaves" | "cut" | "one" | "several";

type Tick = [position: number, label: string];

interface Meta {
  title: string;
  scale: Scale;
  palette: string[];
  curves: boolean;
  /** The node of each fitted cluster. */
  clusterNodes: number[];
  /** The command up to its pruners, and the fitted labeler's flags; empty if there is none. */
  command: { tree: string; labels: string };
  tree: TreeMeta;
  views: ViewMeta[];
  cells: { header: string[]; rowsPerBlock: number; tooLarge: boolean };
  /** The headers of the two downloads, and the regular expressions by which cells are escaped. */
  csv: { labelColumns: string[]; rowColumns: string[]; formula: string; needsQuotes: string };
}

interface TreeMeta extends Record<
  CutScale,
  { ticks: Tick[][]; secondTicks: Tick[][]; cuts: Cut[] }
> {
  prunedCount: number;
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

/** The layout at one position of the slider that hides small branches. */
interface PrunedTreeRecord {
  minSize: number;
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
}

// Shapes that the scripts share.

interface Branch {
  /** The id in the fitted tree, which is the one shown. */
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
  size: number;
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
