/** The part of the unit square that a plot shows. */
export class Viewport {
  static #MIN_SPAN = 1e-7;
  x = [0, 1];
  y = [0, 1];

  /**
   * @param {number[]} x
   * @param {number[]} y
   */
  show(x, y) {
    [this.x, this.y] = [x, y].map(([low, high]) => {
      const span = Math.min(1, Math.max(Viewport.#MIN_SPAN, high - low));
      const start = Math.min(1 - span, Math.max(0, low));
      return [start, start + span];
    });
  }

  /**
   * Magnifies the drawing about its lower left corner, then moves it by shares of its size.
   * @param {number} factor
   * @param {number} right
   * @param {number} up
   */
  move(factor, right, up) {
    const spans = [this.x, this.y].map(([low, high]) => (high - low) / factor);
    if (factor <= 1 || Math.min(...spans) >= Viewport.#MIN_SPAN) {
      const [x, y] = [this.x[0] - right * spans[0], this.y[0] - up * spans[1]];
      this.show([x, x + spans[0]], [y, y + spans[1]]);
    }
  }

  get isWhole() {
    return this.x[1] - this.x[0] > 0.999 && this.y[1] - this.y[0] > 0.999;
  }
}
