/** @import { Model } from "#model" */
/** @import { Selection } from "#selection" */

/** CSV files, written as `debacl cluster` writes them. */

const LINES_PER_PART = 10000;

/**
 * A line for every row of the source.
 * @param {Model} model
 * @param {Selection} selection
 */
export function labelsCsv(model, selection) {
  const parts = [`${model.meta.csv.labelColumns.join(",")}\n`];
  const sourceCount = model.rowCount + model.leftOut.length;
  let skipped = 0;
  for (let first = 0; first < sourceCount; first += LINES_PER_PART) {
    const lines = [];
    for (let source = first; source < Math.min(sourceCount, first + LINES_PER_PART); source++) {
      const isLeftOut = model.leftOut[skipped] === source;
      lines.push(
        isLeftOut
          ? `${source},,,,\n`
          : `${source},${labelCells(model, selection, source - skipped)}\n`,
      );
      skipped += isLeftOut ? 1 : 0;
    }
    parts.push(lines.join(""));
  }
  return parts;
}

/**
 * The rows of all clusters with their own cells, as `--append` writes them; a line per vertex for curves.
 * @param {Model} model
 * @param {Selection} selection
 */
export async function selectedRowsCsv(model, selection) {
  const { header, rowsPerBlock } = model.meta.cells;
  const escape = escaper(model.meta.csv);
  const parts = [`${model.meta.csv.rowColumns.map(escape).join(",")}\n`];
  let skipped = 0;
  for (let first = 0; first < model.rowCount; first += rowsPerBlock) {
    const block = await model.cellBlock(first / rowsPerBlock);
    const lines = [];
    for (let row = first; row < Math.min(model.rowCount, first + rowsPerBlock); row++) {
      while (model.leftOut[skipped] <= row + skipped) {
        skipped++;
      }
      if (selection.label(row) >= 0) {
        const label = `${row + skipped},${labelCells(model, selection, row)}\n`;
        const cells = block[row - first]?.map(escape) ?? [];
        for (const line of cells.length > header.length
          ? vertexLines(cells, header.length - 1)
          : [cells]) {
          lines.push([...line, label].join(","));
        }
      }
    }
    parts.push(lines.join(""));
  }
  return parts;
}

/**
 * Downloads a file that is named after the page.
 * @param {Model} model
 * @param {string} ending of the file's name
 * @param {BlobPart[]} parts
 */
export function save(model, ending, parts, type = "text/csv") {
  const stem = model.meta.title
    .replace(/\.\w{1,4}$/, "")
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type }));
  link.download = `${stem || "debacl"}${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {string[]} cells an id, then all coordinates
 * @param {number} dimension
 */
function vertexLines(cells, dimension) {
  return d3
    .range(1, cells.length, dimension)
    .map((start) => [cells[0], ...cells.slice(start, start + dimension)]);
}

/**
 * @param {Model} model
 * @param {Selection} selection
 * @param {number} row
 */
function labelCells(model, { label, foreground, reportedIds }, row) {
  const reported = reportedIds[model.nodes[row]] ?? -1;
  return `${label(row)},${foreground(row) >= 0},${reported},${plainShare(model.mass(row))}`;
}

/**
 * Twelve significant digits without an exponent, rounded as the command rounds them.
 * @param {number} share from 0 to 1
 */
function plainShare(share) {
  let scale = 1e12;
  let decimals = 12;
  while (share * scale < 1e11 && decimals < 22) {
    scale *= 10;
    decimals++;
  }
  const digits = Math.floor(share * scale + 0.5);
  return digits === 0
    ? "0"
    : digits >= scale
      ? "1"
      : `0.${String(digits).padStart(decimals, "0").replace(/0+$/, "")}`;
}

/**
 * Returns the function that keeps a user's text in one cell, and out of a spreadsheet's formulas.
 * @param {Meta["csv"]} csv
 */
function escaper(csv) {
  const formula = new RegExp(csv.formula, "iu");
  const needsQuotes = new RegExp(csv.needsQuotes);
  return (/** @type {string} */ cell) => {
    const text = formula.test(cell) ? `'${cell}` : cell;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
}
