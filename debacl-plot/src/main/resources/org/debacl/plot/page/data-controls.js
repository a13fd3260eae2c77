/** @import { State } from "#state" */
import { readFloats, readInts } from "#embedded-data";
import { DataView } from "#data-view";
import { element, setText, typed } from "#dom";
import { count, counted } from "#format";

const VIEW_NAMES = { graphs: "Curves", space: "Points" };

/**
 * Sets up the data view and the menus that choose what it shows.
 * @param {State} state
 */
export async function startDataView(state) {
  const { model } = state;
  const { views } = model.meta;
  if (views.length === 0) {
    element("data-card").hidden = true;
    return;
  }
  const dataView = new DataView(state);
  const [viewMenu, coloring, ...columnMenus] = [
    "view",
    "coloring",
    "column-x",
    "column-y",
    "column-z",
  ].map((id) => typed(id, HTMLSelectElement));
  let latest = 0;
  let drawnCount = 0;

  const writeNote = () => {
    const notes = [
      drawnCount < model.rowCount &&
        `${count(drawnCount)} of ${counted(model.rowCount, model.noun)} are drawn; downloads hold all.`,
      coloring.value === "density" && "Purple is sparse and yellow dense.",
      columnMenus[2].selectedIndex > 0 && "Drag to rotate.",
    ];
    setText("data-note", notes.filter(Boolean).join(" "));
  };

  const showColumns = async () => {
    const request = ++latest;
    const { name, columns, maxAspect } = views[viewMenu.selectedIndex];
    const chosen = columnMenus
      .filter((menu) => menu.value !== "")
      .map((menu) => Number(menu.value));
    const [rows, starts] = await Promise.all([
      readInts(`${name}-rows`),
      readInts(`${name}-starts`),
    ]);
    const loaded = await Promise.all(
      chosen.map(async (index) => ({
        ...columns[index],
        positions: await readFloats(`${name}-${index}`),
      })),
    );
    if (request === latest) {
      const [x, y, nearness] = d3.range(3).map(() => new Float32Array(starts[rows.length]));
      dataView.show({ shapes: { rows, starts, x, y, nearness }, columns: loaded, maxAspect });
      drawnCount = rows.length;
      writeNote();
    }
  };

  const showView = () => {
    const { columns, dimension, maxAspect } = views[viewMenu.selectedIndex];
    columnMenus.forEach((menu, axis) => {
      const options = columns.map((column, index) => new Option(column.name, String(index)));
      menu.replaceChildren(...(axis === 2 ? [new Option("none", "")] : []), ...options);
      menu.value = axis < dimension ? String(axis) : "";
      showControl(menu, maxAspect > 0 && axis < columns.length);
    });
    return showColumns();
  };

  viewMenu.append(...views.map((view) => new Option(VIEW_NAMES[view.name])));
  showControl(viewMenu, views.length > 1);
  viewMenu.addEventListener("change", showView);
  columnMenus.forEach((menu) => menu.addEventListener("change", showColumns));
  coloring.addEventListener("change", () => {
    dataView.setByDensity(coloring.value === "density");
    writeNote();
  });
  coloring.selectedIndex = 0;
  await showView();
}

/**
 * @param {HTMLElement} menu
 * @param {boolean} isShown
 */
function showControl(menu, isShown) {
  menu.closest("label")?.toggleAttribute("hidden", !isShown);
}
