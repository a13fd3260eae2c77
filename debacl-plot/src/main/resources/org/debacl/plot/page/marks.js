/** @import { Surface } from "#surface" */

/** Draws and finds dots and lines. */

const HOVER_REACH = 12;

/**
 * @param {number} value
 * @param {number} min
 * @param {number} max
 */
function clamp(value, min, max) {
  return Math.max(min, Math.min(max, value));
}

/**
 * Draws the marks by rising layer.
 * @param {Surface} surface
 * @param {Marks} marks
 * @param {Uint8Array} layers by mark
 * @param {Uint16Array} inks by mark: its position in the colors
 * @param {string[]} colors
 */
export function drawMarks(surface, marks, layers, inks, colors) {
  const { starts, x, y } = marks;
  const { context, viewport, area } = surface;
  const order = byLayer(layers);
  const isDot = (/** @type {number} */ mark) => starts[mark + 1] - starts[mark] === 1;
  // Marks grow as a large window or the zoom spreads them out.
  const room = (area.width * area.height) / 250_000;
  const crowd = Math.max(1, (order.length * (viewport.x[1] - viewport.x[0])) / room);
  stampDots(surface, marks, order.filter(isDot), inks, colors, crowd);
  context.globalAlpha = clamp(11 / Math.sqrt(crowd), 0.3, 0.9);
  // Strokes of at most one device pixel take the browser's quickest path.
  context.lineWidth = x.length > 20000 ? 1 / devicePixelRatio : 1.25;
  context.lineJoin = "bevel";
  for (const mark of order.filter((mark) => !isDot(mark))) {
    context.beginPath();
    for (let vertex = starts[mark]; vertex < starts[mark + 1]; vertex++) {
      context.lineTo(x[vertex], y[vertex]);
    }
    context.strokeStyle = colors[inks[mark]];
    context.stroke();
  }
  context.globalAlpha = 1;
}

/** @param {Uint8Array} layers */
function byLayer(layers) {
  const next = new Int32Array(257);
  layers.forEach((layer) => next[layer + 1]++);
  for (let layer = 1; layer < next.length; layer++) {
    next[layer] += next[layer - 1];
  }
  const order = new Int32Array(layers.length);
  layers.forEach((layer, mark) => (order[next[layer]++] = mark));
  return order;
}

/**
 * Blends discs straight into pixels, which is many times quicker than a path for each.
 * @param {Surface} surface
 * @param {Marks} marks
 * @param {Int32Array} dots
 * @param {Uint16Array} inks
 * @param {string[]} colors
 * @param {number} crowd about how many marks share the canvas
 */
function stampDots({ context, canvas }, { starts, x, y }, dots, inks, colors, crowd) {
  if (dots.length === 0) {
    return;
  }
  const { width, height } = canvas;
  const image = context.createImageData(width, height);
  const pixels = image.data;
  const stamp = disc(
    devicePixelRatio * clamp(24 / crowd ** 0.3, 1.1, 5),
    clamp(90 / Math.sqrt(crowd), 0.55, 0.85),
  );
  const rgbs = colors.map((color) => d3.rgb(color));
  for (const dot of dots) {
    const centerX = Math.floor(x[starts[dot]] * devicePixelRatio);
    const centerY = Math.floor(y[starts[dot]] * devicePixelRatio);
    const { r, g, b } = rgbs[inks[dot]];
    for (const { dx, dy, alpha } of stamp) {
      const column = centerX + dx;
      const row = centerY + dy;
      if (column >= 0 && column < width && row >= 0 && row < height) {
        const at = 4 * (row * width + column);
        const covered = alpha + (pixels[at + 3] / 255) * (1 - alpha);
        const weight = alpha / covered;
        pixels[at] += weight * (r - pixels[at]);
        pixels[at + 1] += weight * (g - pixels[at + 1]);
        pixels[at + 2] += weight * (b - pixels[at + 2]);
        pixels[at + 3] = 255 * covered;
      }
    }
  }
  context.putImageData(image, 0, 0);
}

/**
 * The pixels of a disc with a soft edge.
 * @param {number} radius
 * @param {number} opacity
 */
function disc(radius, opacity) {
  const offsets = d3.range(-Math.ceil(radius), Math.ceil(radius) + 1);
  return d3
    .cross(offsets, offsets, (dy, dx) => ({
      dx,
      dy,
      alpha: opacity * clamp(radius + 0.5 - Math.hypot(dx, dy), 0, 1),
    }))
    .filter(({ alpha }) => alpha > 0.02);
}

/**
 * Returns the mark nearest to a pixel, or -1 if none is within reach.
 * @param {Marks} marks
 * @param {number[]} pixel
 */
export function markAt({ starts, x, y, rows }, [pointX, pointY]) {
  let nearest = -1;
  let least = HOVER_REACH ** 2;
  for (let mark = 0; mark < rows.length; mark++) {
    for (let vertex = starts[mark]; vertex < starts[mark + 1]; vertex++) {
      const next = Math.min(vertex + 1, starts[mark + 1] - 1);
      const runX = x[next] - x[vertex];
      const runY = y[next] - y[vertex];
      const toX = pointX - x[vertex];
      const toY = pointY - y[vertex];
      const along = clamp((toX * runX + toY * runY) / (runX ** 2 + runY ** 2 || 1), 0, 1);
      const squared = (toX - along * runX) ** 2 + (toY - along * runY) ** 2;
      if (squared < least) {
        nearest = mark;
        least = squared;
      }
    }
  }
  return nearest;
}

/**
 * Returns an SVG path that outlines a mark.
 * @param {Marks} marks
 * @param {number} mark
 */
export function outline({ starts, x, y }, mark) {
  const points = d3.range(starts[mark], starts[mark + 1]).map((vertex) => [x[vertex], y[vertex]]);
  return points.length === 1
    ? `M${points[0]}m-6,0a6,6 0 1 0 12,0a6,6 0 1 0 -12,0`
    : `M${points.join("L")}`;
}
