import { keepNumbers, updateAddress } from "#address";
import { element } from "#dom";
import { Viewport } from "#viewport";

/** @typedef {d3.Selection<SVGSVGElement, unknown, null, undefined>} Svg */

const ZOOM_STEP = 1.6;
const PAN_STEP = 0.1;
const MOTION_MILLISECONDS = 350;

/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A plot that pans and zooms: a canvas for its many shapes, between SVG for axes and for outlines. */
export class ZoomablePlot {
  viewport = new Viewport();
  /** @type {Rectangle} the canvas within the plot */
  area = { left: 0, top: 0, width: 1, height: 1 };
  /** @type {((dx: number, dy: number) => void) | undefined} takes plain drags instead of panning */
  onDrag;
  /** The room at the right that a legend takes. */
  legendWidth = 0;
  #redraw;
  /** @type {number | undefined} */
  #ratio;
  #reset;

  /**
   * @param {string} id
   * @param {() => void} redraw
   */
  constructor(id, redraw) {
    this.#redraw = redraw;
    this.root = element(id);
    const root = d3.select(this.root);
    /** @type {Svg} */
    this.under = root.append("svg").attr("aria-hidden", "true");
    this.canvas = this.root.appendChild(document.createElement("canvas"));
    /** @type {Svg} */
    this.over = root.append("svg");
    // A canvas in main memory is quicker at many thin lines, and takes pixels without a copy.
    this.context = /** @type {CanvasRenderingContext2D} */ (
      this.canvas.getContext("2d", { willReadFrequently: true })
    );
    const buttons = d3.select(element(`${id}-zoom`));
    buttons
      .append("button")
      .text("−")
      .attr("aria-label", "Zoom out")
      .on("click", () => this.#zoom(1 / ZOOM_STEP));
    buttons
      .append("button")
      .text("+")
      .attr("aria-label", "Zoom in")
      .on("click", () => this.#zoom(ZOOM_STEP));
    this.#reset = buttons
      .append("button")
      .text("Reset")
      .attr("aria-label", "Reset zoom")
      .on("click", () => this.glideTo([0, 1], [0, 1]));
    this.#listen();
    new ResizeObserver(redraw).observe(this.root);
  }

  /** The canvas's pixels for each one of the page. */
  get ratio() {
    return this.#ratio ?? devicePixelRatio;
  }

  /**
   * Draws at another resolution for as long as something uses the canvas.
   * @param {number} ratio
   * @param {() => void} use
   */
  drawAt(ratio, use) {
    this.#ratio = ratio;
    this.#redraw();
    use();
    this.#ratio = undefined;
    this.#redraw();
  }

  /** Keeps the zoom in the page's address. */
  keepZoom() {
    const { viewport } = this;
    keepNumbers(
      `${this.root.id}-zoom`,
      () => [...viewport.x, ...viewport.y],
      (edges) => viewport.show(edges.slice(0, 2), edges.slice(2)),
    );
  }

  #listen() {
    let previous = d3.zoomIdentity;
    /** @type {d3.ZoomBehavior<HTMLElement, unknown>} */
    const zoom = d3.zoom();
    zoom
      .clickDistance(4)
      .on("zoom", (/** @type {d3.D3ZoomEvent<HTMLElement, unknown>} */ event) => {
        const { transform } = event;
        const factor = transform.k / previous.k;
        const [dx, dy] = [transform.x - factor * previous.x, transform.y - factor * previous.y];
        previous = transform;
        const { left, top, width, height } = this.area;
        if (factor === 1 && this.onDrag && !event.sourceEvent?.shiftKey) {
          this.onDrag(dx, dy);
        } else {
          this.viewport.move(
            factor,
            (dx + (factor - 1) * left) / width,
            -(dy + (factor - 1) * (top + height)) / height,
          );
        }
        this.#redraw();
      });
    d3.select(this.root).call(zoom).on("dblclick.zoom", null);
  }

  /**
   * Listens to keys in the plot. Those that the handler leaves alone pan and zoom.
   * @param {(event: KeyboardEvent) => boolean} handler returns whether it used the key
   */
  onKey(handler) {
    this.root.addEventListener("keydown", (event) => {
      const isOurs =
        event.target === this.root && !event.ctrlKey && !event.metaKey && !event.altKey;
      if (isOurs && (handler(event) || this.#handleKey(event.key))) {
        event.preventDefault();
      }
    });
  }

  /** @param {string} key */
  #handleKey(key) {
    const arrow = ARROWS[key];
    if (arrow) {
      this.viewport.move(1, -arrow[0] * PAN_STEP, -arrow[1] * PAN_STEP);
      this.#redraw();
    } else if (key === "+" || key === "=" || key === "-") {
      this.#zoom(key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    } else if (key === "0") {
      this.glideTo([0, 1], [0, 1]);
    } else {
      return false;
    }
    return true;
  }

  /** @param {number} factor */
  #zoom(factor) {
    this.viewport.move(factor, (1 - factor) / 2, (1 - factor) / 2);
    this.#redraw();
  }

  /**
   * Moves the viewport smoothly.
   * @param {number[]} x
   * @param {number[]} y
   * @param {(progress: number) => void} [alongside] another change that keeps step
   * @param {string} [name] a glide interrupts only those of its own name
   */
  glideTo(x, y, alongside, name = "zoom") {
    const between = d3.interpolateArray([this.viewport.x, this.viewport.y], [x, y]);
    const step = (/** @type {number} */ progress) => {
      const [nowX, nowY] = between(progress);
      this.viewport.show(nowX, nowY);
      alongside?.(progress);
      this.#redraw();
    };
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
      step(1);
    } else {
      d3.select(this.root)
        .transition(name)
        .duration(MOTION_MILLISECONDS)
        .tween(name, () => step);
    }
  }

  /**
   * Starts a drawing: empties the axes and the canvas, and fits the canvas within margins.
   * @param {{ left: number, right: number, top: number, bottom: number }} margins
   */
  clear({ left, right, top, bottom }) {
    const width = Math.max(1, this.root.clientWidth - left - right - this.legendWidth);
    const height = Math.max(1, this.root.clientHeight - top - bottom);
    this.area = { left, top, width, height };
    const [columns, rows] = [width, height].map((length) => Math.ceil(length * this.ratio));
    if (this.canvas.width !== columns || this.canvas.height !== rows) {
      Object.assign(this.canvas, { width: columns, height: rows });
    }
    this.canvas.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    this.context.setTransform(columns / width, 0, 0, rows / height, 0, 0);
    this.context.clearRect(0, 0, width, height);
    this.under.selectChildren().remove();
    this.#reset.property("disabled", this.viewport.isWhole);
    updateAddress();
  }

  /**
   * Returns the pixel of the canvas for a horizontal position.
   * @param {number} position
   */
  x(position) {
    const [low, high] = this.viewport.x;
    return ((position - low) / (high - low)) * this.area.width;
  }

  /**
   * Returns the pixel of the canvas for a vertical position.
   * @param {number} position
   */
  y(position) {
    const [low, high] = this.viewport.y;
    return ((high - position) / (high - low)) * this.area.height;
  }

  /** @param {MouseEvent} event */
  pointer(event) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }
}
