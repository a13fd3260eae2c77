/** @import { Model } from "#model" */
/** @import { ZoomablePlot } from "#zoomable-plot" */
import { element } from "#dom";
import { save } from "#downloads";

/** Pixels of the image for each one of the page. */
const RATIO = 2;
const MARGIN = 12;

/**
 * Lets the plots be saved side by side as one PNG.
 * @param {Model} model
 * @param {ZoomablePlot[]} plots
 */
export function startImageDialog(model, plots) {
  element("download-image").addEventListener("click", async () => {
    const canvas = document.createElement("canvas");
    canvas.width = RATIO * (MARGIN + d3.sum(plots, ({ root }) => root.clientWidth + MARGIN));
    canvas.height = RATIO * (2 * MARGIN + Math.max(...plots.map(({ root }) => root.clientHeight)));
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.fillStyle = "#fff";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.scale(RATIO, RATIO);
    context.translate(MARGIN, MARGIN);
    for (const plot of plots) {
      await drawPlot(plot, context);
      context.translate(plot.root.clientWidth + MARGIN, 0);
    }
    canvas.toBlob((blob) => blob && save(model, ".png", [blob], blob.type));
  });
}

/**
 * @param {ZoomablePlot} plot
 * @param {CanvasRenderingContext2D} context
 */
async function drawPlot(plot, context) {
  const [under, over] = await Promise.all(
    [plot.under, plot.over].map((svg) => toImage(svg.node(), plot.root)),
  );
  const { clientWidth, clientHeight } = plot.root;
  context.drawImage(under, 0, 0, clientWidth, clientHeight);
  plot.drawAt(RATIO, () => {
    const { left, top, width, height } = plot.area;
    context.drawImage(plot.canvas, left, top, width, height);
  });
  context.drawImage(over, 0, 0, clientWidth, clientHeight);
}

/**
 * Copies a layer with the page's styles, and without what only serves the pointer.
 * @param {SVGSVGElement | null} layer
 * @param {HTMLElement} root
 */
async function toImage(layer, { clientWidth, clientHeight }) {
  const svg = d3
    .create("svg")
    .attr("class", "plot")
    .attr("viewBox", `0 0 ${clientWidth} ${clientHeight}`)
    .attr("width", RATIO * clientWidth)
    .attr("height", RATIO * clientHeight);
  svg.append("style").text(document.querySelector("style")?.textContent ?? "");
  svg
    .append("g")
    .node()
    ?.append(...[...(layer?.children ?? [])].map((child) => child.cloneNode(true)));
  svg.selectAll("#cut:not(.active), #cut rect, #cut text, .ring").remove();
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(
    // XML has no way to write most control characters, or half of a character.
    new XMLSerializer()
      .serializeToString(/** @type {Node} */ (svg.node()))
      .replace(/[\p{Cc}\p{Cs}]/gu, " "),
  )}`;
  await image.decode();
  return image;
}
