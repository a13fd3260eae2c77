/** Reads the compressed data that is embedded in the page. */

/** @param {string} name */
export async function readBytes(name) {
  const text = atob(document.getElementById(`block-${name}`)?.textContent ?? "");
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    packed[i] = text.charCodeAt(i);
  }
  const unpacker = new DecompressionStream("deflate");
  return new Response(new Response(packed).body?.pipeThrough(unpacker)).arrayBuffer();
}

/**
 * @param {ArrayBuffer} bytes
 * @returns {unknown}
 */
export function parseJson(bytes) {
  return JSON.parse(new TextDecoder().decode(bytes));
}

/** @param {string} name */
export async function readInts(name) {
  return new Int32Array(await readBytes(name));
}

/** @param {string} name */
export async function readDoubles(name) {
  return new Float64Array(await readBytes(name));
}

/** @param {string} name */
export async function readFloats(name) {
  return new Float32Array(await readBytes(name));
}
