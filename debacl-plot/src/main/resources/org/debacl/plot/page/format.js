/** Numbers as text, the same in every locale. */

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** @param {number} value */
export function count(value) {
  return value.toLocaleString("en-US");
}

/**
 * @param {number} value
 * @param {string} noun
 */
export function counted(value, noun) {
  const ending = noun.endsWith("ch") ? "es" : "s";
  return `${count(value)} ${noun}${value === 1 ? "" : ending}`;
}

/**
 * Four significant digits, or nothing for a missing value.
 * @param {number} value
 */
export function measurement(value) {
  const rounded = Number(value.toPrecision(4));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e7);
  return Number.isNaN(value) ? "" : typeset(isPlain ? String(rounded) : rounded.toExponential());
}

/** @param {number} value a row's strength or outlier score */
export function score(value) {
  return value < 1000 ? value.toFixed(2) : measurement(value);
}

/**
 * @param {string} text
 * @param {number} length
 */
export function shortened(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** @param {number} significance */
export function times(significance) {
  return `${Number(significance.toPrecision(2))}×`;
}

/** @param {number} share */
export function percent(share) {
  return `${Number((100 * share).toPrecision(3))}%`;
}

/** @param {number} value from 0 to 1 */
export function share(value) {
  return value.toFixed(4);
}

/**
 * Typesets text such as "-2.5e-1131" or "inf", which a JavaScript number may not be able to hold.
 * @param {string} text
 */
export function typeset(text) {
  const [mantissa, exponent] = text.replace("inf", "∞").split("e");
  const base = mantissa.replace("-", "−");
  if (exponent === undefined) {
    return base;
  }
  const raised = String(Number(exponent))
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `${base === "1" ? "" : `${base}×`}10${raised}`;
}

/**
 * Returns about this many round values between two others, with their positions between them.
 * @param {number} low
 * @param {number} high
 * @param {number} wanted
 * @returns {Tick[]}
 */
export function linearTicks(low, high, wanted) {
  const step = d3.tickStep(low, high, wanted);
  const scientific = step >= 1e5 || Math.max(Math.abs(low), Math.abs(high)) < 1e-3;
  const decimals = Math.min(20, d3.precisionFixed(step));
  return d3.ticks(low, high, wanted).map((value) => {
    const text = scientific
      ? Number(value.toPrecision(15)).toExponential()
      : value.toFixed(decimals);
    return [(value - low) / (high - low), value === 0 ? "0" : typeset(text)];
  });
}
