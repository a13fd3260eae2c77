/** @import { State } from "#state" */
import { keep, keepValue } from "#address";
import { element, newTable, setText, typed } from "#dom";
import { count, counted } from "#format";
import { rowFields } from "#row-fields";

const PAGE_ROWS = 50;
const MAX_FIELDS = 200;

/**
 * Returns what fills in the table of the selected rows, or of the cluster in focus.
 * @param {State} state
 * @param {() => void} refresh
 */
export function startRowsPanel(state, refresh) {
  const { model } = state;
  const search = typed("search", HTMLInputElement);
  let order = { sort: "Mass α", falling: "true" };
  let limit = PAGE_ROWS;
  search.placeholder = model.names ? `Search ${model.names.meta.name}` : "Search a label or a row";
  search.addEventListener("input", refresh);
  element("more-rows").addEventListener("click", () => {
    limit += 2 * PAGE_ROWS;
    refresh();
  });
  element("rows-table").addEventListener("pointerleave", () =>
    state.events.call("row", undefined, -1),
  );
  state.events.on("selection.rows focus.rows", () => (limit = PAGE_ROWS));
  keepValue(search);
  keep(
    () => order,
    (choices) => (order = choices),
  );

  return async () => {
    const { selection, focusedCluster } = state;
    const fields = (await rowFields(state)).slice(0, MAX_FIELDS);
    const sorted = fields.find(({ name }) => name === order.sort) ?? fields[0];
    const matches = matcher(state, search.value.trim().toLowerCase());
    const rows = model.ranks
      .map((_, row) => row)
      .filter(
        (row) =>
          (focusedCluster < 0
            ? selection.label(row) >= 0
            : selection.label(row) === focusedCluster) && matches(row),
      );
    const shown = first(rows, limit, await sorted.keys(), order.falling === "true" ? -1 : 1);
    // In the order of rows, each block of cells is unpacked once.
    const cells = new Map();
    for (const row of d3.sort(shown)) {
      cells.set(row, await model.cells(row));
    }
    if (selection !== state.selection) {
      return;
    }
    const hadFocus = element("rows-table").contains(document.activeElement);
    const body = newTable(
      "rows-table",
      fields.map(() => ""),
    );
    d3.select(element("rows-table"))
      .selectAll("th")
      .data(fields)
      .classed("text", (field) => Boolean(field.isText))
      .attr("aria-sort", (field) =>
        field !== sorted ? null : order.falling === "true" ? "descending" : "ascending",
      )
      .append("button")
      .text((field) => field.name)
      .on("click", (_, field) => {
        order = {
          sort: field.name,
          falling: String(
            field === sorted ? order.falling !== "true" : field.name.startsWith("Outlier"),
          ),
        };
        refresh();
      })
      .filter((field) => hadFocus && field === sorted)
      .node()
      ?.focus();
    for (const row of shown) {
      body
        .append("tr")
        .on("pointerenter", () => state.events.call("row", undefined, row))
        .selectAll("td")
        .data(fields)
        .join("td")
        .classed("text", (field) => Boolean(field.isText))
        .attr("title", (field) => (field.isText ? field.text(row, cells.get(row)) : null))
        .text((field) => field.text(row, cells.get(row)));
    }
    const scope =
      focusedCluster < 0 ? "in all clusters" : `in cluster ${state.nameOf(focusedCluster)}`;
    setText(
      "rows-note",
      `${count(shown.length)} of ${counted(rows.length, model.noun)} ${scope}. Click a heading to sort, or a cluster to see it alone.`,
    );
    element("more-rows").hidden = shown.length === rows.length;
  };
}

/**
 * Finds text in a row's name or, without names, among its labels or as its number.
 * @param {State} state whose variables are loaded
 * @param {string} text in lower case
 * @returns {(row: number) => boolean}
 */
function matcher({ model }, text) {
  const { names } = model;
  if (text === "") {
    return () => true;
  }
  if (names) {
    return (row) => names.text(row).toLowerCase().includes(text);
  }
  const labelled = model.variables.filter(({ meta }) => meta.type === "labels");
  const found = labelled.map(({ meta }) =>
    meta.labels.map((label) => label.toLowerCase().includes(text)),
  );
  const numbered = model.leftOut.includes(Number(text))
    ? -1
    : Number(text) - d3.bisectLeft(model.leftOut, Number(text));
  return (row) =>
    row === numbered || labelled.some(({ codes }, column) => found[column][codes[row]]);
}

/**
 * Returns the first rows in an order, without sorting the rest. Numbers come before text.
 * @param {Int32Array} rows
 * @param {number} limit
 * @param {(row: number) => number | string} key
 * @param {number} sign -1 for a falling order
 */
function first(rows, limit, key, sign) {
  const kind = (/** @type {number | string} */ value) =>
    typeof value === "string" ? 1 : Number.isNaN(value) ? 2 : 0;
  /** @type {(a: [number, number | string], b: [number, number | string]) => number} */
  const compare = (a, b) =>
    kind(a[1]) - kind(b[1]) || sign * (a[1] < b[1] ? -1 : a[1] > b[1] ? 1 : 0) || a[0] - b[0];
  /** @type {[number, number | string][]} */
  let best = [];
  let last;
  for (const row of rows) {
    /** @type {[number, number | string]} */
    const entry = [row, key(row)];
    if ((!last || compare(entry, last) < 0) && best.push(entry) === 2 * limit) {
      best = best.sort(compare).slice(0, limit);
      last = best[limit - 1];
    }
  }
  return best
    .sort(compare)
    .slice(0, limit)
    .map(([row]) => row);
}
