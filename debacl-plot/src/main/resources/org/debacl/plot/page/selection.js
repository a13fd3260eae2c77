/** @import { Model } from "#model" */
/** @import { PrunedTree } from "#pruned-tree" */
import { owners } from "#pruned-tree";

/**
 * A clustering, as the command would give it.
 * @typedef {object} Selection
 * @property {Cluster[]} clusters in the order of their numbers
 * @property {(row: number) => number} label its cluster, or -1
 * @property {(row: number) => number} foreground its cluster if it is foreground, or -1
 * @property {Int32Array} clusterOfNode by node: the cluster that it lies in, or -1
 * @property {Int32Array} reportedIds by node: the id that the command gives its rows, or -1
 * @property {string} flags the command from its pruners on; empty if none gives this selection
 */

/**
 * @param {Model} model
 * @returns {Selection}
 */
export function selectFitted(model) {
  const nodes = model.meta.clusterNodes;
  const clusters = nodes.map((node) => ({ node, size: 0 }));
  for (let row = 0; row < model.rowCount; row++) {
    if (model.labels[row] >= 0) {
      clusters[model.labels[row]].size += model.weight(row);
    }
  }
  const { pruners, labels } = model.meta.command;
  const clusterOfNode = owners(model.parents, nodes);
  return {
    clusters,
    label: (row) => model.labels[row],
    foreground: (row) => model.foreground[row],
    clusterOfNode,
    reportedIds: model.fittedIds,
    flags: labels && `${pruners} ${labels}`,
  };
}

/**
 * @param {Model} model
 * @param {PrunedTree} prunedTree
 * @param {number[]} nodes
 */
export function selectNodes(model, prunedTree, nodes) {
  const ids = shownIds(model, prunedTree);
  // A cut above every row is how the command selects nothing.
  const labeler =
    nodes.length > 0
      ? `nodes:ids=${d3.sort(nodes.map((node) => ids[node])).join(",")}`
      : "upper-set:scale=alpha,threshold=1";
  return select(model, nodes, 0, labeler, prunedTree.pruners ? prunedTree : undefined);
}

/**
 * Returns each node's id as `debacl tree` prints it. Folding small branches changes none.
 * @param {Model} model
 * @param {PrunedTree} prunedTree
 */
export function shownIds(model, prunedTree) {
  return prunedTree.pruners ? prunedTree.indexOfNode : model.fittedIds;
}

/**
 * @param {Model} model
 * @param {PrunedTree} prunedTree
 */
export function selectLeaves(model, prunedTree) {
  const leaves = prunedTree.branches.filter((branch) => branch.children.length === 0);
  return select(
    model,
    leaves.map((branch) => branch.node),
    0,
    "all-mode",
    prunedTree,
  );
}

/**
 * @param {Model} model
 * @param {PrunedTree} prunedTree
 * @param {Cut} cut
 */
export function selectAbove(model, prunedTree, cut) {
  return select(
    model,
    prunedTree.aliveAt(cut.height).map((branch) => branch.node),
    cut.rowsBelow,
    cut.labeler,
    prunedTree,
  );
}

/**
 * Labels the members of nodes but for the lowest rows. Clusters count by falling size, then first row.
 * @param {Model} model
 * @param {number[]} picked
 * @param {number} rowsBelow
 * @param {string} labeler
 * @param {PrunedTree | undefined} prunedTree
 * @returns {Selection}
 */
function select(model, picked, rowsBelow, labeler, prunedTree) {
  const { parents, nodes, ranks } = model;
  const ownerOfNode = owners(parents, picked);
  const { sizes, firstRows } = tally(model, ownerOfNode, picked.length, rowsBelow);
  const order = d3
    .range(picked.length)
    .filter((owner) => sizes[owner] > 0)
    .sort((a, b) => sizes[b] - sizes[a] || firstRows[a] - firstRows[b]);
  const numbers = new Int32Array(picked.length).fill(-1);
  order.forEach((owner, cluster) => (numbers[owner] = cluster));
  const clusterOfNode = ownerOfNode.map((owner) => (owner < 0 ? -1 : numbers[owner]));
  const label = (/** @type {number} */ row) =>
    nodes[row] >= 0 && ranks[row] > rowsBelow ? clusterOfNode[nodes[row]] : -1;
  const minSize = prunedTree?.minSize ?? 1;
  const folding = minSize > 1 ? ` --pruner size-merge:gamma=${minSize}` : "";
  const pruners = (prunedTree?.pruners || model.meta.command.pruners) + folding;
  return {
    clusters: order.map((owner) => ({ node: picked[owner], size: sizes[owner] })),
    label,
    foreground: label,
    clusterOfNode,
    reportedIds: prunedTree?.indexOfNode ?? model.fittedIds,
    flags: `${pruners} --labeler ${labeler} --background none`,
  };
}

/**
 * Counts the rows above a cut for each owner. This is the one pass over all rows while a cut is
 * dragged, so it has no branch to mispredict: rows that do not count go to a slot of their own.
 * @param {Model} model
 * @param {Int32Array} ownerOfNode
 * @param {number} ownerCount
 * @param {number} rowsBelow
 */
function tally({ nodes, ranks, weights }, ownerOfNode, ownerCount, rowsBelow) {
  // Nodes and owners are shifted by one, so that "none" is 0.
  const slots = new Int32Array(ownerOfNode.length + 1);
  slots.set(
    ownerOfNode.map((owner) => owner + 1),
    1,
  );
  const sizes = new Float64Array(ownerCount + 1);
  const firstRows = new Int32Array(ownerCount + 1);
  for (let row = nodes.length - 1; row >= 0; row--) {
    const allOnesIfAbove = (rowsBelow - ranks[row]) >> 31;
    const slot = slots[nodes[row] + 1] & allOnesIfAbove;
    const weight = weights ? weights[row] : 1;
    sizes[slot] += weight;
    firstRows[weight > 0 ? slot : 0] = row;
  }
  return { sizes: sizes.subarray(1), firstRows: firstRows.subarray(1) };
}
