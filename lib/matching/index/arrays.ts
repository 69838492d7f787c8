/** Raised whenever the arrays or the keys change, so that older cached indexes are not read. */
export const INDEX_FORMAT = 2;

const LAYOUT = {
  /** Each string as UTF-8. A term's strings are adjacent, its main string first. */
  text: Uint8Array,
  textStarts: Int32Array,
  scopes: Uint8Array,
  termOf: Int32Array,
  /** Each string's letters and digits, one symbol each. */
  symbols: Uint8Array,
  symbolStarts: Int32Array,

  termIds: Int32Array,
  termStarts: Int32Array,
  code: Uint8Array,
  codeStarts: Int32Array,

  /** The strings from shortest to longest. A string's place here is its rank. */
  byLength: Int32Array,
  /** For each trigram, the ranks of the strings that have it. */
  postings: Int32Array,
  postingStarts: Int32Array,
  /** By rank. */
  inverseNorms: Float32Array,

  hashes: Int32Array,
  chainHeads: Int32Array,
  chainNext: Int32Array,
  /** How often each word occurs, by its hash. */
  wordCounts: Int32Array,
};

export type IndexArrays = {
  [Name in keyof typeof LAYOUT]: (typeof LAYOUT)[Name] extends Uint8ArrayConstructor
    ? Uint8Array
    : (typeof LAYOUT)[Name] extends Int32ArrayConstructor
      ? Int32Array
      : Float32Array;
};

const NAMES = Object.keys(LAYOUT) as (keyof IndexArrays)[];
const HEADER_BYTES = 4 * (NAMES.length + 1);
const padded = (bytes: number) => Math.ceil(bytes / 4) * 4;

/** Inverse document frequency, smoothed. */
export function gramWeight(frequency: number, strings: number): number {
  return 1 + Math.log((1 + strings) / (1 + frequency));
}

/** One block of bytes, to be cached or handed to another thread. */
export function packIndex(arrays: IndexArrays): Uint8Array {
  const packed = new Uint8Array(NAMES.reduce((size, name) => size + padded(arrays[name].byteLength), HEADER_BYTES));
  new Int32Array(packed.buffer, 0, NAMES.length + 1).set([INDEX_FORMAT, ...NAMES.map((name) => arrays[name].length)]);
  let offset = HEADER_BYTES;
  for (const { buffer, byteOffset, byteLength } of NAMES.map((name) => arrays[name])) {
    packed.set(new Uint8Array(buffer, byteOffset, byteLength), offset);
    offset += padded(byteLength);
  }
  return packed;
}

/** Views of a packed index, with nothing copied. Undefined if it is of another format, or cut short. */
export function unpackIndex(bytes: Uint8Array): IndexArrays | undefined {
  if (bytes.length < HEADER_BYTES) return undefined;
  const { buffer, byteOffset } = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const [format, ...lengths] = new Int32Array(buffer, byteOffset, NAMES.length + 1);
  const sizes = NAMES.map((name, at) => padded((lengths[at] ?? 0) * LAYOUT[name].BYTES_PER_ELEMENT));
  if (format !== INDEX_FORMAT || sizes.reduce((a, b) => a + b, HEADER_BYTES) !== bytes.length) return undefined;
  let offset = byteOffset + HEADER_BYTES;
  const views = NAMES.map((name, at) => {
    const view = new LAYOUT[name](buffer as ArrayBuffer, offset, lengths[at]);
    offset += sizes[at] ?? 0;
    return [name, view];
  });
  return Object.fromEntries(views) as IndexArrays;
}
