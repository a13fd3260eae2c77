/** @import { Model } from "#model" */

/** Gives clusters colors that follow them as they split, merge and change their numbers. */
export class ClusterColors {
  /** @type {Map<number, number>} */
  #slots = new Map();
  #lineages;
  #palette;

  /** @param {Model} model */
  constructor({ parents, meta }) {
    this.#palette = meta.palette;
    // A node's largest child, which has the lowest id, carries on its lineage.
    this.#lineages = new Int32Array(parents.length);
    const hasHeir = new Uint8Array(parents.length);
    parents.forEach((parent, node) => {
      const inherits = parent >= 0 && !hasHeir[parent];
      this.#lineages[node] = inherits ? this.#lineages[parent] : node;
      if (inherits) {
        hasHeir[parent] = 1;
      }
    });
  }

  /** Makes the next colors those of a figure: the palette in order. */
  forget() {
    this.#slots.clear();
  }

  /**
   * Returns the palette position of each cluster.
   * @param {Cluster[]} clusters
   */
  assign(clusters) {
    const size = this.#palette.length;
    const lineages = clusters.map((cluster) => this.#lineages[cluster.node]);
    const uses = new Int32Array(size);
    const kept = lineages.map((lineage) => {
      const slot = this.#slots.get(lineage);
      const isFree = slot !== undefined && (uses[slot] === 0 || clusters.length > size);
      if (isFree) {
        uses[slot]++;
      }
      return isFree ? slot : undefined;
    });
    return kept.map((old, cluster) => {
      const slot = old ?? d3.minIndex(uses);
      uses[slot] += old === undefined ? 1 : 0;
      this.#slots.set(lineages[cluster], slot);
      return slot;
    });
  }
}
