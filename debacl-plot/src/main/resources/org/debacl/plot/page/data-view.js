/** @import { Column } from "#projection" */
/** @import { State } from "#state" */
import { hideTooltip, showTooltip } from "#dom";
import { share } from "#format";
import { drawMarks, markAt, outline } from "#marks";
import { projectBox, projectPlane } from "#projection";
import { ARROWS, Surface } from "#surface";

/** @typedef {{ marks: Marks, columns: Column[], maxAspect: number }} Scene */

const BACKGROUND = "#c3c7cd";
const SHADES = d3.quantize(d3.interpolateViridis, 64);
const DEPTH_LAYERS = 254;
const DEGREES_PER_PIXEL = 0.4;
const DEGREES_PER_KEY = 6;
const TOOLTIP_CELLS = 10;

/** The rows in the colors of the selection, and what the pointer and the keys do among them. */
export class DataView {
  #state;
  #surface = new Surface("data", () => this.draw());
  #overlay = this.#surface.over.append("svg").attr("aria-hidden", "true");
  #ring = this.#overlay.append("path").attr("class", "ring");
  /** @type {Scene | undefined} */
  #scene;
  #camera = { azimuth: -60, elevation: 25 };
  #byDensity = false;
  #current = -1;

  /** @param {State} state */
  constructor(state) {
    this.#state = state;
    state.events.on("selection.data", () => this.#paint());
    const { root } = this.#surface;
    const markUnder = (/** @type {MouseEvent} */ event) =>
      this.#scene ? markAt(this.#scene.marks, this.#surface.pointer(event)) : -1;
    root.addEventListener("pointermove", (event) =>
      this.#attend(event.buttons === 0 ? markUnder(event) : -1, event),
    );
    root.addEventListener("pointerleave", () => this.#attend(-1));
    root.addEventListener("blur", () => this.#attend(-1));
    root.addEventListener("click", (event) => {
      // A tap is how a finger points, so it shows the row and leaves the selection alone.
      if (!(event instanceof PointerEvent && event.pointerType === "touch")) {
        this.#pick(markUnder(event), event.shiftKey);
      }
      this.#attend(markUnder(event), event);
    });
    this.#surface.onKey((event) => this.#handleKey(event));
  }

  /** @param {Scene} scene */
  show(scene) {
    this.#scene = scene;
    this.#surface.viewport.show([0, 1], [0, 1]);
    this.#surface.onDrag =
      scene.columns.length === 3
        ? (dx, dy) => this.#rotate(dx * DEGREES_PER_PIXEL, dy * DEGREES_PER_PIXEL)
        : undefined;
    this.draw();
  }

  /** @param {boolean} byDensity */
  setByDensity(byDensity) {
    this.#byDensity = byDensity;
    this.draw();
  }

  draw() {
    if (!this.#scene) {
      return;
    }
    const { marks, columns, maxAspect } = this.#scene;
    if (columns.length === 3) {
      projectBox(this.#surface, columns, maxAspect, marks, this.#camera);
    } else {
      projectPlane(this.#surface, columns, maxAspect, marks);
    }
    const { left, top, width, height } = this.#surface.area;
    this.#overlay.attr("x", left).attr("y", top).attr("width", width).attr("height", height);
    this.#paint();
  }

  /** Colors the marks where they are. */
  #paint() {
    if (!this.#scene) {
      return;
    }
    const { marks } = this.#scene;
    const { model, selection, slots } = this.#state;
    const layers = new Uint8Array(marks.rows.length);
    const inks = new Uint16Array(marks.rows.length);
    // Background never hides a cluster, and neither does sparse data hide dense.
    marks.rows.forEach((row, mark) => {
      const cluster = selection.foreground(row);
      if (this.#byDensity) {
        layers[mark] = inks[mark] = Math.min(SHADES.length - 1, model.mass(row) * SHADES.length);
      } else if (cluster >= 0) {
        layers[mark] =
          1 + DEPTH_LAYERS * marks.nearness[(marks.starts[mark] + marks.starts[mark + 1]) >> 1];
        inks[mark] = 1 + slots[cluster];
      }
    });
    drawMarks(
      this.#surface,
      marks,
      layers,
      inks,
      this.#byDensity ? SHADES : [BACKGROUND, ...model.meta.palette],
    );
    this.#attend(-1);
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
    const markCount = this.#scene?.marks.rows.length ?? 0;
    if (arrow && !shiftKey && this.#surface.onDrag) {
      this.#rotate(arrow[0] * DEGREES_PER_KEY, -arrow[1] * DEGREES_PER_KEY);
      this.draw();
    } else if (step) {
      this.#attend((Math.max(this.#current, step < 0 ? 0 : -1) + step + markCount) % markCount);
    } else if (key === "Enter" || key === " ") {
      const mark = this.#current;
      this.#pick(mark, key === " ");
      this.#attend(mark);
    } else if (key === "Escape") {
      this.#attend(-1);
    } else {
      return false;
    }
    return true;
  }

  /**
   * @param {number} mark -1 for none
   * @param {boolean} toggles
   */
  #pick(mark, toggles) {
    const { stop, model } = this.#state;
    const branch =
      mark >= 0 && this.#scene && stop.branchOf(model.nodes[this.#scene.marks.rows[mark]]);
    if (branch) {
      this.#state.pick(branch, toggles);
    }
  }

  /**
   * Outlines a mark and its branch, and shows its row.
   * @param {number} mark -1 for none
   * @param {MouseEvent} [event] says where; by default beside the mark
   */
  async #attend(mark, event) {
    const wasShown = this.#current >= 0;
    this.#current = mark;
    this.#surface.root.style.cursor = mark >= 0 ? "pointer" : this.#surface.onDrag ? "grab" : "";
    if (mark < 0 || !this.#scene) {
      if (wasShown) {
        this.#ring.attr("d", null);
        this.#state.setHover(-1);
        hideTooltip();
      }
      return;
    }
    const { marks } = this.#scene;
    this.#ring.attr("d", outline(marks, mark));
    this.#state.setHover(this.#state.model.nodes[marks.rows[mark]]);
    const lines = await describeRow(this.#state, marks.rows[mark]);
    if (this.#current === mark) {
      const { left, top } = this.#surface.canvas.getBoundingClientRect();
      const vertex = marks.starts[mark];
      showTooltip(
        event?.clientX ?? left + marks.x[vertex],
        event?.clientY ?? top + marks.y[vertex],
        lines,
      );
    }
  }
}

/**
 * @param {State} state
 * @param {number} row
 */
async function describeRow({ model, selection, stop }, row) {
  const { header, rowsPerBlock } = model.meta.cells;
  const cells = (await model.cellBlock(Math.floor(row / rowsPerBlock)))[row % rowsPerBlock];
  const label = selection.label(row);
  const cluster =
    selection.foreground(row) >= 0
      ? String(label)
      : label >= 0
        ? `${label} (background)`
        : "background";
  const shown = header.slice(0, model.meta.curves ? 1 : TOOLTIP_CELLS);
  return [
    ["Row", String(model.sourceRow(row))],
    ["Branch", String(stop.branchOf(model.nodes[row])?.node ?? "none")],
    ["Cluster", cluster],
    ["Mass α", share(model.mass(row))],
    ...shown.map((name, column) => [name, cells[column]]),
  ];
}
