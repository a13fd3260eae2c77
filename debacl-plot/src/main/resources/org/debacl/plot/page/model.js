import { parseJson, readBytes, readDoubles, readFloats, readInts } from "#embedded-data";
import { owners, PrunedTree } from "#pruned-tree";
import { Variable } from "#variable";

const INT_BLOCKS = [
  "parents",
  "fitted-nodes",
  "nodes",
  "ranks",
  "labels",
  "foreground",
  "left-out",
  "sample",
];

/** The fitted model. It has every row, however few are drawn. */
export class Model {
  /** @type {PrunedTree[]} */
  #prunedTrees = [];
  #prunedBytes;
  /** @type {{ index: number, rows: Promise<string[][]> } | undefined} */
  #lastCells;

  /** @type {Promise<Scores> | undefined} */
  #scores;
  #masses;

  static async read() {
    const meta = /** @type {Meta} */ (parseJson(await readBytes("meta")));
    const [ints, floats, doubles, prunedTrees] = await Promise.all([
      Promise.all(INT_BLOCKS.map(readInts)),
      Promise.all(["significance", "support"].map(readFloats)),
      Promise.all(["weights", "masses"].map(readDoubles)),
      Promise.all(d3.range(meta.tree.prunedCount).map((index) => readBytes(`pruned-${index}`))),
    ]);
    return new Model(meta, ints, floats, doubles, prunedTrees);
  }

  /**
   * @param {Meta} meta
   * @param {Int32Array[]} ints
   * @param {Float32Array[]} floats
   * @param {Float64Array[]} doubles
   * @param {ArrayBuffer[]} prunedBytes
   */
  constructor(
    meta,
    [parents, fittedNodes, nodes, ranks, labels, foreground, leftOut, sample],
    [significance, support],
    [weights, masses],
    prunedBytes,
  ) {
    this.meta = meta;
    /** By node. */
    this.parents = parents;
    /** By node: the id of the fitted tree's node that holds it, or -1. */
    this.fittedIds = owners(parents, [...fittedNodes]);
    this.fittedNodeCount = fittedNodes.length;
    /** By node; NaN or undefined where it is not known. */
    this.significance = significance;
    this.support = support;
    /** The fitted cluster of each node that is one. */
    this.fittedClusters = new Map(meta.clusterNodes.map((node, cluster) => [node, cluster]));
    /** By row, if rows have weights. */
    this.weights = weights.length > 0 ? weights : undefined;
    this.#masses = masses;
    /** The rising rows whose measurements the page holds: all, or those that are drawn. */
    this.sample = sample;
    this.variables = meta.variables.list.map(
      (variable, index) => new Variable(variable, index, sample),
    );
    this.names = this.variables.find((variable) => variable.meta.type === "names");
    /** By row: its deepest node, or -1. */
    this.nodes = nodes;
    /** By row: how many rows are at or below its height. */
    this.ranks = ranks;
    /** By row: its fitted cluster, or -1. */
    this.labels = labels;
    /** By row: its fitted cluster if it is foreground, or -1. */
    this.foreground = foreground;
    /** The rising positions in the source of rows that were left out of the fit. */
    this.leftOut = leftOut;
    this.rowCount = nodes.length;
    this.noun = meta.curves ? "curve" : "row";
    this.#prunedBytes = prunedBytes;
  }

  /** @param {number} index */
  prunedTree(index) {
    return (this.#prunedTrees[index] ??= new PrunedTree(this.#prunedBytes[index], this.parents));
  }

  /** @param {number} row */
  mass(row) {
    return this.weights ? this.#masses[row] : this.ranks[row] / this.rowCount;
  }

  /** @param {number} row */
  weight(row) {
    return this.weights ? this.weights[row] : 1;
  }

  /** Returns the scores of the fitted clusters, if the page has them. */
  async scores() {
    return this.meta.scores
      ? (this.#scores ??= Promise.all([
          readFloats("strength"),
          readInts("runner-up"),
          readFloats("outlier"),
        ]).then(([strength, runnerUp, outlier]) => ({ strength, runnerUp, outlier })))
      : undefined;
  }

  /**
   * Returns a row's cells; of a curve, those that are no coordinates.
   * @param {number} row
   */
  async cells(row) {
    const { header, rowsPerBlock } = this.meta.cells;
    const cells = (await this.cellBlock(Math.floor(row / rowsPerBlock)))[row % rowsPerBlock] ?? [];
    return cells.slice(0, this.meta.curves ? 1 : header.length);
  }

  /** @param {number} row */
  sourceRow(row) {
    let source = row;
    for (let i = 0; i < this.leftOut.length && this.leftOut[i] <= source; i++) {
      source++;
    }
    return source;
  }

  /**
   * Returns the cells of the rows in one block.
   * @param {number} index
   */
  cellBlock(index) {
    if (this.#lastCells?.index !== index) {
      const rows =
        this.meta.cells.header.length === 0
          ? Promise.resolve([])
          : readBytes(`cells-${index}`).then(
              (bytes) => /** @type {string[][]} */ (parseJson(bytes)),
            );
      this.#lastCells = { index, rows };
    }
    return this.#lastCells.rows;
  }

  /**
   * @param {number} a
   * @param {number} b
   */
  areNested(a, b) {
    let node = Math.max(a, b);
    while (node > Math.min(a, b)) {
      node = this.parents[node];
    }
    return node === Math.min(a, b);
  }
}
