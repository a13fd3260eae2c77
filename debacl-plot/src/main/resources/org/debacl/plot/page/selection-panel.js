/** @import { State } from "#state" */
import { element, setText, typed } from "#dom";
import { labelsCsv, save, selectedRowsCsv } from "#downloads";
import { count, counted, percent } from "#format";

const MAX_CHIPS = 100;
const NO_COMMAND =
  "No command gives this selection, because the model uses a component written in Java.";

/**
 * Sets up the summary of the selection, its downloads and its command.
 * @param {State} state
 */
export function startSelectionPanel(state) {
  const { model } = state;
  const { command, cells, totalWeight } = model.meta;
  const rowsButton = typed("download-rows", HTMLButtonElement);
  const copyButton = typed("copy", HTMLButtonElement);
  if (cells.tooLarge) {
    rowsButton.textContent = "↓ Row numbers";
    rowsButton.title =
      "The table is too large for a page. Add --append to the command to get its cells.";
  }
  element("download-labels").addEventListener("click", () =>
    save(model, "-labels.csv", labelsCsv(model, state.selection)),
  );
  rowsButton.addEventListener("click", async () =>
    save(model, "-rows.csv", await selectedRowsCsv(model, state.selection)),
  );
  copyButton.addEventListener("click", async () => {
    setText("copy", (await copyText(element("command"))) ? "Copied" : "Ctrl+C");
    setTimeout(() => setText("copy", "Copy"), 2000);
  });

  const update = () => {
    const { clusters, flags } = state.selection;
    const size = d3.sum(clusters, (cluster) => cluster.size);
    const rows = `${counted(size, model.noun)} (${percent(size / totalWeight)})`;
    setText(
      "selection-title",
      clusters.length === 0
        ? "Nothing selected"
        : `${counted(clusters.length, "cluster")} · ${rows}`,
    );
    rowsButton.disabled = size === 0;
    copyButton.disabled = !command.fit || !flags;
    // A word in a box of its own does not break at its hyphens.
    d3.select(element("command"))
      .selectAll("span")
      .data((copyButton.disabled ? NO_COMMAND : `${command.fit} ${flags}`).split(/(?<= )/))
      .join("span")
      .text(String);
    showChips(state);
    // A command too long for its box shows its end, which is the part that changes.
    requestAnimationFrame(() => element("command").scrollTo(0, state.mode === "fitted" ? 0 : 1e6));
  };
  state.events.on("selection.panel", update).on("focus.panel", () => markFocus(state));
  update();
}

/** @param {State} state */
function showChips(state) {
  const { clusters } = state.selection;
  const list = d3.select(element("clusters"));
  list.selectChildren().remove();
  clusters.slice(0, MAX_CHIPS).forEach(({ node, size }, cluster) => {
    const description = `Cluster ${state.nameOf(cluster)}: node ${state.idOf(node)}, ${counted(size, state.model.noun)}`;
    const chip = list.append(() => clusterChip(state, cluster));
    chip
      .attr("title", description)
      .attr("aria-label", description)
      .append("span")
      .text(count(size));
  });
  if (clusters.length > MAX_CHIPS) {
    list.append("span").text(`and ${count(clusters.length - MAX_CHIPS)} more`);
  }
  if (state.mode !== "fitted" && clusters.length > 0) {
    list
      .append("span")
      .attr("class", "remark")
      .text("Only the fit gives clusters to the rows outside these nodes.");
  }
  markFocus(state);
}

/** @param {State} state */
function markFocus({ focusedCluster }) {
  d3.select(element("clusters"))
    .selectAll("button")
    .attr("aria-pressed", (_, cluster) => cluster === focusedCluster);
}

/**
 * Makes a button with a cluster's color and name, which moves the focus to it or away.
 * @param {State} state
 * @param {number} cluster
 */
export function clusterChip(state, cluster) {
  const { node } = state.selection.clusters[cluster];
  const button = document.createElement("button");
  const chip = d3.select(button).attr("class", "chip");
  chip.append("i").style("background", state.colorOf(cluster));
  chip.append("b").text(state.nameOf(cluster));
  chip
    .on("click", () => state.setFocus(state.focus === node ? -1 : node))
    .on("pointerenter", () => state.setHover(node))
    .on("pointerleave", () => state.setHover(-1));
  return button;
}

/**
 * Copies an element's text or, where the browser refuses, selects it for the user to copy.
 * @param {HTMLElement} source
 */
async function copyText(source) {
  try {
    await navigator.clipboard.writeText(source.textContent ?? "");
    return true;
  } catch {
    getSelection()?.selectAllChildren(source);
    return false;
  }
}
