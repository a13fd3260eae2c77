/** @import { ZoomablePlot } from "#zoomable-plot" */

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
 * Draws the shapes by rising layer.
 * @param {ZoomablePlot} plot
 * @param {RowShapes} shapes
 * @param {Uint8Array} layers by shape
 * @param {Uint16Array} colorIndices by shape: its position in the colors
 * @param {string[]} colors
 */
export function drawShapes(plot, shapes, layers, colorIndices, colors) {
  const { starts, x, y } = shapes;
  const { context, viewport, area } = plot;
  const order = byLayer(layers);
  const hasLines = x.length > order.length;
  const isDot = (/** @type {number} */ shape) => starts[shape + 1] - starts[shape] === 1;
  // Shapes grow as a large window or the zoom spreads them out.
  const room = (area.width * area.height) / 250_000;
  const crowd = Math.max(1, (order.length * (viewport.x[1] - viewport.x[0])) / room);
  context.clearRect(0, 0, area.width, area.height);
  drawDots(plot, shapes, hasLines ? order.filter(isDot) : order, colorIndices, colors, crowd);
  context.globalAlpha = clamp(11 / Math.sqrt(crowd), 0.3, 0.9);
  // Strokes of at most one device pixel take the browser's quickest path.
  context.lineWidth = x.length > 20000 ? 1 / plot.ratio : 1.25;
  context.lineJoin = "bevel";
  for (const shape of hasLines ? order.filter((shape) => !isDot(shape)) : []) {
    context.beginPath();
    for (let vertex = starts[shape]; vertex < starts[shape + 1]; vertex++) {
      context.lineTo(x[vertex], y[vertex]);
    }
    context.strokeStyle = colors[colorIndices[shape]];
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
  layers.forEach((layer, shape) => (order[next[layer]++] = shape));
  return order;
}

/**
 * Blends discs straight into pixels, which is many times quicker than a path for each.
 * @param {ZoomablePlot} plot
 * @param {RowShapes} shapes
 * @param {Int32Array} dots
 * @param {Uint16Array} colorIndices
 * @param {string[]} colors
 * @param {number} crowd about how many shapes share the canvas
 */
function drawDots({ context, canvas, ratio }, { starts, x, y }, dots, colorIndices, colors, crowd) {
  if (dots.length === 0) {
    return;
  }
  const { width, height } = canvas;
  const radius = ratio * clamp(24 / crowd ** 0.3, 1.1, 5);
  const reach = Math.ceil(radius - 0.5);
  const stamp = disc(radius, reach, clamp(90 / Math.sqrt(crowd), 0.55, 0.85));
  const rgbs = colors.map((color) => d3.rgb(color));
  const image = context.createImageData(width, height);
  const pixels = new Uint8Array(image.data.buffer);
  for (let i = 0; i < dots.length; i++) {
    const left = Math.floor(x[starts[dots[i]]] * ratio) - reach;
    const top = Math.floor(y[starts[dots[i]]] * ratio) - reach;
    const right = Math.min(width - 1, left + 2 * reach);
    const bottom = Math.min(height - 1, top + 2 * reach);
    const { r, g, b } = rgbs[colorIndices[dots[i]]];
    for (let row = Math.max(0, top); row <= bottom; row++) {
      for (let column = Math.max(0, left); column <= right; column++) {
        const alpha = stamp[(row - top) * (2 * reach + 1) + column - left];
        const at = 4 * (row * width + column);
        if (alpha > 0) {
          const covered = alpha + ((pixels[at + 3] * (256 - alpha)) >> 8);
          const weight = ((alpha << 8) / covered) | 0;
          pixels[at] += (weight * (r - pixels[at]) + 128) >> 8;
          pixels[at + 1] += (weight * (g - pixels[at + 1]) + 128) >> 8;
          pixels[at + 2] += (weight * (b - pixels[at + 2]) + 128) >> 8;
          pixels[at + 3] = covered;
        }
      }
    }
  }
  context.putImageData(image, 0, 0);
}

/**
 * The opacities, out of 256, of a square of pixels that holds a disc with a soft edge.
 * @param {number} radius
 * @param {number} reach from the middle of the square to its edge
 * @param {number} opacity
 */
function disc(radius, reach, opacity) {
  const offsets = d3.range(-reach, reach + 1);
  return Uint8Array.from(
    d3.cross(offsets, offsets),
    ([dy, dx]) => 256 * opacity * clamp(radius + 0.5 - Math.hypot(dx, dy), 0, 1),
  );
}

/**
 * Returns the shape nearest to a pixel, or -1 if none is within reach.
 * @param {RowShapes} shapes
 * @param {number[]} pixel
 */
export function shapeAt({ starts, x, y, rows }, [pointX, pointY]) {
  let nearest = -1;
  let least = HOVER_REACH ** 2;
  for (let shape = 0; shape < rows.length; shape++) {
    for (let vertex = starts[shape]; vertex < starts[shape + 1]; vertex++) {
      const next = Math.min(vertex + 1, starts[shape + 1] - 1);
      const runX = x[next] - x[vertex];
      const runY = y[next] - y[vertex];
      const toX = pointX - x[vertex];
      const toY = pointY - y[vertex];
      const along = clamp((toX * runX + toY * runY) / (runX ** 2 + runY ** 2 || 1), 0, 1);
      const squared = (toX - along * runX) ** 2 + (toY - along * runY) ** 2;
      if (squared < least) {
        nearest = shape;
        least = squared;
      }
    }
  }
  return nearest;
}

/**
 * Returns an SVG path that outlines a shape.
 * @param {RowShapes} shapes
 * @param {number} shape
 */
export function outline({ starts, x, y }, shape) {
  const points = d3.range(starts[shape], starts[shape + 1]).map((vertex) => [x[vertex], y[vertex]]);
  return points.length === 1
    ? `M${points[0]}m-6,0a6,6 0 1 0 12,0a6,6 0 1 0 -12,0`
    : `M${points.join("L")}`;
}
