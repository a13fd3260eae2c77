/** Helpers for the page's elements. Text is only ever set as text, never as markup. */

const TOOLTIP_LINES = 24;
const TOOLTIP_TABLE_WIDTH = 200;

/** @param {string} id */
export function element(id) {
  return typed(id, HTMLElement);
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${type.name} '${id}'.`);
  }
  return found;
}

/**
 * Sets text only if it differs, so that a screen reader does not repeat it.
 * @param {string} id
 * @param {string} text
 */
export function setText(id, text) {
  if (element(id).textContent !== text) {
    element(id).textContent = text;
  }
}

/**
 * Makes table rows whose first cells are headings.
 * @param {string[][]} rows
 * @param {boolean} [allHeadings]
 */
export function tableRows(rows, allHeadings = false) {
  return rows.map((cells) => {
    const row = document.createElement("tr");
    cells.forEach((text, column) => {
      row.appendChild(
        document.createElement(allHeadings || column === 0 ? "th" : "td"),
      ).textContent = text;
    });
    return row;
  });
}

/**
 * Empties a table, gives it headings, and returns its body.
 * @param {string} id
 * @param {string[]} headings
 */
export function newTable(id, headings) {
  const table = typed(id, HTMLTableElement);
  table.replaceChildren();
  table.createTHead().append(...tableRows([headings], true));
  return d3.select(table.createTBody());
}

/**
 * Shows a table beside a point of the window.
 * @param {number} x
 * @param {number} y
 * @param {string[][]} rows the first is the heading
 */
export function showTooltip(x, y, rows) {
  const gap = 14;
  const tooltip = element("tooltip");
  // A long list goes on in further tables beside the first, as far as the window allows.
  const perTable = Math.max(5, Math.min(TOOLTIP_LINES, Math.floor(innerHeight / 22)));
  const room = perTable * Math.max(1, Math.floor(innerWidth / 2 / TOOLTIP_TABLE_WIDTH));
  // Hundreds of coordinates say little, so a list that cannot be whole stays short.
  const shown =
    rows.length > room
      ? [...rows.slice(0, perTable - 1), [`and ${rows.length - perTable + 1} more`, ""]]
      : rows;
  const tables = d3.range(0, shown.length, perTable).map((first) => {
    const table = document.createElement("table");
    table.createTHead().append(...tableRows(shown.slice(first, 1), true));
    table.createTBody().append(...tableRows(shown.slice(Math.max(1, first), first + perTable)));
    return table;
  });
  tooltip.replaceChildren(...tables);
  tooltip.hidden = false;
  tooltip.style.left = "0";
  const { width, height } = tooltip.getBoundingClientRect();
  tooltip.style.left = `${Math.max(0, x + gap + width < innerWidth ? x + gap : x - gap - width)}px`;
  tooltip.style.top = `${Math.max(0, Math.min(y + gap, innerHeight - height - gap))}px`;
}

export function hideTooltip() {
  element("tooltip").hidden = true;
}
