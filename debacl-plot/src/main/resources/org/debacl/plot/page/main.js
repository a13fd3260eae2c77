import { startDataView } from "#data-controls";
import { element, setText, typed } from "#dom";
import { count, counted } from "#format";
import { Model } from "#model";
import { startSelectionPanel } from "#selection-panel";
import { State } from "#state";
import { startTreeView } from "#tree-controls";

/** @param {Model} model */
function showHeading({ meta, rowCount, noun, leftOut, parents }) {
  document.title = meta.title;
  setText("title", meta.title);
  const skipped = leftOut.length > 0 ? ` (${count(leftOut.length)} more left out)` : "";
  setText("summary", `${counted(rowCount, noun)}${skipped} · ${counted(parents.length, "branch")}`);
  element("help-button").addEventListener("click", () =>
    typed("help", HTMLDialogElement).showModal(),
  );
}

try {
  const state = new State(await Model.read());
  showHeading(state.model);
  startSelectionPanel(state);
  startTreeView(state);
  await startDataView(state);
  document.body.dataset.state = "ready";
} catch (error) {
  document.body.dataset.state = "failed";
  setText(
    "loading",
    `This page could not be opened. It may be incomplete, or the browser too old. (${error})`,
  );
  throw error;
}
