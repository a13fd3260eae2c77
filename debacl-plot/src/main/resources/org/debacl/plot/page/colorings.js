/** @import { Model } from "#model" */
/** @import { State } from "#state" */
/** @import { Variable } from "#variable" */
import { measurement } from "#format";

/**
 * What the colors of rows show.
 * @typedef {object} Coloring
 * @property {string[]} colors the first is the gray of rows without a value
 * @property {(row: number) => number} indexOf a place in the colors
 * @property {(row: number) => number} [layerOf] up to 255; by default the nearer row lies on top
 * @property {Legend} [legend]
 */

/** @typedef {{ title: string, entries: [color: string, text: string][] }} Legend */

const GRAY = "#c3c7cd";
const SHADES = d3.quantize(d3.interpolateViridis, 64);
const LEGEND_SHADES = 5;

/**
 * Returns the choices of the menu. Each has a key, a name, and loads what it needs.
 * @param {State} state
 * @returns {[string, string, () => Promise<Coloring>][]}
 */
export function colorings(state) {
  const { model } = state;
  const colors = [GRAY, ...model.meta.palette];
  const byCluster = (/** @type {"label" | "foreground"} */ part) =>
    Promise.resolve({
      colors,
      indexOf: (/** @type {number} */ row) => 1 + (state.slots[state.selection[part](row)] ?? -1),
    });
  /** @type {[string, string, () => Promise<Coloring>][]} */
  const choices = [
    ["cluster", "Cluster", () => byCluster("label")],
    ["foreground", "Foreground", () => byCluster("foreground")],
    ["density", "Density", () => Promise.resolve(shades("Mass α", (row) => model.mass(row), 0, 1))],
  ];
  if (model.meta.scores) {
    choices.push(
      ["strength", "Strength", () => byScore(model, "strength")],
      ["outlier", "Outlier", () => byScore(model, "outlier")],
    );
  }
  const variables = model.variables.filter(({ meta }) => meta.type !== "names");
  for (const variable of d3.sort(variables, ({ meta }) => meta.fitted)) {
    const { name } = variable.meta;
    choices.push([`column ${name}`, name, async () => byVariable(await variable.load(), colors)]);
  }
  return choices;
}

/**
 * The doubtful and the odd rows are the bright ones, and lie on top.
 * @param {Model} model
 * @param {"strength" | "outlier"} name
 */
async function byScore(model, name) {
  const values = (await model.scores())?.[name] ?? [];
  return name === "strength"
    ? shades("Strength", (row) => values[row], 1, 0.5)
    : shades(
        "Outlier",
        (row) => values[row],
        1,
        Math.max(1.25, d3.quantile(model.sample, 0.995, (row) => values[row]) ?? 0),
      );
}

/**
 * @param {Variable} variable loaded
 * @param {string[]} colors
 * @returns {Coloring}
 */
function byVariable(variable, colors) {
  const { name, type, labels, low, high } = variable.meta;
  if (type === "numbers") {
    return shades(name, (row) => variable.number(row), low, high);
  }
  const indexOfCode = (/** @type {number} */ code) => 1 + (code % (colors.length - 1));
  return {
    colors,
    indexOf: (row) => (variable.codes[row] < 0 ? 0 : indexOfCode(variable.codes[row])),
    legend: {
      title: name,
      entries: labels.map((label, code) => [colors[indexOfCode(code)], label]),
    },
  };
}

/**
 * @param {string} title
 * @param {(row: number) => number} value
 * @param {number} dark the value of the first shade
 * @param {number} bright the value of the last shade
 * @returns {Coloring}
 */
function shades(title, value, dark, bright) {
  const scale = d3.scaleLinear([dark, bright], [0, SHADES.length - 1]).clamp(true);
  const indexOf = (/** @type {number} */ row) =>
    Number.isNaN(value(row)) ? 0 : 1 + Math.round(scale(value(row)));
  const steps = d3.sort(scale.ticks(LEGEND_SHADES), (step) => -step);
  return {
    colors: [GRAY, ...SHADES],
    indexOf,
    layerOf: indexOf,
    legend: {
      title,
      entries: steps.map((step) => [SHADES[Math.round(scale(step))], measurement(step)]),
    },
  };
}
