/** Keeps the user's choices after the # of the page's address, so that a link or a reload has them. */

const SETTLING_MILLISECONDS = 200;

const opening = new URLSearchParams(location.hash.slice(1));
/** @type {{ read: () => Record<string, string>, usual: Record<string, string> }[]} */
const parts = [];

/**
 * Restores some choices, and keeps those that differ from how they are now.
 * @template {Record<string, string>} T
 * @param {() => T} read
 * @param {(choices: T) => void} restore must pass over values that make no sense
 */
export function keep(read, restore) {
  const usual = read();
  parts.push({ read, usual });
  const given = [...opening].filter(([key]) => Object.hasOwn(usual, key));
  if (given.length > 0) {
    restore({ ...usual, ...Object.fromEntries(given) });
  }
}

/**
 * Keeps the value of a menu or a text box, by its id.
 * @param {HTMLSelectElement | HTMLInputElement} control
 */
export function keepValue(control) {
  keep(
    () => ({ [control.id]: control.value }),
    ({ [control.id]: value }) => {
      if (
        control instanceof HTMLInputElement ||
        [...control.options].some((option) => option.value === value)
      ) {
        control.value = value;
      }
    },
  );
}

/**
 * Keeps a list of numbers.
 * @param {string} key
 * @param {() => number[]} read
 * @param {(numbers: number[]) => void} restore
 */
export function keepNumbers(key, read, restore) {
  keep(
    () => ({
      [key]: read()
        .map((number) => Number(number.toFixed(9)))
        .join(" "),
    }),
    ({ [key]: text }) => {
      const numbers = text.split(" ").map(Number);
      if (numbers.length === read().length && numbers.every(Number.isFinite)) {
        restore(numbers);
      }
    },
  );
}

let timer = 0;

/** Rewrites the address once the user pauses, as browsers limit how often a page may. */
export function updateAddress() {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    const changed = parts.flatMap(({ read, usual }) =>
      Object.entries(read()).filter(([key, value]) => value !== usual[key]),
    );
    const hash = String(new URLSearchParams(changed));
    // A page in a frame without an origin may not change its address.
    if (hash !== location.hash.slice(1) && window === window.top) {
      history.replaceState(null, "", `#${hash}`);
    }
  }, SETTLING_MILLISECONDS);
}

export function followAddress() {
  for (const type of ["click", "input", "change", "keyup"]) {
    addEventListener(type, updateAddress, true);
  }
  addEventListener("hashchange", () => location.reload());
}
