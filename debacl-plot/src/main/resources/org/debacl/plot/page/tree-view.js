/** @import { State } from "#state" */
import { branchName, evidence } from "#branch-facts";
import { CutLine } from "#cut-line";
import { hideTooltip, showTooltip } from "#dom";
import { count, percent } from "#format";
import { bottomOf, peakOf } from "#pruned-tree";
import { ARROWS, ZoomablePlot } from "#zoomable-plot";
import { drawTreeAxes, treeMargins } from "#tree-axes";
import { ACROSS, TreePainter, UP } from "#tree-painter";

/** The dendrogram, and what the pointer and the keys do in it. */
export class TreeView {
  #state;
  #plot = new ZoomablePlot("tree", () => this.draw());
  #painter;
  #margins;
  #overlay = this.#plot.over.append("svg").attr("aria-hidden", "true").attr("overflow", "visible");
  #cutLine;

  /** @param {State} state */
  constructor(state) {
    this.#state = state;
    this.#painter = new TreePainter(this.#plot, state);
    this.#margins = treeMargins(state.model.meta.tree);
    this.#cutLine = new CutLine(this.#plot, state);
    state.events.on("selection.tree", () => this.draw());
    state.events.on("attention.tree", () => this.#drawOutlines());
    state.events.on("scale.tree", (/** @type {Scale} */ from) => this.#changeScale(from));
    this.#listenToPointer();
    this.#plot.onKey((event) => this.#handleKey(event));
    this.#plot.keepZoom();
  }

  get plot() {
    return this.#plot;
  }

  draw() {
    this.#plot.clear(this.#margins);
    drawTreeAxes(this.#plot, this.#state, (position) => this.#painter.y(position));
    this.#painter.draw();
    const { left, top, width, height } = this.#plot.area;
    this.#overlay.attr("x", left).attr("y", top).attr("width", width).attr("height", height);
    this.#overlay
      .selectAll("text")
      .data(this.#painter.labels())
      .join("text")
      .attr("class", (label) => label.style)
      .attr("text-anchor", "middle")
      .attr("x", (label) => label.x)
      .attr("y", (label) => label.y)
      .text((label) => label.text);
    this.#drawOutlines();
    this.#cutLine.draw();
  }

  #drawOutlines() {
    const { prunedTree, focus, hover } = this.#state;
    this.#overlay.selectAll("rect").remove();
    for (const [style, node] of Object.entries({ "ring hover": hover, ring: focus })) {
      const branch = prunedTree.branchOf(node);
      if (branch && this.#isInView(branch)) {
        const { left, right, top, bottom } = this.#painter.box(branch);
        const [high, low] = [Math.max(0, top), Math.min(this.#plot.area.height, bottom)];
        const ring = this.#overlay.insert("rect", "text").attr("class", style).attr("rx", 3);
        ring
          .attr("x", left - 3)
          .attr("y", high - 2)
          .attr("width", right - left + 6)
          .attr("height", Math.max(0, low - high + 4));
      }
    }
  }

  /** @param {Scale} from */
  #changeScale(from) {
    // The branches in view stay in view, though their heights change.
    const { viewport, area } = this.#plot;
    const { prunedTree, scale } = this.#state;
    const inView = prunedTree.branches.filter(
      ({ left, right }) => ACROSS(left) >= viewport.x[0] && ACROSS(right) <= viewport.x[1],
    );
    const low = d3.min(inView, (branch) => bottomOf(branch, scale)) ?? 0;
    const high = d3.max(inView, (branch) => branch.top[scale]) ?? 1;
    const y = viewport.isWhole ? [0, 1] : padded(UP(low), UP(high), 24 / area.height);
    this.#painter.morph = { from, progress: 0 };
    this.#plot.glideTo(
      viewport.x,
      y,
      (progress) => (this.#painter.morph = { from, progress }),
      "scale",
    );
  }

  /** Fills the plot with the branch in focus and its descendants. */
  zoomToFocus() {
    const { prunedTree, focus, scale } = this.#state;
    const branch = prunedTree.branchOf(focus);
    if (branch) {
      const y = padded(UP(bottomOf(branch, scale)), UP(peakOf(branch, scale)), 0.07);
      this.#plot.glideTo(padded(ACROSS(branch.left), ACROSS(branch.right), 0.02), y);
    }
  }

  #listenToPointer() {
    const { root } = this.#plot;
    const state = this.#state;
    const branchAt = (/** @type {MouseEvent} */ event) =>
      this.#painter.branchAt(this.#plot.pointer(event));
    root.addEventListener("pointermove", (event) => {
      const branch = event.buttons === 0 ? branchAt(event) : undefined;
      root.style.cursor = branch ? "pointer" : "";
      state.setHover(branch?.node ?? -1);
      if (branch) {
        const size = `${count(branch.size)} (${percent(branch.size / state.model.meta.totalWeight)})`;
        showTooltip(event.clientX, event.clientY, [
          [branchName(state, branch), ""],
          ["Size", size],
          ...evidence(state.model, branch),
        ]);
      } else {
        hideTooltip();
      }
    });
    root.addEventListener("pointerleave", () => {
      state.setHover(-1);
      hideTooltip();
    });
    root.addEventListener("click", (event) => {
      const branch = branchAt(event);
      if (branch) {
        state.pick(branch, event.shiftKey || event.ctrlKey || event.metaKey);
      }
    });
    root.addEventListener("dblclick", (event) => {
      if (branchAt(event)) {
        this.zoomToFocus();
      } else {
        this.#plot.glideTo([0, 1], [0, 1]);
      }
    });
  }

  /** @param {KeyboardEvent} event */
  #handleKey({ key, shiftKey }) {
    const { prunedTree, focus } = this.#state;
    const branch = prunedTree.branchOf(focus);
    const arrow = ARROWS[key];
    if (arrow && !shiftKey) {
      this.#moveFocus(branch ? neighbor(branch, prunedTree.roots, arrow) : prunedTree.roots.at(0));
    } else if (branch && (key === "Enter" || key === " ")) {
      this.#state.pick(branch, key === " " || shiftKey);
    } else if (key.toLowerCase() === "z") {
      this.zoomToFocus();
    } else if (key === "Escape") {
      this.#state.setFocus(-1);
    } else {
      return false;
    }
    return true;
  }

  /** @param {Branch | undefined} branch */
  #moveFocus(branch) {
    if (branch) {
      this.#state.setFocus(branch.node);
      if (!this.#isInView(branch)) {
        this.zoomToFocus();
      }
    }
  }

  /** @param {Branch} branch */
  #isInView(branch) {
    const { left, right, top, bottom } = this.#painter.box(branch);
    const { width, height } = this.#plot.area;
    return right >= 0 && left <= width && bottom >= 0 && top <= height;
  }
}

/**
 * Up is the largest child, down the parent, and sideways a sibling.
 * @param {Branch} branch
 * @param {Branch[]} roots
 * @param {number[]} arrow
 * @returns {Branch | undefined}
 */
function neighbor(branch, roots, [right, up]) {
  if (up !== 0) {
    return up > 0 ? branch.children[0] : branch.parent;
  }
  const siblings = branch.parent?.children ?? roots;
  return siblings[siblings.indexOf(branch) + right];
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} share
 */
function padded(low, high, share) {
  const margin = high > low ? share * (high - low) : 0.01;
  return [low - margin, high + margin];
}
