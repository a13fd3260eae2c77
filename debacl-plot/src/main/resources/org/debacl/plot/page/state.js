/** @import { Model } from "#model" */
import { ClusterColors } from "#colors";
import { selectAbove, selectFitted, selectLeaves, selectNodes, shownIds } from "#selection";

/** @type {Scale[]} */
const SCALES = ["lambda", "alpha", "kappa"];
/** @type {Mode[]} */
const MODES = ["fitted", "leaves", "cut", "one", "several"];

/** What the user has chosen. Views change it through its methods, and redraw on its events. */
export class State {
  /** "selection" and "scale" change what is drawn; "focus" and "attention" what is outlined; "row" points at a row. */
  events = d3.dispatch("selection", "scale", "focus", "attention", "row");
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

  /**
   * Returns a node's id as it is written everywhere, such as #14.
   * @param {number} node
   */
  idOf(node) {
    return `#${shownIds(this.model, this.prunedTree)[node]}`;
  }

  /**
   * Names a cluster of the selection. A bare number always means that fitted cluster, so any other
   * goes by its node.
   * @param {number} cluster
   */
  nameOf(cluster) {
    const { node } = this.selection.clusters[cluster];
    return String(this.model.fittedClusters.get(node) ?? this.idOf(node));
  }

  /** The selection's cluster that is in focus, or -1. */
  get focusedCluster() {
    return this.selection.clusters.findIndex(({ node }) => node === this.focus);
  }

  /** The choices as text, for the page's address. */
  get choices() {
    const { mode, scale, prunedIndex, cut, picks, focus } = this;
    return {
      mode,
      scale,
      pruning: String(prunedIndex),
      cut: cut.labeler,
      picks: picks.join(" "),
      focus: String(focus),
    };
  }

  /** Takes those of the choices that make sense, as an address can hold anything. */
  set choices({ mode, scale, pruning, cut, picks, focus }) {
    const { tree } = this.model.meta;
    this.scale = SCALES.find((known) => known === scale) ?? this.scale;
    this.prunedIndex =
      d3.range(tree.prunedCount).find((index) => String(index) === pruning) ?? this.prunedIndex;
    this.cut =
      [...tree.alpha.cuts, ...tree.lambda.cuts].find(({ labeler }) => labeler === cut) ?? this.cut;
    const shown = new Map(this.prunedTree.branches.map(({ node }) => [String(node), node]));
    this.picks = picks
      .split(" ")
      .flatMap((text) => shown.get(text) ?? [])
      .filter(
        (node, place, all) =>
          !all.slice(0, place).some((other) => this.model.areNested(node, other)),
      );
    this.focus = shown.get(focus) ?? -1;
    this.#select(MODES.find((known) => known === mode) ?? this.mode);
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
    this.events.call("focus");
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
      this.selection = selectNodes(model, prunedTree, this.picks);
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
