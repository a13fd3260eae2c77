/** @import { Model } from "#model" */
/** @import { Stop } from "#stop" */
import { owners } from "#stop";

/**
 * A clustering, as the command would give it.
 * @typedef {object} Selection
 * @property {Cluster[]} clusters in the order of their numbers
 * @property {Int32Array} labels by row: its cluster, or -1
 * @property {Int32Array} foreground by row: its cluster if it is foreground, or -1
 * @property {Int32Array} clusterOfNode by node: the cluster that it lies in, or -1
 * @property {Stop | undefined} pruned the tree that the command reports nodes of, if not the fitted one
 * @property {string} flags the end of the command; empty if no command gives this selection
 */

/**
 * @param {Model} model
 * @returns {Selection}
 */
export function selectFitted(model) {
  const nodes = model.meta.clusterNodes;
  const clusters = nodes.map((node) => ({ node, size: 0 }));
  for (const cluster of model.foreground) {
    if (cluster >= 0) {
      clusters[cluster].size++;
    }
  }
  const { labels, foreground } = model;
  const clusterOfNode = owners(model.parents, nodes);
  return {
    clusters,
    labels,
    foreground,
    clusterOfNode,
    pruned: undefined,
    flags: model.meta.command.labels,
  };
}

/**
 * @param {Model} model
 * @param {number[]} nodes
 */
export function selectNodes(model, nodes) {
  // A cut above every row is how the command selects nothing.
  const labeler =
    nodes.length > 0
      ? `nodes:ids=${d3.sort(nodes).join(",")}`
      : "upper-set:scale=alpha,threshold=1";
  return select(model, nodes, 0, labeler, undefined);
}

/**
 * @param {Model} model
 * @param {Stop} stop
 */
export function selectLeaves(model, stop) {
  const leaves = stop.branches.filter((branch) => branch.children.length === 0);
  return select(
    model,
    leaves.map((branch) => branch.node),
    0,
    "all-mode",
    stop,
  );
}

/**
 * @param {Model} model
 * @param {Stop} stop
 * @param {Cut} cut
 */
export function selectAbove(model, stop, cut) {
  return select(
    model,
    stop.aliveAt(cut.height).map((branch) => branch.node),
    cut.rowsBelow,
    cut.labeler,
    stop,
  );
}

/**
 * Labels the members of nodes but for the lowest rows. Clusters count by falling size, then first row.
 * @param {Model} model
 * @param {number[]} picked
 * @param {number} rowsBelow
 * @param {string} labeler
 * @param {Stop | undefined} stop
 * @returns {Selection}
 */
function select({ parents, nodes, ranks, rowCount }, picked, rowsBelow, labeler, stop) {
  const ownerOfNode = owners(parents, picked);
  const labels = new Int32Array(rowCount);
  const sizes = new Int32Array(picked.length);
  /** @type {number[]} */
  const order = [];
  for (let row = 0; row < rowCount; row++) {
    const owner = nodes[row] >= 0 && ranks[row] > rowsBelow ? ownerOfNode[nodes[row]] : -1;
    labels[row] = owner;
    if (owner >= 0 && sizes[owner]++ === 0) {
      order.push(owner);
    }
  }
  order.sort((a, b) => sizes[b] - sizes[a]);
  // Shifted by one, so that -1 maps to -1.
  const numbers = new Int32Array(picked.length + 1).fill(-1);
  order.forEach((owner, cluster) => (numbers[owner + 1] = cluster));
  for (let row = 0; row < rowCount; row++) {
    labels[row] = numbers[labels[row] + 1];
  }
  const pruned = stop && stop.minSize > 1 ? stop : undefined;
  const pruner = pruned ? `--pruner size-merge:gamma=${pruned.minSize} ` : "";
  return {
    clusters: order.map((owner) => ({ node: picked[owner], size: sizes[owner] })),
    labels,
    foreground: labels,
    clusterOfNode: ownerOfNode.map((owner) => numbers[owner + 1]),
    pruned,
    flags: `${pruner}--labeler ${labeler} --background none`,
  };
}
