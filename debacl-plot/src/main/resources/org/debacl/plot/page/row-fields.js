/** @import { Model } from "#model" */
/** @import { State } from "#state" */
/** @import { Variable } from "#variable" */
import { score, share } from "#format";

/**
 * One thing that the table and the tooltips say of a row.
 * @typedef {object} Field
 * @property {string} name
 * @property {(row: number, cells: string[]) => string} text
 * @property {() => Promise<(row: number) => number | string>} keys for sorting; NaN sorts last
 * @property {boolean} [isText]
 */

/**
 * Returns the row's name, what the fit says of it, and then its own columns, the fitted ones last.
 * @param {State} state
 * @returns {Promise<Field[]>}
 */
export async function rowFields(state) {
  const { model, selection, prunedTree } = state;
  const { header } = model.meta.cells;
  const isWhole = model.sample.length === model.rowCount;
  const variables = model.variables.filter(
    ({ meta }) =>
      meta.type !== "numbers" ||
      (isWhole && !header.includes(meta.name) && (!meta.fitted || model.meta.curves)),
  );
  const [scores] = await Promise.all([model.scores(), ...variables.map((each) => each.load())]);
  const fitted = new Set(
    model.variables.filter(({ meta }) => meta.fitted).map(({ meta }) => meta.name),
  );
  const distinct = variables.filter(
    (variable) => variables.find(({ meta }) => meta.name === variable.meta.name) === variable,
  );
  const columns = d3
    .range(model.meta.curves ? 0 : header.length)
    .filter((column) => !distinct.some(({ meta }) => meta.name === header[column]));
  const ofFit = state.mode === "fitted" ? "" : " as fitted";
  const clusterText = (/** @type {number} */ cluster) =>
    cluster < 0 ? "none" : state.nameOf(cluster);
  const branchOf = (/** @type {number} */ row) => prunedTree.branchOf(model.nodes[row]);
  return [
    numeric(
      "Row",
      (row) => row,
      (row) => String(model.sourceRow(row)),
    ),
    ...distinct.filter((variable) => variable === model.names).map(ofVariable),
    numeric("Cluster", selection.label, clusterText),
    ...(scores
      ? [
          numeric(`Strength${ofFit}`, (row) => scores.strength[row], score),
          numeric(
            `Runner-up${ofFit}`,
            (row) => scores.runnerUp[row],
            (other) => (other < 0 ? "none" : String(other)),
          ),
          numeric(`Outlier${ofFit}`, (row) => scores.outlier[row], score),
        ]
      : []),
    numeric(
      "Node",
      (row) => branchOf(row)?.node ?? NaN,
      (node) => (node >= 0 ? state.idOf(node) : "none"),
    ),
    numeric("Mass α", (row) => model.mass(row), share),
    ...distinct.filter((variable) => variable !== model.names).map(ofVariable),
    ...d3
      .sort(columns, (column) => fitted.has(header[column]))
      .map((column) => ofCells(model, column)),
  ];
}

/**
 * @param {string} name
 * @param {(row: number) => number} value
 * @param {(value: number) => string} format
 * @returns {Field}
 */
function numeric(name, value, format) {
  return { name, text: (row) => format(value(row)), keys: () => Promise.resolve(value) };
}

/**
 * @param {Variable} variable
 * @returns {Field}
 */
function ofVariable(variable) {
  const { name, type } = variable.meta;
  /** @type {Record<typeof type, (row: number) => number | string>} */
  const keys = {
    numbers: (row) => variable.number(row),
    labels: (row) => (variable.codes[row] < 0 ? NaN : variable.codes[row]),
    names: (row) => sortKey(variable.names[row]),
  };
  return {
    name,
    text: (row) => variable.text(row),
    keys: () => Promise.resolve(keys[type]),
    isText: type !== "numbers",
  };
}

/** @type {{ column: number, keys: (number | string)[] } | undefined} */
let lastRead;

/**
 * @param {Model} model
 * @param {number} column
 * @returns {Field}
 */
function ofCells(model, column) {
  const { header, rowsPerBlock } = model.meta.cells;
  const keys = async () => {
    if (lastRead?.column !== column) {
      const blocks = [];
      for (let block = 0; block * rowsPerBlock < model.rowCount; block++) {
        blocks.push((await model.cellBlock(block)).map((cells) => sortKey(cells[column])));
      }
      lastRead = { column, keys: blocks.flat() };
    }
    const all = lastRead.keys;
    return (/** @type {number} */ row) => all[row];
  };
  return { name: header[column], text: (_, cells) => cells[column], keys };
}

/** @param {string} text */
function sortKey(text) {
  const number = Number(text.replace(",", "."));
  return text.trim() === "" ? NaN : Number.isNaN(number) ? text.toLowerCase() : number;
}
