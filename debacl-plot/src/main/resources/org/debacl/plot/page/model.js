import { parseJson, readBytes, readInts } from "#embedded-data";
import { PrunedTree } from "#pruned-tree";

/** The fitted model. It has every row, however few are drawn. */
export class Model {
  /** @type {PrunedTree[]} */
  #prunedTrees = [];
  #prunedBytes;
  /** @type {{ index: number, rows: Promise<string[][]> } | undefined} */
  #lastCells;

  static async read() {
    const meta = /** @type {Meta} */ (parseJson(await readBytes("meta")));
    const [arrays, prunedTrees] = await Promise.all([
      Promise.all(["parents", "nodes", "ranks", "labels", "foreground", "left-out"].map(readInts)),
      Promise.all(d3.range(meta.tree.prunedCount).map((index) => readBytes(`pruned-${index}`))),
    ]);
    return new Model(meta, arrays, prunedTrees);
  }

  /**
   * @param {Meta} meta
   * @param {Int32Array[]} arrays
   * @param {ArrayBuffer[]} prunedBytes
   */
  constructor(meta, [parents, nodes, ranks, labels, foreground, leftOut], prunedBytes) {
    this.meta = meta;
    /** By node. */
    this.parents = parents;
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
    return this.ranks[row] / this.rowCount;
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
