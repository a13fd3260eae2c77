/** Helpers for the page's elements. Text is only ever set as text, never as markup. */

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
 * Shows a table beside a point of the window.
 * @param {number} x
 * @param {number} y
 * @param {string[][]} rows the first is the heading
 */
export function showTooltip(x, y, rows) {
  const gap = 14;
  const tooltip = element("tooltip");
  const table = document.createElement("table");
  table.createTHead().append(...tableRows(rows.slice(0, 1), true));
  table.createTBody().append(...tableRows(rows.slice(1)));
  tooltip.replaceChildren(table);
  tooltip.hidden = false;
  tooltip.style.left = "0";
  const { width, height } = tooltip.getBoundingClientRect();
  tooltip.style.left = `${Math.max(0, x + gap + width < innerWidth ? x + gap : x - gap - width)}px`;
  tooltip.style.top = `${Math.max(0, Math.min(y + gap, innerHeight - height - gap))}px`;
}

export function hideTooltip() {
  element("tooltip").hidden = true;
}
