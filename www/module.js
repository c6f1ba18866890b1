// Fetches the module in parts: first those that the link's world needs, and then the rest.
//
// The page starts on a module in which the functions that have not come yet are stubs. When all has
// come, the whole module is started beside it, on the same memory, and takes over its table of
// functions. A stub that is called before that waits for it. scripts/split.js makes the parts.
import { importsOfModule } from "seedscope:bindings";
import { SECTION, codeSection, readBodies, readSections, replacing, writeSections } from "./wasm-file.js";

/** @typedef {import("./wasm-file.js").Bytes} Bytes */
/** @typedef {(typeof MODULE.parts)[number]} Part */

/** The parts that have come. @type {Map<Part, Bytes>} */
const arrived = new Map();
/** The memory, tables and globals of the module that the page started on. @type {WebAssembly.Exports} */
let shared;
let isWhole = MODULE.parts.length === 1;

/** @param {Part} part */
const addressOf = (part) => part.file || /** @type {HTMLLinkElement} */ (document.getElementById("module")).href;

/** @param {Part[]} parts @param {(share: number) => void} onProgress */
async function fetchParts(parts, onProgress) {
  let received = 0;
  const total = parts.reduce((sum, part) => sum + part.bytes, 0);
  await Promise.all(parts.map(async (part) => {
    const response = await fetch(addressOf(part));
    if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
    const meter = new TransformStream({
      transform(chunk, onward) {
        onProgress((received += chunk.length) / total);
        onward.enqueue(chunk);
      },
    });
    arrived.set(part, new Uint8Array(await new Response(response.body.pipeThrough(meter)).arrayBuffer()));
  }));
}

/** The first part, with the bodies that the others have brought in place of its stubs. */
function assembled() {
  const [first, ...others] = MODULE.parts.flatMap((part) => arrived.get(part) ?? []).map(readSections);
  const bodies = readBodies(first);
  for (const part of others) readBodies(part).forEach((body, index) => body.length > 0 && (bodies[index] = body));
  return replacing(first, [codeSection(bodies)]);
}

/** The whole module, made to import its memory, tables and globals. The last part has the sections for that. */
function successor() {
  const own = [SECTION.tables, SECTION.memories, SECTION.globals, SECTION.data, SECTION.dataCount];
  const last = readSections(/** @type {Bytes} */ (arrived.get(MODULE.parts[MODULE.parts.length - 1])));
  const sections = replacing(assembled(), last.filter(({ id }) => id !== SECTION.code));
  return writeSections(sections.filter(({ id }) => !own.includes(id)));
}

const missingParts = () => MODULE.parts.filter((part) => !arrived.has(part));

/** A module that can show the world of `link`. @param {string} link @param {(share: number) => void} onProgress */
export async function loadFirstModule(link, onProgress) {
  const opening = Object.keys(MODULE.openings).find((name) => new RegExp(MODULE.openings[name]).test(link));
  await fetchParts(MODULE.parts.filter((part) => !opening || part.openings.includes(opening)), onProgress);
  isWhole = missingParts().length === 0;
  return WebAssembly.compile(writeSections(assembled()));
}

/**
 * Completes the module that is running. Returns the whole one, for the workers.
 * @param {WebAssembly.Module} first @param {WebAssembly.Exports} exports @param {(share: number) => void} onProgress
 */
export async function loadTheRest(first, exports, onProgress) {
  if (isWhole) return first;
  shared = exports;
  await fetchParts(missingParts(), onProgress);
  if (!isWhole) await WebAssembly.instantiate(successor(), { ...importsOfModule(), shared });
  isWhole = true;
  return WebAssembly.compile(writeSections(assembled()));
}

/** A stub cannot return to the browser and go on later, so this blocks the page until the rest is there. */
export function waitForTheRest() {
  if (isWhole) return;
  for (const part of missingParts()) {
    const request = new XMLHttpRequest();
    request.open("GET", addressOf(part), false);
    // A request that blocks can only give text. In this encoding, each character is one byte.
    request.overrideMimeType("text/plain; charset=x-user-defined");
    request.send();
    if (request.status !== 200) throw new Error(`The server answered ${request.status}.`);
    arrived.set(part, Uint8Array.from(request.responseText, (character) => character.charCodeAt(0)));
  }
  new WebAssembly.Instance(new WebAssembly.Module(successor()), { ...importsOfModule(), shared });
  isWhole = true;
}
