/** @import { State } from "#state" */
/** @import { ZoomablePlot } from "#zoomable-plot" */
import { LabelBoxes, textWidth } from "#axes";
import { significanceOfSplit } from "#branch-facts";
import { times } from "#format";
import { bottomOf } from "#pruned-tree";

const UNSELECTED = "#7b838e";
const MAX_WIDTH = 20;
const MAX_LABELS = 150;
const MAX_LABELLED_BRANCHES = 2000;
const FADED = 0.45;
const CLICK_REACH = 14;

/** The layout's unit square leaves room for outlines, and for ids above the highest leaves. */
export const ACROSS = d3.scaleLinear([0, 1], [0.02, 0.98]);
export const UP = d3.scaleLinear([0, 1], [0, 0.955]);

/** Where the branches are on the canvas, and their drawing. */
export class TreePainter {
  /** While the scale changes: the old one, and how far the branches have moved from it. */
  morph = { from: /** @type {Scale} */ ("lambda"), progress: 1 };
  #plot;
  #state;

  /**
   * @param {ZoomablePlot} plot
   * @param {State} state
   */
  constructor(plot, state) {
    this.#plot = plot;
    this.#state = state;
  }

  /**
   * Returns the pixel of a position on the current scale.
   * @param {number} position
   */
  y(position) {
    return this.#plot.y(UP(position));
  }

  /** @param {Branch} branch */
  box(branch) {
    const { scale, model } = this.#state;
    const { from, progress } = this.morph;
    const [start, end] = [this.#plot.x(ACROSS(branch.left)), this.#plot.x(ACROSS(branch.right))];
    // Width follows mass, and grows with the zoom as the space around the branch does.
    const zoom = 1 / (this.#plot.viewport.x[1] - this.#plot.viewport.x[0]);
    const byMass = 1.5 + MAX_WIDTH * Math.min(1.2, (zoom * branch.size) / model.meta.totalWeight);
    const width = Math.max(0.7, Math.min(byMass, 0.8 * (end - start)));
    const bottom = this.y(
      bottomOf(branch, from) * (1 - progress) + bottomOf(branch, scale) * progress,
    );
    const top = Math.min(
      bottom - 1,
      this.y(branch.top[from] * (1 - progress) + branch.top[scale] * progress),
    );
    return {
      left: (start + end - width) / 2,
      right: (start + end + width) / 2,
      top,
      bottom,
      room: end - start,
    };
  }

  draw() {
    const { context, area } = this.#plot;
    const { model, prunedTree, selection, mode, scale, cut } = this.#state;
    const floor = mode === "cut" && scale !== "kappa" ? this.y(cut.at[scale]) : Infinity;
    const boxes = prunedTree.branches.map((branch) => this.box(branch));
    /** @type {(left: number, right: number, top: number, bottom: number, color: string) => void} */
    const fill = (left, right, top, bottom, color) => {
      if (right > 0 && left < area.width && bottom > Math.max(0, top) && top < area.height) {
        const [x, y] = [Math.max(0, left), Math.max(0, top)];
        context.fillStyle = color;
        context.fillRect(x, y, Math.min(area.width, right) - x, Math.min(area.height, bottom) - y);
      }
    };
    for (const branch of prunedTree.branches) {
      const { left, right, top, bottom } = boxes[branch.index];
      const cluster = selection.clusterOfNode[branch.node];
      const color = cluster < 0 ? UNSELECTED : this.#state.colorOf(cluster);
      context.globalAlpha = model.support[branch.node] < 0.5 ? FADED : 1;
      fill(left, right, Math.max(top, Math.min(floor, bottom)), bottom, UNSELECTED);
      fill(left, right, top, Math.min(floor, bottom), color);
      const { children } = branch;
      if (children.length > 0) {
        const [first, last] = [
          boxes[children[0].index],
          boxes[children[children.length - 1].index],
        ];
        fill(first.left, last.right, first.bottom - 0.6, first.bottom + 0.6, color);
      }
    }
    context.globalAlpha = 1;
  }

  /** Returns the texts that have room, those of clusters and large branches first, and where they go. */
  labels() {
    const state = this.#state;
    const { model, prunedTree, selection } = state;
    const { width, height } = this.#plot.area;
    const taken = new LabelBoxes();
    /** @type {{ text: string, x: number, y: number, style: string }[]} */
    const placed = [];
    /** @type {(text: string, x: number, y: number, style: string) => void} */
    const place = (text, x, y, style) => {
      if (x > 8 && x < width - 8 && y > -4 && y < height && taken.take(text, x, y)) {
        placed.push({ text, x, y, style });
      }
    };
    const largest = prunedTree.largestFirst.slice(0, MAX_LABELLED_BRANCHES);
    const clusterOf = (/** @type {Branch} */ { node }) =>
      selection.clusters[selection.clusterOfNode[node]]?.node === node
        ? selection.clusterOfNode[node]
        : -1;
    for (const branch of d3.sort(largest, (each) => clusterOf(each) < 0)) {
      const { left, right, top, bottom, room } = this.box(branch);
      const [high, low] = [Math.max(0, top), Math.min(height, bottom)];
      const name = clusterOf(branch) < 0 ? "" : state.nameOf(clusterOf(branch));
      const support =
        model.support[branch.node] >= 0 && (branch.parent || prunedTree.roots.length > 1)
          ? `${Math.round(100 * model.support[branch.node])}%`
          : "";
      const isAbove = branch.children.length === 0 && top > 12;
      if (name && isAbove) {
        place(name, (left + right) / 2, top - 9, "id");
      } else if (name && low > high) {
        place(name, left - 5 - textWidth(name) / 2, (high + low) / 2, "id");
      }
      if (support && room > 2 * textWidth(support) && low - high > 14) {
        place(support, right + 6 + textWidth(support) / 2, (high + low) / 2, "remark");
      }
      const split = significanceOfSplit(model, branch);
      if (split >= 0) {
        const text = times(split);
        const [first, second] = branch.children.slice(0, 2).map((child) => this.box(child));
        if (second.left - first.right > textWidth(text) + 4) {
          place(text, (first.right + second.left) / 2, top - 8, "remark");
        }
      }
      if (placed.length >= MAX_LABELS) {
        break;
      }
    }
    return placed;
  }

  /**
   * Returns the branch nearest to a pixel, if any is within reach.
   * @param {number[]} pixel
   */
  branchAt([x, y]) {
    let nearest;
    let least = CLICK_REACH;
    for (const branch of this.#state.prunedTree.largestFirst) {
      const { left, right, top, bottom } = this.box(branch);
      const distance = Math.hypot(
        Math.max(0, left - x, x - right),
        Math.max(0, top - y, y - bottom),
      );
      if (distance < least) {
        [nearest, least] = [branch, distance];
      }
    }
    return nearest;
  }
}
