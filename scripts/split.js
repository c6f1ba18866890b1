// Cuts the module into parts by which links need which functions. www/module.js joins them again.
//
// The first part is a module with stubs for the functions that it lacks. Each other part is only a code
// section, in which the functions that it lacks are empty. No function changes its number or its code.
import { Reader, SECTION, codeSection, concat, number, readBodies, readSections, readerOf, replacing, writeSections } from "../www/wasm-file.js";
import { OPENINGS, isOptional } from "./openings.js";

/** @typedef {import("../www/wasm-file.js").Section} Section */
/** @typedef {import("../www/wasm-file.js").Bytes} Bytes */

/** Bytes. The compiler merges small functions that are alike, so their names say little. */
const SMALLEST_FUNCTION = 100;
/** Bytes. A smaller part is not worth a request, and goes into the first. */
const SMALLEST_PART = 8000;
const ALL = Object.keys(OPENINGS).join(" ");
const OP = { unreachable: 0x00, end: 0x0b, call: 0x10, callIndirect: 0x11, localGet: 0x20, constant: 0x41 };
const KIND = { function: 0, table: 1, memory: 2, global: 3 };

/** @param {Bytes} bytes */
const text = (bytes) => Buffer.from(bytes).toString();
/** @param {string} word */
const name = (word) => [word.length, ...Buffer.from(word)];
/** @param {number} value @returns {number[]} */
const signed = (value) => (value < 64 ? [value] : [(value & 127) | 128, ...signed(value >> 7)]);

/** The section `id` with more items at the end of its list. @param {Section[]} sections @param {number} id @param {number[][]} items */
function extended(sections, id, items) {
  const reader = readerOf(sections, id);
  return { id, content: concat([number(reader.number() + items.length), reader.bytes.subarray(reader.at), ...items]) };
}

/** @param {Section[]} sections */
function readNames(sections) {
  const FUNCTION_NAMES = 1;
  for (const reader of sections.filter(({ id }) => id === SECTION.custom).map(({ content }) => new Reader(content))) {
    if (text(reader.sized()) !== "name") continue;
    while (reader.number() !== FUNCTION_NAMES) reader.sized();
    const names = new Reader(reader.sized());
    return new Map(names.list(() => [names.number(), text(names.sized())]));
  }
  throw new Error("The module has no names, so it cannot be split.");
}

/** A function's name as scripts/openings.js has it. `core` is our crate there, and not Rust's. @param {string} name */
const pathOf = (name) => name.replace(/^<(&mut )?|\[\w{8,16}\]/g, "").replace(/^core::/, "std::").replace(/^seedscope(::|_)/, "");

/** Each function that the module defines. @param {Section[]} sections @param {string} callGraph As wasm-opt prints it. */
function readFunctions(sections, callGraph) {
  const [types, own, exported, elements] = [SECTION.types, SECTION.functions, SECTION.exports, SECTION.elements].map((id) => readerOf(sections, id));
  const paramCounts = types.list(() => [types.number(), types.sized().length, types.sized()][1]);
  const typeNumbers = own.list(() => own.number());
  const exports = exported.list(() => ({ name: text(exported.sized()), kind: exported.number(), index: exported.number() }));
  // The one segment begins with its flags and `i32.const 1 end`.
  if (elements.number() !== 1 || elements.take(4)[0] !== 0) throw new Error("The module's table is not laid out as expected.");
  const entries = new Set([...elements.list(() => elements.number()), ...exports.filter(({ kind }) => kind === KIND.function).map(({ index }) => index)]);
  const [names, importCount] = [readNames(sections), readerOf(sections, SECTION.imports).number()];
  const functions = readBodies(sections).map((body, place) => {
    const [index, type] = [importCount + place, typeNumbers[place]];
    const path = pathOf(names.get(index) ?? "");
    const canWait = body.length >= SMALLEST_FUNCTION && isOptional(path);
    return { index, type, params: Number(paramCounts[type]), body, path, canWait, isEntry: entries.has(index), calls: /** @type {number[]} */ ([]) };
  });
  const places = new Map(functions.map(({ index }, place) => [names.get(index) ?? String(place), place]));
  for (const [, caller, callee] of callGraph.matchAll(/^ {2}"(.*)" -> "(.*)";/gm)) {
    const [from, to] = [places.get(caller), places.get(callee)];
    if (from !== undefined && to !== undefined) functions[from].calls.push(to);
  }
  const waitForTheRest = exports.find(({ name }) => name === "waitForTheRest")?.index;
  if (waitForTheRest === undefined) throw new Error("The module does not export waitForTheRest.");
  return { functions, waitForTheRest };
}

/** @typedef {ReturnType<typeof readFunctions>["functions"]} Functions */

/** For each function, the openings that need it, as one text. @param {Functions} functions */
function whoNeeds(functions) {
  /** @param {(each: Functions[number]) => boolean} isSource @param {(each: Functions[number]) => boolean} isPassable */
  function reached(isSource, isPassable) {
    const found = new Set(functions.filter((each) => isSource(each) && isPassable(each)));
    for (const caller of found) caller.calls.map((place) => functions[place]).filter(isPassable).forEach((callee) => found.add(callee));
    return found;
  }
  const always = reached((each) => each.isEntry, (each) => !each.canWait);
  const needs = Object.entries(OPENINGS).map(([opening, { code }]) => ({ opening, found: reached((each) => code.test(each.path), (each) => !always.has(each)) }));
  const owners = functions.map((each) => needs.filter(({ found }) => always.has(each) || found.has(each)).map(({ opening }) => opening).join(" "));
  const sizes = new Map(owners.map((owner) => [owner, 0]));
  owners.forEach((owner, place) => sizes.set(owner, (sizes.get(owner) ?? 0) + functions[place].body.length));
  return owners.map((owner) => ((sizes.get(owner) ?? 0) < SMALLEST_PART ? ALL : owner));
}

/** The tables, memory and globals: each one's kind, number and type. @param {Section[]} sections */
function readState(sections) {
  /** @param {Reader} reader */
  const limits = (reader) => (reader.number() === 0 ? [0, ...number(reader.number())] : [1, ...number(reader.number()), ...number(reader.number())]);
  const [tables, memories, globals] = [SECTION.tables, SECTION.memories, SECTION.globals].map((id) => readerOf(sections, id));
  /** After its type comes `i32.const`, a number and `end`. */
  const global = () => [[...globals.take(2)], globals.take(1), globals.number(), globals.take(1)][0];
  return [
    ...tables.list(() => [...tables.take(1), ...limits(tables)]).map((type, index) => ({ kind: KIND.table, index, type })),
    ...memories.list(() => limits(memories)).map((type, index) => ({ kind: KIND.memory, index, type })),
    ...globals.list(global).map((type, index) => ({ kind: KIND.global, index, type: /** @type {number[]} */ (type) })),
  ];
}

/** The module without its names. @param {Bytes} file */
export const stripped = (file) => writeSections(readSections(file).filter(({ id }) => id !== SECTION.custom));

/**
 * The parts, from the one that all need to the one that no first picture needs.
 * @param {Bytes} file With its functions' names. @param {string} callGraph
 */
export function split(file, callGraph) {
  const { functions, waitForTheRest } = readFunctions(readSections(file), callGraph);
  const owners = whoNeeds(functions);
  // A function that only its own part calls needs no stub.
  const calledAcross = new Set(functions.flatMap(({ calls }, place) => calls.filter((callee) => owners[callee] !== owners[place])));
  const stubbed = functions.filter((each, place) => owners[place] !== ALL && (each.isEntry || calledAcross.has(place)));

  // The stubs call through a table of their own, which the whole module fills.
  let sections = readSections(stripped(file));
  const table = readerOf(sections, SECTION.tables).number();
  sections = replacing(sections, [extended(sections, SECTION.tables, [[0x70, 0, ...number(stubbed.length)]])]);
  const state = readState(sections).map((item) => ({ ...item, label: name(`shared ${item.kind} ${item.index}`) }));
  const exports = extended(sections, SECTION.exports, state.map(({ label, kind, index }) => [...label, kind, index]));
  const imports = extended(sections, SECTION.imports, state.map(({ label, kind, type }) => [...name("shared"), ...label, kind, ...type]));
  const targets = [...number(stubbed.length), ...stubbed.flatMap(({ index }) => number(index))];
  const elements = extended(sections, SECTION.elements, [[2, table, OP.constant, 0, OP.end, KIND.function, ...targets]]);

  /** A body begins with its count of locals. @param {Functions[number]} missing */
  function stub(missing) {
    if (!stubbed.includes(missing)) return [0, OP.unreachable, OP.end];
    const params = Array.from({ length: missing.params }, (_, param) => [OP.localGet, ...number(param)]).flat();
    const forward = [OP.constant, ...signed(stubbed.indexOf(missing)), OP.callIndirect, ...number(missing.type), table];
    return [0, OP.call, ...number(waitForTheRest), ...params, ...forward, OP.end];
  }
  /** @param {string} owner @param {(missing: Functions[number]) => number[]} otherwise */
  const codeOf = (owner, otherwise) => codeSection(functions.map((each, place) => (owners[place] === owner ? each.body : otherwise(each))));
  const between = [...new Set(owners)].filter((owner) => owner !== ALL && owner !== "");
  return [
    { owner: ALL, sections: replacing(sections, [exports, codeOf(ALL, stub)]) },
    ...between.map((owner) => ({ owner, sections: [codeOf(owner, () => [])] })),
    { owner: "", sections: [imports, elements, codeOf("", () => [])] },
  ].map(({ owner, sections }) => ({ openings: owner.split(" ").filter(Boolean), content: writeSections(sections) }));
}
