/** @import { State } from "#state" */
import { keep } from "#address";
import { startComparePanel } from "#compare-panel";
import { element } from "#dom";
import { startProfilePanel } from "#profile-panel";
import { startRowsPanel } from "#rows-panel";

/** A panel waits this long for a dragged cut to rest, so that it never slows the drag. */
const SETTLING_MILLISECONDS = 120;

/**
 * Sets up the tabs that describe the selection. Only the one that is open does any work.
 * @param {State} state
 */
export function startDetails(state) {
  let tab = "command";
  let timer = 0;
  let work = Promise.resolve();
  let requests = 0;
  const refresh = () => {
    const request = ++requests;
    clearTimeout(timer);
    element("details").ariaBusy = "true";
    timer = window.setTimeout(() => {
      // One after another, so that an old result cannot replace a newer one.
      work = work
        .then(panels.get(tab))
        .catch(reportError)
        .then(() => {
          element("details").ariaBusy = String(request < requests);
        });
    }, SETTLING_MILLISECONDS);
  };
  /** @type {Map<string, () => Promise<void>>} */
  const panels = new Map([
    ["command", () => Promise.resolve()],
    ["profile", startProfilePanel(state)],
    ["rows", startRowsPanel(state, refresh)],
    ["compare", startComparePanel(state, refresh)],
  ]);
  const radios = [...element("tabs").querySelectorAll("input")];
  const open = (/** @type {string} */ name) => {
    tab = panels.has(name) ? name : tab;
    document.body.dataset.tab = tab;
    for (const radio of radios) {
      radio.checked = radio.value === tab;
      element(`${radio.value}-panel`).hidden = !radio.checked;
    }
    refresh();
  };
  radios.forEach((radio) => radio.addEventListener("change", () => open(radio.value)));
  state.events
    .on("selection.details", refresh)
    .on("focus.details", () => tab === "rows" && refresh());
  open(tab);
  keep(
    () => ({ tab }),
    (choices) => open(choices.tab),
  );
}
