import { parseJson } from "#embedded-data";

/** The branches that remain at one position of the pruning slider. */
export class PrunedTree {
  /**
   * @param {ArrayBuffer} bytes
   * @param {Int32Array} parents by node
   */
  constructor(bytes, parents) {
    const record = /** @type {PrunedTreeRecord} */ (parseJson(bytes));
    this.minSize = record.minSize;
    this.pruners = record.pruners;
    this.kappaTicks = record.kappaTicks;
    /** @type {Branch[]} parents first */
    this.branches = [];
    for (const values of record.branches) {
      const [
        node,
        parentIndex,
        size,
        left,
        right,
        endHeight,
        lambda,
        alpha,
        kappa,
        endLevel,
        endKappa,
      ] = values;
      const parent = parentIndex < 0 ? undefined : this.branches[parentIndex];
      const index = this.branches.length;
      const top = { lambda, alpha, kappa };
      this.branches.push({
        node,
        index,
        parent,
        children: [],
        size,
        left,
        right,
        endHeight,
        top,
        endLevel,
        endKappa,
      });
      parent?.children.push(this.branches[index]);
    }
    this.roots = this.branches.filter((branch) => !branch.parent);
    this.largestFirst = d3.sort(this.branches, (branch) => -branch.size);
    this.indexOfNode = owners(
      parents,
      this.branches.map((branch) => branch.node),
    );
  }

  /**
   * Returns the branch that a node is drawn as or folded into.
   * @param {number} node -1 for none
   * @returns {Branch | undefined}
   */
  branchOf(node) {
    return this.branches[this.indexOfNode[node]];
  }

  /** @param {number} height */
  aliveAt(height) {
    return this.branches.filter(
      (branch) => (branch.parent?.endHeight ?? -Infinity) <= height && height < branch.endHeight,
    );
  }
}

/**
 * Returns for each node the position in `chosen` of itself or its nearest chosen ancestor, or -1.
 * @param {Int32Array} parents
 * @param {number[]} chosen
 */
export function owners(parents, chosen) {
  const result = new Int32Array(parents.length).fill(-1);
  chosen.forEach((node, position) => (result[node] = position));
  parents.forEach((parent, node) => {
    if (result[node] < 0 && parent >= 0) {
      result[node] = result[parent];
    }
  });
  return result;
}

/**
 * @param {Branch} branch
 * @param {Scale} scale
 */
export function bottomOf(branch, scale) {
  return branch.parent?.top[scale] ?? 0;
}

/**
 * Returns the highest position of a branch and its descendants.
 * @param {Branch} root
 * @param {Scale} scale
 */
export function peakOf(root, scale) {
  let peak = 0;
  const pending = [root];
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    peak = Math.max(peak, branch.top[scale]);
    branch.children.forEach((child) => pending.push(child));
  }
  return peak;
}
