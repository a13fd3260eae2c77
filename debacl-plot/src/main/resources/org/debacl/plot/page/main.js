import { followAddress, keep } from "#address";
import { startDataView } from "#data-controls";
import { startDetails } from "#details";
import { element, setText, typed } from "#dom";
import { count, counted } from "#format";
import { startImageDialog } from "#image";
import { Model } from "#model";
import { startSelectionPanel } from "#selection-panel";
import { State } from "#state";
import { startTreeView } from "#tree-controls";

/** @param {Model} model */
function showHeading({ meta, rowCount, noun, leftOut, weights }) {
  document.title = meta.title;
  setText("title", meta.title);
  const counts = meta.resampledCounts;
  const most = counts[counts.length - 1];
  const facts = [
    counted(rowCount, noun) +
      (leftOut.length > 0 ? ` (${count(leftOut.length)} more left out)` : ""),
    weights && `counted as ${count(meta.totalWeight)} by their weights`,
    counts.length > 0 &&
      `${counts[0] < most ? `${counts[0]} to ` : ""}${counted(most, "cluster")} in ${counted(counts.length, "refit")} of half the ${noun}s`,
  ];
  setText("summary", facts.filter(Boolean).join(" · "));
  element("warnings-button").hidden = meta.warnings.length === 0;
  setText("warnings-button", `⚠ ${counted(meta.warnings.length, "warning")}`);
  element("warnings-button").title = meta.warnings.join("\n");
  d3.select(element("warning-list")).selectAll("li").data(meta.warnings).join("li").text(String);
  for (const id of ["help", "warnings", "image"]) {
    element(`${id}-button`).addEventListener("click", () =>
      typed(id, HTMLDialogElement).showModal(),
    );
  }
}

try {
  const state = new State(await Model.read());
  keep(
    () => state.choices,
    (choices) => (state.choices = choices),
  );
  showHeading(state.model);
  startSelectionPanel(state);
  startDetails(state);
  const plots = [startTreeView(state), await startDataView(state)];
  startImageDialog(
    state.model,
    plots.flatMap((plot) => plot ?? []),
  );
  followAddress();
  document.body.dataset.state = "ready";
} catch (error) {
  document.body.dataset.state = "failed";
  setText(
    "loading",
    `This page could not be opened. It may be incomplete, or the browser too old. (${error})`,
  );
  throw error;
}
