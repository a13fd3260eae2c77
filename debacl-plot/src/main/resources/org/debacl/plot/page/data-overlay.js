/** @import { Legend } from "#colorings" */
/** @import { State } from "#state" */
/** @import { ZoomablePlot } from "#zoomable-plot" */
import { LabelBoxes, textWidth } from "#axes";
import { count, shortened } from "#format";
import { outline } from "#row-shapes";
import { centralPlaces } from "#statistics";

const MAX_CLUSTERS = 200;
const MAX_LARGE_NAMES = 20;
const MAX_LEGEND_ENTRIES = 16;
const LINE_HEIGHT = 16;
const LONGEST_LABEL = 18;

/** What lies over the rows: each cluster's central curve and name, the legend, and an outline. */
export class DataOverlay {
  #plot;
  #svg;
  #curves;
  #names;
  #legend;

  /** @param {ZoomablePlot} plot */
  constructor(plot) {
    this.#plot = plot;
    this.#svg = plot.over.append("svg").attr("aria-hidden", "true");
    this.#curves = this.#svg.append("g");
    this.#names = this.#svg.append("g");
    this.ring = this.#svg.append("path").attr("class", "ring");
    this.#legend = plot.over.append("g").attr("id", "legend");
  }

  /**
   * @param {State} state
   * @param {RowShapes} shapes
   * @param {Legend | undefined} legend
   */
  draw(state, shapes, legend) {
    const { left, top, width, height } = this.#plot.area;
    this.#svg.attr("x", left).attr("y", top).attr("width", width).attr("height", height);
    const { starts, x, y } = shapes;
    const central = [
      ...centralPlaces(state.model, state.selection, shapes.rows).slice(0, MAX_CLUSTERS).entries(),
    ].filter(([, shape]) => shape >= 0);
    this.#curves
      .selectAll("path")
      .data(
        central
          .filter(([, shape]) => starts[shape + 1] - starts[shape] > 1)
          .flatMap(([cluster, shape]) =>
            [
              ["#fff", 5],
              [String(d3.rgb(state.colorOf(cluster)).darker()), 2.5],
            ].map(([color, thickness]) => ({ shape, color, thickness })),
          ),
      )
      .join("path")
      .attr("class", "central")
      .attr("d", ({ shape }) => outline(shapes, shape))
      .attr("stroke", ({ color }) => color)
      .attr("stroke-width", ({ thickness }) => thickness);
    const taken = new LabelBoxes();
    const names = central
      .map(([cluster, shape]) => ({
        text: state.nameOf(cluster),
        vertex: (starts[shape] + starts[shape + 1]) >> 1,
      }))
      .filter(
        ({ text, vertex }) =>
          Number.isFinite(x[vertex] + y[vertex]) && taken.take(text, x[vertex], y[vertex]),
      );
    this.#names
      .selectAll("text")
      .data(names)
      .join("text")
      .attr("class", central.length > MAX_LARGE_NAMES ? "id" : "id large")
      .attr("text-anchor", "middle")
      .attr("x", ({ vertex }) => x[vertex])
      .attr("y", ({ vertex }) => y[vertex])
      .text(({ text }) => text);
    this.#legend.selectChildren().remove();
    if (legend) {
      this.#drawLegend(legend);
    }
  }

  /** @param {Legend} legend */
  #drawLegend(legend) {
    const { clientWidth, clientHeight } = this.#plot.root;
    const lines = legendLines(legend, Math.floor(clientHeight / LINE_HEIGHT) - 3);
    this.#legend.attr(
      "transform",
      `translate(${clientWidth - legendWidth(legend) + 6},${LINE_HEIGHT})`,
    );
    lines.forEach(([color, text], line) => {
      if (color) {
        this.#legend
          .append("circle")
          .attr("cx", 5)
          .attr("cy", line * LINE_HEIGHT)
          .attr("r", 5)
          .attr("fill", color);
      }
      this.#legend
        .append("text")
        .attr("x", color ? 15 : 0)
        .attr("y", line * LINE_HEIGHT)
        .text(text);
    });
  }
}

/**
 * @param {Legend} legend
 * @param {number} room for this many entries
 */
function legendLines({ title, entries }, room) {
  const shown = entries.slice(0, Math.max(1, Math.min(room, MAX_LEGEND_ENTRIES)));
  const more =
    shown.length < entries.length ? [["", `${count(entries.length - shown.length)} more`]] : [];
  return [["", title], ...shown, ...more].map(([color, text]) => [
    color,
    shortened(text, LONGEST_LABEL),
  ]);
}

/**
 * Returns the room that a legend needs beside the plot.
 * @param {Legend | undefined} legend
 */
export function legendWidth(legend) {
  return legend
    ? 26 +
        Math.ceil(
          Math.max(...legendLines(legend, MAX_LEGEND_ENTRIES).map(([, text]) => textWidth(text))),
        )
    : 0;
}
