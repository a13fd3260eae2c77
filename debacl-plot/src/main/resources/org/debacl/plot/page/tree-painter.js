/** @import { State } from "#state" */
/** @import { ZoomablePlot } from "#zoomable-plot" */
import { LabelBoxes, textWidth } from "#axes";
import { bottomOf } from "#pruned-tree";

const UNSELECTED = "#7b838e";
const MAX_WIDTH = 20;
const MAX_IDS = 60;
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
    const byMass = 1.5 + MAX_WIDTH * Math.min(1.2, (zoom * branch.size) / model.rowCount);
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
    const { prunedTree, selection, mode, scale, cut } = this.#state;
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
  }

  /** Returns the ids that have room, those of large branches first, and where they go. */
  ids() {
    const { width, height } = this.#plot.area;
    const taken = new LabelBoxes();
    const placed = [];
    for (const branch of this.#state.prunedTree.largestFirst) {
      const { left, right, top, bottom, room } = this.box(branch);
      const text = String(branch.node);
      const [high, low] = [Math.max(0, top), Math.min(height, bottom)];
      const isAbove = branch.children.length === 0 && top > 12;
      const x = isAbove ? (left + right) / 2 : right + 7 + textWidth(text) / 2;
      const y = isAbove ? top - 9 : (high + low) / 2;
      const fits = isAbove
        ? room > textWidth(text) && top < height
        : room > 3 * textWidth(text) + 20 && low - high > 16;
      if (
        fits &&
        x > 8 &&
        x < width - 8 &&
        taken.take(text, x, y) &&
        placed.push({ text, x, y }) === MAX_IDS
      ) {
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
