// As much of WebAssembly's binary format as it takes to cut a module into parts and to join them again.
// A file is a list of sections, and the code section is a list of the functions' bodies.

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {{id: number, content: Bytes}} Section */

export const SECTION = { custom: 0, types: 1, imports: 2, functions: 3, tables: 4, memories: 5, globals: 6, exports: 7, elements: 9, code: 10, data: 11, dataCount: 12 };
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

export class Reader {
  at = 0;

  /** @param {Bytes} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  get isDone() {
    return this.at >= this.bytes.length;
  }

  /** @param {number} count */
  take(count) {
    if (this.at + count > this.bytes.length) throw new Error("A part of the module is cut off.");
    return this.bytes.subarray(this.at, (this.at += count));
  }

  /** Seven bits to a byte, lowest first; the top bit says that more follow. */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const [byte] = this.take(1);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  sized() {
    return this.take(this.number());
  }

  /** @template T @param {() => T} item */
  list(item) {
    return Array.from({ length: this.number() }, item);
  }
}

/** @param {number} value @returns {number[]} */
export const number = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...number(value >>> 7)]);

/** @param {ArrayLike<number>[]} pieces */
export function concat(pieces) {
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

/** @param {Bytes} file */
export function readSections(file) {
  const reader = new Reader(file);
  if (reader.take(HEADER.length).some((byte, at) => byte !== HEADER[at])) throw new Error("A part of the module is not WebAssembly.");
  /** @type {Section[]} */
  const sections = [];
  while (!reader.isDone) sections.push({ id: reader.number(), content: reader.sized() });
  return sections;
}

/** @param {Section[]} sections */
export const writeSections = (sections) => concat([HEADER, ...sections.flatMap(({ id, content }) => [[id, ...number(content.length)], content])]);

/** @param {Section[]} sections @param {number} id */
export const readerOf = (sections, id) => new Reader(sections.find((section) => section.id === id)?.content ?? Uint8Array.of(0));

/** @param {Section[]} sections */
export function readBodies(sections) {
  const reader = readerOf(sections, SECTION.code);
  return reader.list(() => reader.sized());
}

/** @param {ArrayLike<number>[]} bodies @returns {Section} */
export const codeSection = (bodies) => ({ id: SECTION.code, content: concat([number(bodies.length), ...bodies.flatMap((body) => [number(body.length), body])]) });

/** `sections`, with each of `others` in place of the one of its kind. @param {Section[]} sections @param {Section[]} others */
export const replacing = (sections, others) => sections.map((section) => others.find(({ id }) => id === section.id) ?? section);
