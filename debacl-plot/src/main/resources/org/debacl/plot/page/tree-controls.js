/** @import { State } from "#state" */
import { branchName, evidence } from "#branch-facts";
import { describeCut } from "#cut-line";
import { element, setText, tableRows, typed } from "#dom";
import { count, counted, percent, share, typeset } from "#format";
import { TreeView } from "#tree-view";

/**
 * Sets up the tree view, the controls around it and the details of the branch in focus.
 * @param {State} state
 */
export function startTreeView(state) {
  const { tree } = state.model.meta;
  const treeView = new TreeView(state);
  const slider = typed("pruning", HTMLInputElement);
  slider.max = String(tree.prunedCount - 1);
  slider.disabled = tree.prunedCount === 1;
  slider.addEventListener("input", () => state.setPrunedIndex(slider.valueAsNumber));
  setText("level-title", tree.titles.lambda);
  for (const radio of radios("scale")) {
    radio.addEventListener("change", () => state.setScale(/** @type {Scale} */ (radio.value)));
  }
  for (const radio of radios("mode")) {
    radio.addEventListener("change", () => state.setMode(/** @type {Mode} */ (radio.value)));
  }
  element("zoom-subtree").addEventListener("click", () => treeView.zoomToFocus());

  const update = () => {
    radios("scale").forEach((radio) => (radio.checked = radio.value === state.scale));
    for (const radio of radios("mode")) {
      radio.checked = radio.value === state.mode;
      radio.disabled = radio.value === "cut" && state.scale === "kappa";
    }
    slider.value = String(state.prunedIndex);
    slider.setAttribute("aria-valuetext", counted(state.prunedTree.branches.length, "branch"));
    setText("tree-note", note(state));
    showBranch(state);
  };
  state.events
    .on("selection.controls scale.controls", update)
    .on("attention.controls", () => showBranch(state));
  update();
  treeView.draw();
  return treeView.plot;
}

/** @param {string} group */
function radios(group) {
  return [...element(group).querySelectorAll("input")];
}

/** @param {State} state */
function note({ prunedTree, model, mode, scale, cut }) {
  const all = model.fittedNodeCount;
  const notes = [
    mode === "cut" && `Cut at ${describeCut(cut, model.meta.tree)}.`,
    prunedTree.pruners &&
      `Finer than the fit: ${counted(prunedTree.branches.length, "branch")} in place of ${count(all)}.`,
    prunedTree.branches.length === 0 && "No branch survived pruning.",
    prunedTree.branches.length < all &&
      `Branches under ${counted(prunedTree.minSize, model.noun)} are folded, leaving ${count(prunedTree.branches.length)} of ${count(all)}.`,
    mode === "cut" && scale === "kappa" && "The cut moves on λ or α only.",
  ];
  const key = [
    model.significance.some((value) => value >= 0) && "×: significance, where chance reaches 1×.",
    model.support.length > 0 && "%: support.",
  ];
  return (notes.some(Boolean) ? notes : key).filter(Boolean).join(" ");
}

/** @param {State} state */
function showBranch(state) {
  const { prunedTree, focus, model, selection } = state;
  const branch = prunedTree.branchOf(focus);
  const table = typed("branch-table", HTMLTableElement);
  table.hidden = !branch;
  element("branch-facts").hidden = !branch;
  element("branch-hint").hidden = Boolean(branch);
  typed("zoom-subtree", HTMLButtonElement).disabled = !branch;
  if (!branch) {
    setText("branch-title", "No branch chosen");
    return;
  }
  const { parent } = branch;
  const { titles, rootLevel } = model.meta.tree;
  const size = `${counted(branch.size, model.noun)} (${percent(branch.size / model.meta.totalWeight)})`;
  const cluster = selection.clusters.find(({ node }) => node === branch.node);
  const whole =
    cluster && cluster.size > branch.size ? `, or ${count(cluster.size)} with its background` : "";
  setText("branch-title", branchName(state, branch));
  setText(
    "branch-facts",
    [size + whole, ...evidence(model, branch).map((fact) => fact.join(" "))].join(" · "),
  );
  table.tHead?.replaceChildren(
    ...tableRows([["", titles.lambda, titles.alpha, titles.kappa]], true),
  );
  table.tBodies[0].replaceChildren(
    ...tableRows([
      [
        "Start",
        typeset(parent?.endLevel ?? rootLevel),
        share(parent?.top.alpha ?? 0),
        share(parent?.endKappa ?? 0),
      ],
      ["End", typeset(branch.endLevel), share(branch.top.alpha), share(branch.endKappa)],
    ]),
  );
}
