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
 * Returns what is known of whether a branch is real, as names and values.
 * @param {Model} model
 * @param {Branch} branch
 */
export function evidence(model, branch) {
  /** @type {[string, number, (value: number) => string][]} */
  const facts = [
    ["Significance", model.significance[branch.node], times],
    ["Support", model.support[branch.node], percent],
    ["Its split", significanceOfSplit(model, branch), times],
  ];
  return facts
    .filter(([, value]) => value >= 0)
    .map(([name, value, format]) => [name, format(value)]);
}
