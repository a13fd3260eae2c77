/** @import { Model } from "#model" */
/** @import { Selection } from "#selection" */
/** @import { Variable } from "#variable" */

/** The measures of `debacl cluster --profile` and `--compare`, for any selection. */

/** One measurement in each cluster, against all other rows of the sample. */
export class Contrasts {
  #variable;
  #clusters;
  #weights;
  #totals;
  #total = 0;

  /**
   * @param {Variable} variable loaded
   * @param {Int32Array} clusters by place in the sample
   * @param {Float64Array} weights by place in the sample
   * @param {number} clusterCount
   */
  constructor(variable, clusters, weights, clusterCount) {
    const { order, numbers } = variable;
    this.name = variable.meta.name;
    this.#variable = variable;
    this.#clusters = clusters;
    this.#weights = weights;
    const totals = (this.#totals = new Float64Array(clusterCount));
    const rankSums = new Float64Array(clusterCount);
    for (let first = 0, end = 0; first < order.length; first = end) {
      let tied = 0;
      for (; end < order.length && numbers[order[end]] === numbers[order[first]]; end++) {
        tied += weights[order[end]];
      }
      for (let rank = first; rank < end; rank++) {
        const place = order[rank];
        if (clusters[place] >= 0) {
          totals[clusters[place]] += weights[place];
          rankSums[clusters[place]] += weights[place] * (this.#total + tied / 2);
        }
      }
      this.#total += tied;
    }
    /** By cluster: Cliff's delta, from -1 to 1. */
    this.separations = totals.map((own, cluster) =>
      own > 0 && own < this.#total
        ? ((2 * rankSums[cluster]) / own - this.#total) / (this.#total - own)
        : 0,
    );
    /** By cluster. */
    this.medians = this.#medians((cluster) => cluster, totals);
  }

  /** @param {number} cluster */
  restMedian(cluster) {
    return this.#medians(
      (other) => (other === cluster ? -1 : 0),
      [this.#total - this.#totals[cluster]],
    )[0];
  }

  /**
   * @param {(cluster: number) => number} groupOf gives -1 for rows that do not count
   * @param {ArrayLike<number>} totals by group
   */
  #medians(groupOf, totals) {
    const { order, numbers } = this.#variable;
    const seen = new Float64Array(totals.length);
    const medians = new Float64Array(totals.length).fill(NaN);
    for (const place of order) {
      const group = groupOf(this.#clusters[place]);
      if (group >= 0 && this.#weights[place] > 0) {
        const [before, half] = [seen[group], totals[group] / 2];
        seen[group] += this.#weights[place];
        if (before === half) {
          medians[group] = medians[group] / 2 + numbers[place] / 2;
        } else if (before < half) {
          medians[group] = numbers[place];
        }
      }
    }
    return medians;
  }
}

/**
 * Returns for each cluster, and for -1, the weight of its rows with each label.
 * @param {Model} model
 * @param {Selection} selection
 * @param {Variable} variable loaded
 */
export function crossTable(model, { label }, { codes }) {
  /** @type {Map<number, Map<number, number>>} */
  const table = new Map();
  for (let row = 0; row < codes.length; row++) {
    if (codes[row] >= 0 && model.weight(row) > 0) {
      const counts = table.get(label(row)) ?? new Map();
      counts.set(codes[row], (counts.get(codes[row]) ?? 0) + model.weight(row));
      table.set(label(row), counts);
    }
  }
  return table;
}

/**
 * Returns the place of the commonest label and its count. Of those that tie, the first wins.
 * @param {Map<number, number>} counts
 */
export function commonest(counts) {
  return [...counts].reduce((best, other) =>
    (other[1] - best[1] || best[0] - other[0]) > 0 ? other : best,
  );
}

/**
 * Returns the adjusted Rand index and the normalized mutual information.
 * @param {Map<number, Map<number, number>>} table
 */
export function agreement(table) {
  const cells = [...table.values()].flatMap((counts) => [...counts]);
  const both = cells.map(([, count]) => count);
  const clusters = [...table.values()].map((counts) => d3.sum(counts.values()));
  const labels = [
    ...d3
      .rollup(
        cells,
        (same) => d3.sum(same, ([, count]) => count),
        ([label]) => label,
      )
      .values(),
  ];
  const total = d3.sum(both);
  const [pairs, clusterPairs, labelPairs, allPairs] = [both, clusters, labels, [total]].map(
    (counts) => d3.sum(counts, (count) => (count * Math.max(0, count - 1)) / 2),
  );
  const [joint, ...entropies] = [both, clusters, labels].map((counts) =>
    d3.sum(counts, (count) => (count / total) * Math.log(total / count)),
  );
  const expected = (clusterPairs * labelPairs) / allPairs;
  const apart = d3.sum(entropies);
  return {
    ari:
      pairs === clusterPairs && pairs === labelPairs
        ? 1
        : (pairs - expected) / ((clusterPairs + labelPairs) / 2 - expected),
    nmi: apart === 0 ? 1 : Math.max(0, (2 * (apart - joint)) / apart),
  };
}

/**
 * Returns for each cluster the place among some rows of its highest foreground row, or -1.
 * @param {Model} model
 * @param {Selection} selection
 * @param {Int32Array} [rows] all by default
 */
export function centralPlaces({ ranks }, { clusters, foreground }, rows) {
  const places = new Int32Array(clusters.length).fill(-1);
  const highest = new Int32Array(clusters.length).fill(-1);
  for (let place = 0; place < (rows ?? ranks).length; place++) {
    const row = rows ? rows[place] : place;
    const cluster = foreground(row);
    if (cluster >= 0 && ranks[row] > highest[cluster]) {
      highest[cluster] = ranks[row];
      places[cluster] = place;
    }
  }
  return places;
}
