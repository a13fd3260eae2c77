/** @import { State } from "#state" */
import { keepValue } from "#address";
import { newTable, setText, typed } from "#dom";
import { count, counted } from "#format";
import { clusterChip } from "#selection-panel";
import { agreement, commonest, crossTable } from "#statistics";

const MAX_CLUSTERS = 150;
const MAX_LABELS = 100;
const HEAT = d3.interpolate("#fff", "#7db8e0");

/**
 * Returns what fills in the cross-table of the clusters and one column's labels.
 * @param {State} state
 * @param {() => void} refresh
 */
export function startComparePanel(state, refresh) {
  const { model } = state;
  const variables = model.variables.filter(
    ({ meta }) => meta.type === "labels" && meta.labels.length > 0,
  );
  const menu = typed("compare", HTMLSelectElement);
  menu.append(...variables.map(({ meta }) => new Option(meta.name)));
  menu.closest("label")?.toggleAttribute("hidden", variables.length === 0);
  menu.addEventListener("change", refresh);
  keepValue(menu);
  return async () => {
    const variable = await variables.at(menu.selectedIndex)?.load();
    if (!variable) {
      setText(
        "compare-note",
        "No column holds labels. Put one in the data file, or give a table of them with --annotations.",
      );
      return;
    }
    const table = crossTable(model, state.selection, variable);
    const clusters = d3
      .sort(table.keys(), (cluster) => (cluster < 0 ? Infinity : cluster))
      .slice(0, MAX_CLUSTERS);
    const lines = clusters.map((cluster) => table.get(cluster) ?? new Map());
    // Each cluster's commonest label in turn makes a diagonal of those that agree.
    const codes = [
      ...new Set([...lines.map((counts) => commonest(counts)[0]), ...variable.meta.labels.keys()]),
    ].slice(0, MAX_LABELS);
    const body = newTable("compare-table", [
      "Cluster",
      ...codes.map((code) => variable.meta.labels[code]),
    ]);
    clusters.forEach((cluster, place) => {
      const line = body.append("tr");
      line
        .append("th")
        .node()
        ?.append(cluster < 0 ? "none" : clusterChip(state, cluster));
      const total = d3.sum(lines[place].values());
      for (const size of codes.map((code) => lines[place].get(code) ?? 0)) {
        line
          .append("td")
          .attr("class", "heat")
          .style("background", HEAT(size / total))
          .text(size > 0 ? count(size) : "");
      }
    });
    const { ari, nmi } = agreement(table);
    const isCut = clusters.length < table.size || codes.length < variable.meta.labels.length;
    setText("compare-scores", `ARI ${ari.toFixed(3)} · NMI ${nmi.toFixed(3)}`);
    setText(
      "compare-note",
      `Both are 1 if the clusters are the labels. Rows without a cluster count as one more.${
        isCut
          ? ` The table shows ${counted(clusters.length, "cluster")} and ${counted(codes.length, "label")}.`
          : ""
      }`,
    );
  };
}
