/** @import { Model } from "#model" */
/** @import { State } from "#state" */
import { percent, times } from "#format";

/**
 * A split is as significant as its second strongest branch. Returns NaN for a leaf.
 * @param {Model} model
 * @param {Branch} branch
 */
export function significanceOfSplit(model, { children }) {
  return d3.sort(children.map(({ node }) => model.significance[node])).at(-2) ?? NaN;
}

/**
 * Names a branch by its node, and by its cluster if it is a fitted one.
 * @param {State} state
 * @param {Branch} branch
 */
export function branchName(state, { node }) {
  const cluster = state.model.fittedClusters.get(node);
  return cluster === undefined
    ? `Node ${state.idOf(node)}`
    : `Cluster ${cluster}, node ${state.idOf(node)}`;
}

/**
 * Returns each measure of whether branches are real: its name, its values by node, and their format.
 * @param {Model} model
 * @returns {[string, Float32Array, (value: number) => string][]}
 */
export function branchTests({ significance, support }) {
  return [
    ["Significance", significance, times],
    ["Support", support, percent],
  ];
}

/**
 * Returns what is known of whether a branch is real, as names and values.
 * @param {Model} model
 * @param {Branch} branch
 */
export function evidence(model, branch) {
  const split = significanceOfSplit(model, branch);
  return [
    ...branchTests(model)
      .filter(([, values]) => values[branch.node] >= 0)
      .map(([name, values, format]) => [name, format(values[branch.node])]),
    ...(split >= 0 ? [["Its split", times(split)]] : []),
  ];
}
