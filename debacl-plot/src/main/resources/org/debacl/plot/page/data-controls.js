/** @import { State } from "#state" */
import { keepValue } from "#address";
import { colorings } from "#colorings";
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
    element("axis-titles").hidden = true;
    return undefined;
  }
  const dataView = new DataView(state);
  const [viewMenu, coloring, ...columnMenus] = [
    "view",
    "coloring",
    "column-x",
    "column-y",
    "column-z",
  ].map((id) => typed(id, HTMLSelectElement));
  const titleBoxes = ["x", "y", "z"].map((axis) => typed(`title-${axis}`, HTMLInputElement));
  const choices = colorings(state);
  let latest = 0;
  let drawnCount = 0;

  const writeNote = () => {
    const notes = [
      drawnCount < model.rowCount &&
        `${count(drawnCount)} of ${counted(model.rowCount, model.noun)} are drawn; downloads hold all.`,
      coloring.value === "foreground" && "Gray rows lie below their cluster's node.",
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
      chosen.map(async (index, axis) => ({
        ...columns[index],
        name: titleBoxes[axis].value || columns[index].name,
        positions: await readFloats(`${name}-${index}`),
      })),
    );
    if (request === latest) {
      const [x, y, nearness] = d3.range(3).map(() => new Float32Array(starts[rows.length]));
      dataView.show({ shapes: { rows, starts, x, y, nearness }, columns: loaded, maxAspect });
      titleBoxes.forEach((box, axis) => {
        box.placeholder = columns[chosen[axis]]?.name ?? "";
        showControl(box, axis < chosen.length);
      });
      drawnCount = rows.length;
      writeNote();
    }
  };

  const offerColumns = () => {
    const { columns, dimension, maxAspect } = views[viewMenu.selectedIndex];
    columnMenus.forEach((menu, axis) => {
      const options = columns.map((column, index) => new Option(column.name, String(index)));
      menu.replaceChildren(...(axis === 2 ? [new Option("none", "")] : []), ...options);
      menu.value = axis < dimension ? String(axis) : "";
      showControl(menu, maxAspect > 0 && axis < columns.length);
    });
  };

  const showColoring = async () => {
    const index = coloring.selectedIndex;
    const loaded = await choices[index][2]();
    if (index === coloring.selectedIndex) {
      dataView.setColoring(loaded);
      writeNote();
    }
  };

  /** @param {HTMLInputElement[]} boxes whose titles were those of other columns */
  const changeColumns = (boxes) => {
    boxes.forEach((box) => (box.value = ""));
    dataView.plot.viewport.show([0, 1], [0, 1]);
    return showColumns();
  };

  viewMenu.append(...views.map((view) => new Option(VIEW_NAMES[view.name])));
  showControl(viewMenu, views.length > 1);
  viewMenu.addEventListener("change", () => {
    offerColumns();
    return changeColumns(titleBoxes);
  });
  columnMenus.forEach((menu, axis) =>
    menu.addEventListener("change", () => changeColumns([titleBoxes[axis]])),
  );
  titleBoxes.forEach((box) => box.addEventListener("input", showColumns));
  coloring.append(...choices.map(([key, name]) => new Option(name, key)));
  coloring.addEventListener("change", showColoring);
  keepValue(viewMenu);
  offerColumns();
  [...columnMenus, ...titleBoxes, coloring].forEach(keepValue);
  dataView.keepView();
  await showColoring();
  await showColumns();
  return dataView.plot;
}

/**
 * @param {HTMLElement} menu
 * @param {boolean} isShown
 */
function showControl(menu, isShown) {
  menu.closest("label")?.toggleAttribute("hidden", !isShown);
}
