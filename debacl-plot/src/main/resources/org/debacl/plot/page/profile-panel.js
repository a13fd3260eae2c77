/** @import { State } from "#state" */
import { branchTests } from "#branch-facts";
import { hideTooltip, newTable, setText, showTooltip } from "#dom";
import { count, counted, measurement } from "#format";
import { clusterChip } from "#selection-panel";
import { centralPlaces, Contrasts, crossTable } from "#statistics";

const MAX_CLUSTERS = 200;
const MAX_MEASUREMENTS = 30;
const MAX_LABEL_COLUMNS = 6;
/** Beyond this many clusters, the median of the rest is worked out only for the cell pointed at. */
const MAX_CLUSTERS_WITH_REST = 12;
const HEAT = d3.scaleLinear([-1, 0, 1], ["#4393c3", "#fff", "#e0705a"]);

/**
 * Returns what fills in the heat map of what sets each cluster apart.
 * @param {State} state
 */
export function startProfilePanel(state) {
  const { model } = state;
  const ofType = (/** @type {string} */ type) =>
    model.variables.filter(({ meta }) => meta.type === type);
  const labelled = ofType("labels").slice(0, MAX_LABEL_COLUMNS);
  const tests = branchTests(model).filter(([, values]) => values.length > 0);
  return async () => {
    await Promise.all([...ofType("numbers"), ...labelled, model.names].map((each) => each?.load()));
    const { selection } = state;
    const clusters = d3.range(Math.min(MAX_CLUSTERS, selection.clusters.length));
    const labels = model.sample.map((row) => selection.label(row));
    const weights = Float64Array.from(model.sample, (row) => model.weight(row));
    const all = ofType("numbers").map(
      (variable) => new Contrasts(variable, labels, weights, selection.clusters.length),
    );
    const shown = mostTelling(all, clusters);
    const tables = labelled.map((variable) => crossTable(model, selection, variable));
    const central = centralPlaces(model, selection);
    const body = newTable("profile-table", [
      "Cluster",
      "Size",
      ...tests.map(([name]) => name),
      `Central ${model.noun}`,
      ...labelled.map(({ meta }) => meta.name),
      ...shown.map(({ name }) => name),
    ]);
    for (const cluster of clusters) {
      const line = body.append("tr");
      line.append("th").append(() => clusterChip(state, cluster));
      line.append("td").text(count(selection.clusters[cluster].size));
      for (const [, values, format] of tests) {
        const value = values[selection.clusters[cluster].node];
        line.append("td").text(value >= 0 ? format(value) : "");
      }
      const name =
        central[cluster] < 0
          ? ""
          : (model.names?.text(central[cluster]) ?? `row ${model.sourceRow(central[cluster])}`);
      line.append("td").attr("class", "text").attr("title", name).text(name);
      labelled.forEach(({ meta }, column) => {
        const counts = tables[column].get(cluster);
        const shares = d3
          .sort(counts ?? [], ([, size]) => -size)
          .slice(0, 3)
          .map(
            ([code, size]) =>
              `${meta.labels[code]} (${Math.round((100 * size) / d3.sum(counts?.values() ?? []))}%)`,
          );
        line
          .append("td")
          .attr("class", "text")
          .attr("title", shares.join(", "))
          .text(shares[0] ?? "");
      });
      shown.forEach((contrasts) =>
        line.append(() => heatCell(contrasts, cluster, clusters.length <= MAX_CLUSTERS_WITH_REST)),
      );
    }
    const columnCount = all.length + model.meta.variables.omitted;
    const notes = [
      "Each cell has the cluster's median: red above the other rows, blue below; the deeper, the less they overlap.",
      shown.length < columnCount &&
        `These are the most telling of ${all.length < columnCount ? `the first ${all.length} of ` : ""}${counted(columnCount, "column")}.`,
      model.sample.length < model.rowCount &&
        `Medians are of ${counted(model.sample.length, model.noun)}.`,
      clusters.length < selection.clusters.length &&
        `The first ${clusters.length} clusters are shown.`,
    ];
    setText("profile-note", notes.filter(Boolean).join(" "));
  };
}

/**
 * Takes each cluster's most telling measurement, then each one's second, and so on.
 * @param {Contrasts[]} all
 * @param {number[]} clusters
 */
function mostTelling(all, clusters) {
  const ranked = clusters.map((cluster) =>
    d3.sort(all, ({ separations }) => -Math.abs(separations[cluster])),
  );
  return [...new Set(d3.transpose(ranked).flat())].slice(0, MAX_MEASUREMENTS);
}

/**
 * @param {Contrasts} contrasts
 * @param {number} cluster
 * @param {boolean} showsRest
 */
function heatCell(contrasts, cluster, showsRest) {
  const cell = document.createElement("td");
  const median = measurement(contrasts.medians[cluster]);
  const separation = contrasts.separations[cluster];
  const rest = () => measurement(contrasts.restMedian(cluster));
  d3.select(cell)
    .attr("class", "heat")
    .attr("data-separation", separation)
    .style("background", HEAT(separation))
    .text(median)
    .append("small")
    .text(showsRest && median && rest() ? ` vs. ${rest()}` : "");
  cell.addEventListener("pointerenter", ({ clientX, clientY }) =>
    showTooltip(clientX, clientY, [
      [contrasts.name, ""],
      ["Median", median],
      ["Of the rest", rest()],
      ["Separation", measurement(separation)],
    ]),
  );
  cell.addEventListener("pointerleave", hideTooltip);
  return cell;
}
