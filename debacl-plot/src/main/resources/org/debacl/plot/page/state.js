/** @import { Model } from "#model" */
import { ClusterColors } from "#colors";
import { selectAbove, selectFitted, selectLeaves, selectNodes } from "#selection";

/** What the user has chosen. Views change it through its methods, and redraw on its events. */
export class State {
  /** "selection" and "scale" change what is drawn; "attention" only what is outlined. */
  events = d3.dispatch("selection", "scale", "attention");
  /** @type {Mode} */
  mode = "fitted";
  /** @type {number[]} the nodes that were clicked */
  picks = [];
  /** The node whose details are shown, or -1. */
  focus = -1;
  /** The node of the branch or row under the pointer, or -1. */
  hover = -1;
  #colors;

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.scale = model.meta.scale;
    this.prunedIndex = model.meta.tree.openingIndex;
    this.cut = nearestCut(model.meta.tree.alpha.cuts, "alpha", 0);
    this.#colors = new ClusterColors(model);
    this.selection = selectFitted(model);
    /** By cluster: its position in the palette. */
    this.slots = this.#colors.assign(this.selection.clusters);
  }

  get prunedTree() {
    return this.model.prunedTree(this.prunedIndex);
  }

  /** @param {number} cluster */
  colorOf(cluster) {
    return this.model.meta.palette[this.slots[cluster]];
  }

  /** @param {Mode} mode */
  setMode(mode) {
    if (mode === "fitted") {
      this.prunedIndex = this.model.meta.tree.openingIndex;
      this.#colors.forget();
    } else if (mode === "one") {
      this.picks = [this.prunedTree.branchOf(this.focus)?.node ?? []].flat();
    } else if (mode === "cut" && this.scale !== "kappa" && this.cut.rowsBelow === 0) {
      this.cut = this.#tellingCut(this.scale);
    }
    this.#select(mode);
  }

  /**
   * A first cut that shows something: the middle one of those with the most branches.
   * @param {CutScale} scale
   */
  #tellingCut(scale) {
    const { cuts } = this.model.meta.tree[scale];
    const tried = cuts.filter((_, index) => index % Math.ceil(cuts.length / 200) === 0);
    const counts = tried.map((cut) => this.prunedTree.aliveAt(cut.height).length);
    const best = tried.filter((_, index) => counts[index] === Math.max(...counts));
    return best[best.length >> 1];
  }

  /** @param {Scale} scale */
  setScale(scale) {
    const previous = this.scale;
    this.scale = scale;
    this.events.call("scale", undefined, previous);
  }

  /** @param {number} index */
  setPrunedIndex(index) {
    this.prunedIndex = index;
    this.picks = this.picks.filter((node) => this.prunedTree.branchOf(node)?.node === node);
    this.#select(this.mode === "fitted" ? "leaves" : this.mode);
  }

  /** @param {Cut} cut */
  setCut(cut) {
    if (cut !== this.cut || this.mode !== "cut") {
      this.cut = cut;
      this.#select("cut");
    }
  }

  /**
   * Selects a branch alone, or adds it to or removes it from the picked ones.
   * @param {Branch} branch
   * @param {boolean} toggles
   */
  pick({ node }, toggles) {
    const several = toggles || this.mode === "several";
    const picked = several && (this.mode === "one" || this.mode === "several") ? this.picks : [];
    const others = picked.filter((other) => !this.model.areNested(node, other));
    this.picks = picked.includes(node) ? others : [...others, node];
    this.focus = node;
    this.#select(several ? "several" : "one");
  }

  /** @param {number} node */
  setFocus(node) {
    this.focus = node;
    this.events.call("attention");
  }

  /** @param {number} node */
  setHover(node) {
    if (node !== this.hover) {
      this.hover = node;
      this.events.call("attention");
    }
  }

  /** @param {Mode} mode */
  #select(mode) {
    const { model, prunedTree } = this;
    this.mode = mode;
    if (mode === "fitted") {
      this.selection = selectFitted(model);
    } else if (mode === "leaves") {
      this.selection = selectLeaves(model, prunedTree);
    } else if (mode === "cut") {
      this.selection = selectAbove(model, prunedTree, this.cut);
    } else {
      this.selection = selectNodes(model, this.picks);
    }
    this.slots = this.#colors.assign(this.selection.clusters);
    this.events.call("selection");
  }
}

/**
 * @param {Cut[]} cuts rising
 * @param {CutScale} scale
 * @param {number} position
 */
export function nearestCut(cuts, scale, position) {
  return cuts[d3.minIndex(cuts, (cut) => Math.abs(cut.at[scale] - position))];
}
