/** @import { Coloring } from "#colorings" */
/** @import { Column } from "#projection" */
/** @import { State } from "#state" */
import { keepNumbers } from "#address";
import { DataOverlay, legendWidth } from "#data-overlay";
import { hideTooltip, showTooltip } from "#dom";
import { rowFields } from "#row-fields";
import { drawShapes, shapeAt, outline } from "#row-shapes";
import { projectBox, projectPlane } from "#projection";
import { ARROWS, ZoomablePlot } from "#zoomable-plot";

/** @typedef {{ shapes: RowShapes, columns: Column[], maxAspect: number }} ShownData */

const DEPTH_LAYERS = 254;
const DEGREES_PER_PIXEL = 0.4;
const DEGREES_PER_KEY = 6;

/** The rows in the colors of the selection, and what the pointer and the keys do among them. */
export class DataView {
  #state;
  #plot = new ZoomablePlot("data", () => this.draw());
  #overlay = new DataOverlay(this.#plot);
  /** @type {ShownData | undefined} */
  #shown;
  #camera = { azimuth: -60, elevation: 25 };
  /** @type {Coloring | undefined} */
  #coloring;
  #current = -1;

  /** @param {State} state */
  constructor(state) {
    this.#state = state;
    state.events.on("selection.data", () => this.#paint());
    state.events.on("row.data", (/** @type {number} */ row) => {
      const shape = this.#shown?.shapes.rows.indexOf(row) ?? -1;
      this.#overlay.ring.attr(
        "d",
        this.#shown && shape >= 0 ? outline(this.#shown.shapes, shape) : null,
      );
    });
    const { root } = this.#plot;
    const shapeUnder = (/** @type {MouseEvent} */ event) =>
      this.#shown ? shapeAt(this.#shown.shapes, this.#plot.pointer(event)) : -1;
    root.addEventListener("pointermove", (event) =>
      this.#highlight(event.buttons === 0 ? shapeUnder(event) : -1, event),
    );
    root.addEventListener("pointerleave", () => this.#highlight(-1));
    root.addEventListener("blur", () => this.#highlight(-1));
    root.addEventListener("click", (event) => {
      // A tap is how a finger points, so it shows the row and leaves the selection alone.
      if (!(event instanceof PointerEvent && event.pointerType === "touch")) {
        this.#pick(shapeUnder(event), event.shiftKey);
      }
      this.#highlight(shapeUnder(event), event);
    });
    this.#plot.onKey((event) => this.#handleKey(event));
  }

  /** @param {ShownData} shown */
  show(shown) {
    this.#shown = shown;
    this.#plot.onDrag =
      shown.columns.length === 3
        ? (dx, dy) => this.#rotate(dx * DEGREES_PER_PIXEL, dy * DEGREES_PER_PIXEL)
        : undefined;
    this.draw();
  }

  get plot() {
    return this.#plot;
  }

  /** Keeps the zoom and the camera in the page's address. */
  keepView() {
    this.#plot.keepZoom();
    keepNumbers(
      "camera",
      () => Object.values(this.#camera),
      ([azimuth, elevation]) => (this.#camera = { azimuth, elevation }),
    );
    this.draw();
  }

  /** @param {Coloring} coloring */
  setColoring(coloring) {
    this.#coloring = coloring;
    this.#plot.legendWidth = legendWidth(coloring.legend);
    this.draw();
  }

  draw() {
    if (!this.#shown) {
      return;
    }
    const { shapes, columns, maxAspect } = this.#shown;
    if (columns.length === 3) {
      projectBox(this.#plot, columns, maxAspect, shapes, this.#camera);
    } else {
      projectPlane(this.#plot, columns, maxAspect, shapes);
    }
    this.#paint();
  }

  /** Colors the shapes where they are. */
  #paint() {
    if (!this.#shown || !this.#coloring) {
      return;
    }
    const { shapes } = this.#shown;
    const { colors, indexOf, layerOf, legend } = this.#coloring;
    const layers = new Uint8Array(shapes.rows.length);
    const colorIndices = new Uint16Array(shapes.rows.length);
    // Gray never hides a color.
    shapes.rows.forEach((row, shape) => {
      colorIndices[shape] = indexOf(row);
      if (colorIndices[shape] > 0) {
        const nearness = shapes.nearness[(shapes.starts[shape] + shapes.starts[shape + 1]) >> 1];
        layers[shape] = layerOf ? layerOf(row) : 1 + DEPTH_LAYERS * nearness;
      }
    });
    drawShapes(this.#plot, shapes, layers, colorIndices, colors);
    this.#overlay.draw(this.#state, shapes, legend);
    this.#highlight(-1);
  }

  /**
   * @param {number} right degrees
   * @param {number} down degrees
   */
  #rotate(right, down) {
    const { azimuth, elevation } = this.#camera;
    this.#camera = {
      azimuth: azimuth - right,
      elevation: Math.max(-90, Math.min(90, elevation + down)),
    };
  }

  /** @param {KeyboardEvent} event */
  #handleKey({ key, shiftKey }) {
    const arrow = ARROWS[key];
    const step = { n: 1, p: -1 }[key.toLowerCase()];
    const shapeCount = this.#shown?.shapes.rows.length ?? 0;
    if (arrow && !shiftKey && this.#plot.onDrag) {
      this.#rotate(arrow[0] * DEGREES_PER_KEY, -arrow[1] * DEGREES_PER_KEY);
      this.draw();
    } else if (step) {
      this.#highlight(
        (Math.max(this.#current, step < 0 ? 0 : -1) + step + shapeCount) % shapeCount,
      );
    } else if (key === "Enter" || key === " ") {
      const shape = this.#current;
      this.#pick(shape, key === " ");
      this.#highlight(shape);
    } else if (key === "Escape") {
      this.#highlight(-1);
    } else {
      return false;
    }
    return true;
  }

  /**
   * @param {number} shape -1 for none
   * @param {boolean} toggles
   */
  #pick(shape, toggles) {
    const { prunedTree, model } = this.#state;
    const branch =
      shape >= 0 && this.#shown && prunedTree.branchOf(model.nodes[this.#shown.shapes.rows[shape]]);
    if (branch) {
      this.#state.pick(branch, toggles);
    }
  }

  /**
   * Outlines a shape and its branch, and shows its row.
   * @param {number} shape -1 for none
   * @param {MouseEvent} [event] says where; by default beside the shape
   */
  async #highlight(shape, event) {
    const wasShown = this.#current >= 0;
    this.#current = shape;
    this.#plot.root.style.cursor = shape >= 0 ? "pointer" : this.#plot.onDrag ? "grab" : "";
    if (shape < 0 || !this.#shown) {
      if (wasShown) {
        this.#overlay.ring.attr("d", null);
        this.#state.setHover(-1);
        hideTooltip();
      }
      return;
    }
    const { shapes } = this.#shown;
    this.#overlay.ring.attr("d", outline(shapes, shape));
    this.#state.setHover(this.#state.model.nodes[shapes.rows[shape]]);
    const lines = await describeRow(this.#state, shapes.rows[shape]);
    if (this.#current === shape && lines.length > 0) {
      const { left, top } = this.#plot.canvas.getBoundingClientRect();
      const vertex = shapes.starts[shape];
      showTooltip(
        event?.clientX ?? left + shapes.x[vertex],
        event?.clientY ?? top + shapes.y[vertex],
        lines,
      );
    }
  }
}

/**
 * @param {State} state
 * @param {number} row
 */
async function describeRow(state, row) {
  const { selection } = state;
  const [fields, cells] = await Promise.all([rowFields(state), state.model.cells(row)]);
  // The fields of a selection that has since changed would name clusters that are gone.
  return selection === state.selection
    ? fields.map(({ name, text }) => [name, text(row, cells)])
    : [];
}
