/** @import { ZoomablePlot } from "#zoomable-plot" */
import {
  addLine,
  addTitle,
  drawHorizontalAxis,
  drawVerticalAxis,
  marginFor,
  LabelBoxes,
  textWidth,
} from "#axes";
import { linearTicks, shortened } from "#format";

/** Puts two or three columns on a plot: draws their axes, and places the shapes' vertices. */

/** @typedef {ColumnMeta & { positions: Float32Array }} Column */

const PADDING = 1.08;
const LONGEST_LABEL = 14;

/**
 * Returns about this many ticks for a part of a column, with their positions in that part.
 * @param {Column} column
 * @param {number[]} edges positions in the column
 * @param {number} wanted
 * @returns {Tick[]}
 */
function ticks({ low, high, labels }, edges, wanted) {
  const [from, to] = edges.map((edge) => low + edge * (high - low));
  return labels.length === 0
    ? linearTicks(from, to, Math.max(2, wanted))
    : labels.flatMap((label, place) =>
        place >= from && place <= to
          ? [[(place - from) / (to - from), shortened(label, LONGEST_LABEL)]]
          : [],
      );
}

/**
 * Returns the columns' lengths relative to the longest, or nothing if their units seem to differ.
 * @param {Column[]} columns
 * @param {number} maxAspect
 */
function trueSides(columns, maxAspect) {
  const lengths = columns.map(({ low, high }) => high - low);
  const longest = Math.max(...lengths);
  return longest <= maxAspect * Math.min(...lengths)
    ? lengths.map((length) => length / longest)
    : undefined;
}

/**
 * @param {ZoomablePlot} plot
 * @param {Column[]} columns
 * @param {number} maxAspect
 * @param {RowShapes} shapes
 */
export function projectPlane(plot, columns, maxAspect, shapes) {
  const { viewport } = plot;
  const [across, up] = columns;
  const sides = trueSides(columns, maxAspect);
  /** Returns the positions in each column at the edges of the canvas. */
  const visible = () => {
    const { width, height } = plot.area;
    const excess = sides ? ((sides[0] / sides[1]) * height) / width : 1;
    const stretches = [PADDING * Math.max(1, 1 / excess), PADDING * Math.max(1, excess)];
    return [viewport.x, viewport.y].map((edges, axis) =>
      edges.map((edge) => 0.5 + (edge - 0.5) * stretches[axis]),
    );
  };
  const labels = ticks(up, visible()[1], 8).map(([, label]) => label);
  plot.clear({ left: marginFor(labels), right: 12, top: 12, bottom: 42 });
  const { width, height } = plot.area;
  const [xEdges, yEdges] = visible();
  drawHorizontalAxis(
    plot,
    across.name,
    ticks(across, xEdges, width / 90).map(([at, label]) => [at * width, label]),
  );
  drawVerticalAxis(
    plot,
    "left",
    up.name,
    ticks(up, yEdges, height / 60).map(([at, label]) => [(1 - at) * height, label]),
  );
  for (let vertex = 0; vertex < shapes.x.length; vertex++) {
    shapes.x[vertex] = ((across.positions[vertex] - xEdges[0]) / (xEdges[1] - xEdges[0])) * width;
    shapes.y[vertex] = ((yEdges[1] - up.positions[vertex]) / (yEdges[1] - yEdges[0])) * height;
  }
  shapes.nearness.fill(0);
}

/**
 * An orthographic view with the third column up.
 * @param {ZoomablePlot} plot
 * @param {Column[]} columns
 * @param {number} maxAspect
 * @param {RowShapes} shapes
 * @param {{ azimuth: number, elevation: number }} camera in degrees
 */
export function projectBox(plot, columns, maxAspect, shapes, { azimuth, elevation }) {
  plot.clear({ left: 0, right: 0, top: 0, bottom: 0 });
  const { width, height } = plot.area;
  const sides = trueSides(columns, maxAspect) ?? [1, 1, 1];
  const [turn, tilt] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const [rightward, upward, toCamera] = [
    [-Math.sin(turn), Math.cos(turn), 0],
    [-Math.sin(tilt) * Math.cos(turn), -Math.sin(tilt) * Math.sin(turn), Math.cos(tilt)],
    [Math.cos(tilt) * Math.cos(turn), Math.cos(tilt) * Math.sin(turn), Math.sin(tilt)],
  ].map((direction) => direction.map((entry, axis) => entry * sides[axis]));
  // The diagonal sets the size, so that the box does not swell and shrink as it turns.
  const diagonal = Math.hypot(...sides);
  const size = Math.max(40, Math.min(width - 110, height - 24)) / diagonal;
  /** @type {(direction: number[], a: number, b: number, c: number) => number} */
  const along = (direction, a, b, c) =>
    direction[0] * (a - 0.5) + direction[1] * (b - 0.5) + direction[2] * (c - 0.5);
  /** @type {(a: number, b: number, c: number) => number} */
  const x = (a, b, c) => plot.x(0.5 + (size * along(rightward, a, b, c)) / width);
  /** @type {(a: number, b: number, c: number) => number} */
  const y = (a, b, c) => plot.y(0.5 + (12 + size * along(upward, a, b, c)) / height);
  const far = toCamera.map((entry) => (entry >= 0 ? 0 : 1));
  drawBox(plot, columns, far, ([a, b, c]) => [x(a, b, c), y(a, b, c)]);
  const [a, b, c] = columns.map((column) => column.positions);
  for (let vertex = 0; vertex < a.length; vertex++) {
    shapes.x[vertex] = x(a[vertex], b[vertex], c[vertex]);
    shapes.y[vertex] = y(a[vertex], b[vertex], c[vertex]);
    shapes.nearness[vertex] = 0.5 + along(toCamera, a[vertex], b[vertex], c[vertex]) / diagonal;
  }
}

/**
 * @param {ZoomablePlot} plot
 * @param {Column[]} columns
 * @param {number[]} far the corner of the unit cube that is farthest from the camera
 * @param {(point: number[]) => number[]} project
 */
function drawBox({ under }, columns, far, project) {
  /** @type {(point: number[], axis: number) => number[]} */
  const opposite = (point, axis) => point.with(axis % 3, 1 - point[axis % 3]);
  for (const axis of [0, 1, 2]) {
    const corners = [
      far,
      opposite(far, axis),
      opposite(opposite(far, axis), axis + 1),
      opposite(far, axis + 1),
      far,
    ];
    addLine(under, "wall", ...corners.map(project));
  }
  const [first, second] = [opposite(far, 0), opposite(far, 1)];
  const edges = [second, first, project(first)[0] < project(second)[0] ? first : second];
  const center = project([0.5, 0.5, 0.5]);
  const taken = new LabelBoxes();
  columns.forEach((column, axis) => {
    const { name } = column;
    const [start, middle, end] = [0, 0.5, 1].map((position) =>
      project(edges[axis].with(axis, position)),
    );
    const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
    if (length < 30) {
      return;
    }
    const normal = [(end[1] - start[1]) / length, (start[0] - end[0]) / length];
    const sign =
      normal[0] * (middle[0] - center[0]) + normal[1] * (middle[1] - center[1]) < 0 ? -1 : 1;
    /** @type {(point: number[], text: string, gap: number) => number[]} */
    const outside = ([x, y], text, gap) => [
      x + sign * normal[0] * (gap + textWidth(text) / 2),
      y + sign * normal[1] * (gap + 7),
    ];
    addLine(under, "spine", start, end);
    let widest = 0;
    for (const [position, label] of ticks(column, [0, 1], Math.max(3, Math.min(12, length / 60)))) {
      const onFloor = far.with(axis, position);
      addLine(
        under,
        "grid",
        ...[opposite(onFloor, axis + 1), onFloor, opposite(onFloor, axis + 2)].map(project),
      ).attr("fill", "none");
      const [x, y] = outside(project(edges[axis].with(axis, position)), label, 7);
      if (taken.take(label, x, y)) {
        under.append("text").attr("x", x).attr("y", y).attr("text-anchor", "middle").text(label);
        widest = Math.max(widest, textWidth(label));
      }
    }
    const gap = 14 + Math.abs(normal[0]) * widest + Math.abs(normal[1]) * 12;
    addTitle(
      under,
      name,
      outside(middle, axis === 2 ? "__" : name.slice(0, 18), gap),
      150,
      axis === 2 ? -90 : 0,
    );
  });
}
