import { parseJson, readBytes, readDoubles, readInts } from "#embedded-data";
import { measurement } from "#format";

/** A column that describes rows. Its values are unpacked when they are first needed. */
export class Variable {
  /** @type {Float64Array} of numbers, by place in the sample; NaN if missing */
  numbers = new Float64Array();
  /** @type {Int32Array} of labels, by row: the label's place, or -1 if missing */
  codes = new Int32Array();
  /** @type {string[]} by row */
  names = [];
  #block;
  #sample;
  /** @type {Promise<void> | undefined} */
  #loading;
  /** @type {Int32Array | undefined} */
  #order;

  /**
   * @param {VariableMeta} meta
   * @param {number} index
   * @param {Int32Array} sample
   */
  constructor(meta, index, sample) {
    this.meta = meta;
    this.#block = `variable-${index}`;
    this.#sample = sample;
  }

  async load() {
    await (this.#loading ??= this.#read());
    return this;
  }

  async #read() {
    if (this.meta.type === "numbers") {
      this.numbers = await readDoubles(this.#block);
    } else if (this.meta.type === "labels") {
      this.codes = await readInts(this.#block);
    } else {
      this.names = /** @type {string[]} */ (parseJson(await readBytes(this.#block)));
    }
  }

  /** The places in the sample that have a number, by rising number. */
  get order() {
    const { numbers } = this;
    return (this.#order ??= Int32Array.from(numbers.keys())
      .filter((place) => !Number.isNaN(numbers[place]))
      .sort((a, b) => numbers[a] - numbers[b]));
  }

  /**
   * Returns NaN for a row outside the sample.
   * @param {number} row
   */
  number(row) {
    const place = d3.bisectLeft(this.#sample, row);
    return this.#sample[place] === row ? this.numbers[place] : NaN;
  }

  /** @param {number} row */
  text(row) {
    return this.meta.type === "numbers"
      ? measurement(this.number(row))
      : (this.names[row] ?? this.meta.labels[this.codes[row]] ?? "");
  }
}
