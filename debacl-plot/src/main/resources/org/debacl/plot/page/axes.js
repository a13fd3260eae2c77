/** @import { ZoomablePlot, Svg } from "#zoomable-plot" */
import { shortened } from "#format";

/** Axes whose labels never collide. Their ticks are given in pixels of the canvas. */

const CHARACTER_WIDTH = 6.8;
const LINE_HEIGHT = 15;

/** @param {string} text */
export function textWidth(text) {
  return text.length * CHARACTER_WIDTH;
}

/**
 * Returns the margin that a vertical axis needs. It changes in steps, to keep the plot still.
 * @param {string[]} labels
 */
export function marginFor(labels) {
  return 32 + 14 * Math.ceil(Math.max(28, ...labels.map(textWidth)) / 14);
}

/** The boxes that text has taken. */
export class LabelBoxes {
  /** @type {number[][]} */
  #boxes = [];

  /**
   * Takes the place of a label if it is free.
   * @param {string} text
   * @param {number} x its center
   * @param {number} y its center
   */
  take(text, x, y) {
    const half = textWidth(text) / 2 + 3;
    const isFree = this.#boxes.every(
      ([otherX, otherY, otherHalf]) =>
        Math.abs(x - otherX) >= half + otherHalf || Math.abs(y - otherY) >= LINE_HEIGHT,
    );
    if (isFree) {
      this.#boxes.push([x, y, half]);
    }
    return isFree;
  }
}

/**
 * @param {Svg} svg
 * @param {string} style
 * @param {number[][]} points
 */
export function addLine(svg, style, ...points) {
  return svg
    .append("path")
    .attr("class", style)
    .attr("d", `M${points.join("L")}`);
}

/**
 * @param {Svg} svg
 * @param {string} title
 * @param {number[]} center
 * @param {number} room in pixels; a longer title is cut short
 * @param {number} [angle]
 */
export function addTitle(svg, title, center, room, angle = 0) {
  const length = Math.max(4, Math.floor(room / CHARACTER_WIDTH / 1.15));
  svg
    .append("text")
    .attr("class", "title")
    .attr("transform", `translate(${center}) rotate(${angle})`)
    .text(shortened(title, length));
}

/**
 * @param {ZoomablePlot} plot
 * @param {"left" | "right"} side
 * @param {string} title
 * @param {Tick[]} ticks
 */
export function drawVerticalAxis({ under, area }, side, title, ticks) {
  const isLeft = side === "left";
  const x = area.left + (isLeft ? -0.5 : area.width + 0.5);
  const outward = isLeft ? -1 : 1;
  const taken = new LabelBoxes();
  let widest = 0;
  for (const [pixel, label] of ticks) {
    const y = area.top + Math.round(pixel) + 0.5;
    if (pixel > -1 && pixel < area.height + 1 && taken.take(label, 0, y)) {
      widest = Math.max(widest, textWidth(label));
      if (isLeft) {
        addLine(under, "grid", [x, y], [x + area.width, y]);
      }
      addLine(under, "spine", [x, y], [x + 4 * outward, y]);
      under
        .append("text")
        .attr("x", x + 8 * outward)
        .attr("y", y)
        .attr("text-anchor", isLeft ? "end" : "start")
        .text(label);
    }
  }
  addLine(under, "spine", [x, area.top], [x, area.top + area.height + 1]);
  // On the right, the title also clears the handle of the cut.
  const offset = Math.min(area.left - 9, Math.max(24 + widest, isLeft ? 0 : 64));
  addTitle(under, title, [x + outward * offset, area.top + area.height / 2], area.height, -90);
}

/**
 * @param {ZoomablePlot} plot
 * @param {string} title
 * @param {Tick[]} ticks
 */
export function drawHorizontalAxis({ under, area, root }, title, ticks) {
  const y = area.top + area.height + 0.5;
  const taken = new LabelBoxes();
  for (const [pixel, label] of ticks) {
    const x = area.left + Math.round(pixel) + 0.5;
    if (x + textWidth(label) / 2 <= root.clientWidth && taken.take(label, x, 0)) {
      addLine(under, "grid", [x, area.top], [x, y]);
      addLine(under, "spine", [x, y], [x, y + 4]);
      under
        .append("text")
        .attr("x", x)
        .attr("y", y + 14)
        .attr("text-anchor", "middle")
        .text(label);
    }
  }
  addLine(under, "spine", [area.left - 1, y], [area.left + area.width, y]);
  addTitle(under, title, [area.left + area.width / 2, y + 32], area.width);
}
