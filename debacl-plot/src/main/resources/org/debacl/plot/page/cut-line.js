/** @import { State } from "#state" */
/** @import { ZoomablePlot } from "#zoomable-plot" */
import { share, typeset } from "#format";
import { nearestCut } from "#state";
import { UP } from "#tree-painter";

/** @type {Record<string, number | undefined>} shares of the visible height */
const KEY_STEPS = {
  ArrowUp: 0.01,
  ArrowRight: 0.01,
  ArrowDown: -0.01,
  ArrowLeft: -0.01,
  PageUp: 0.1,
  PageDown: -0.1,
  Home: -1e9,
  End: 1e9,
};

/** The line that cuts the tree. It is absent on the κ scale, where a cut has no one position. */
export class CutLine {
  #plot;
  #state;
  #group;

  /**
   * @param {ZoomablePlot} plot
   * @param {State} state
   */
  constructor(plot, state) {
    this.#plot = plot;
    this.#state = state;
    this.#group = plot.over
      .append("g")
      .attr("id", "cut")
      .attr("tabindex", 0)
      .attr("role", "slider");
    this.#group
      .attr("aria-label", "Cut")
      .attr("aria-orientation", "vertical")
      .attr("aria-valuemin", 0)
      .attr("aria-valuemax", 1);
    this.#group.append("line").attr("class", "reach");
    this.#group.append("line").attr("class", "line");
    this.#group.append("rect").attr("y", -11).attr("width", 54).attr("height", 22).attr("rx", 11);
    this.#group.append("text").attr("x", 27).text("↕ Cut");
    /** @type {d3.DragBehavior<SVGGElement, unknown, unknown>} */
    const drag = d3.drag();
    drag.clickDistance(2).on("drag", (/** @type {{ y: number }} */ { y }) => {
      const { area, viewport } = plot;
      const part = Math.max(0, Math.min(1, 1 - (y - area.top) / area.height));
      this.#moveTo(UP.invert(viewport.y[0] + part * (viewport.y[1] - viewport.y[0])), 0);
    });
    this.#group.call(drag).on("keydown", (/** @type {KeyboardEvent} */ event) => {
      const step = KEY_STEPS[event.key];
      if (step && state.scale !== "kappa") {
        const [low, high] = plot.viewport.y;
        this.#moveTo(
          Math.max(0, Math.min(1, state.cut.at[state.scale] + step * (high - low))),
          Math.sign(step),
        );
        event.preventDefault();
      }
    });
  }

  /**
   * @param {number} position
   * @param {number} direction 1 or -1 if the cut must move that way, however far the next one is
   */
  #moveTo(position, direction) {
    const { scale, cut, model } = this.#state;
    if (scale !== "kappa") {
      const allowed = model.meta.tree[scale].cuts.filter(
        (other) => direction === 0 || Math.sign(other.at[scale] - cut.at[scale]) === direction,
      );
      this.#state.setCut(allowed.length > 0 ? nearestCut(allowed, scale, position) : cut);
    }
  }

  draw() {
    const { scale, cut, mode, model } = this.#state;
    this.#group.attr("display", scale === "kappa" ? "none" : null);
    if (scale === "kappa") {
      return;
    }
    const { left, top, width, height } = this.#plot.area;
    // The handle of a cut outside the zoomed part waits at the edge, where it can still be reached.
    const exact = this.#plot.y(UP(cut.at[scale]));
    const y = Math.max(0, Math.min(height, exact));
    this.#group
      .attr("transform", `translate(${left + width},${top + y})`)
      .classed("active", mode === "cut");
    this.#group
      .attr("aria-valuenow", cut.at[scale])
      .attr("aria-valuetext", describeCut(cut, model.meta.tree));
    this.#group.selectAll("line").attr("x1", Math.abs(y - exact) < 1 ? -width : 0);
  }
}

/**
 * @param {Cut} cut
 * @param {TreeMeta} tree
 */
export function describeCut(cut, { titles }) {
  return `${titles.lambda.at(-1)} = ${typeset(cut.level)}, α = ${share(cut.at.alpha)}`;
}
