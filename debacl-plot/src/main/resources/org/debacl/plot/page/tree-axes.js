/** @import { State } from "#state" */
/** @import { ZoomablePlot } from "#zoomable-plot" */
import { addLine, drawVerticalAxis, marginFor } from "#axes";
import { typeset } from "#format";

const TICK_SPACING = 42;

/**
 * Returns the margins that suit every scale, so that the tree stays put when the scale changes.
 * @param {TreeMeta} tree
 */
export function treeMargins({ lambda, alpha }) {
  const labels = [lambda.ticks[3], lambda.ticks[5], alpha.secondTicks[3]]
    .flat()
    .map(([, label]) => typeset(label));
  const margin = Math.max(74, marginFor(labels));
  return { left: margin, right: margin, top: 12, bottom: 12 };
}

/**
 * Draws the scale on the left and, for λ and α, the other of the two on the right.
 * @param {ZoomablePlot} plot
 * @param {State} state
 * @param {(position: number) => number} y
 */
export function drawTreeAxes(plot, { scale, prunedTree, model }, y) {
  const { tree } = model.meta;
  /** @type {(sets: Tick[][]) => Tick[]} */
  const fitting = (sets) => {
    const room = (y(0) - y(1)) / TICK_SPACING + 1;
    const densest = sets.findLast((set) => set.length <= room) ?? sets[0];
    return densest.map(([position, label]) => [y(position), typeset(label)]);
  };
  drawVerticalAxis(
    plot,
    "left",
    tree.titles[scale],
    fitting(scale === "kappa" ? prunedTree.kappaTicks : tree[scale].ticks),
  );
  if (scale !== "kappa") {
    drawVerticalAxis(
      plot,
      "right",
      tree.titles[scale === "lambda" ? "alpha" : "lambda"],
      fitting(tree[scale].secondTicks),
    );
  }
  const { left, top, height } = plot.area;
  for (const pixel of scale === "lambda" ? tree.levelBreaks.map(y) : []) {
    for (const edge of pixel > 0 && pixel < height ? [top + pixel - 2, top + pixel + 2] : []) {
      addLine(plot.under, "spine", [left - 5, edge + 2], [left + 4, edge - 2]);
    }
  }
}
