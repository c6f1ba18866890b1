// The generators' Rust, for the Code tab. It is coloured here, so that the page needs no parser.
import { readFileSync, readdirSync } from "node:fs";
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import { parser } from "@lezer/rust";

const CORE = "crates/core/src";
const FOLDERS = ["generators", "blocks", "elements"];
/** A file's tests come last, and are not what runs. */
const TESTS = /\n#\[cfg\(test\)\]\n(#\[.*\n)*mod \w+ \{[^]*$/;

const COLOURS = tagHighlighter([
  { tag: tags.comment, class: "comment" },
  { tag: [tags.keyword, tags.self], class: "keyword" },
  { tag: [tags.string, tags.character], class: "text" },
  { tag: [tags.number, tags.bool], class: "number" },
  { tag: [tags.typeName, tags.namespace], class: "type" },
  {
    tag: [tags.macroName, tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "call",
  },
]);

function listFiles() {
  const inFolder = (/** @type {string} */ folder) =>
    readdirSync(`${CORE}/${folder}`, { recursive: true, encoding: "utf8" }).map(
      (name) => `${CORE}/${folder}/${name.replaceAll("\\", "/")}`,
    );
  return FOLDERS.flatMap(inFolder)
    .filter((path) => path.endsWith(".rs") && !path.endsWith("tests.rs"))
    .sort();
}

/** @param {string} text @param {string[]} kinds Those met so far. It adds to them. @returns {number[]} */
function colour(text, kinds) {
  /** @type {number[]} */
  const spans = [];
  let end = 0;
  highlightTree(parser.parse(text), COLOURS, (from, to, kind) => {
    if (!kinds.includes(kind)) kinds.push(kind);
    spans.push(from - end, to - from, kinds.indexOf(kind));
    end = to;
  });
  return spans;
}

/** The files of the shared algorithms that `text` imports. @param {string} text @param {string[]} paths */
function blocksUsed(text, paths) {
  const imports = text.match(/^use crate::(blocks|lsystem|elements)\b[^;]*;/gm) ?? [];
  const words = new Set(imports.join(" ").split(/\W+/));
  return paths.filter((path) => {
    const [folder, name] = path.slice(CORE.length + 1).split(/[/.]/);
    return words.has(folder === "blocks" ? name : folder);
  });
}

/** @returns {SourceCode} */
export function readSource() {
  const paths = listFiles();
  /** @type {SourceCode} */
  const source = { kinds: [], files: {}, generators: {} };
  for (const path of paths) {
    const text = readFileSync(path, "utf8").replaceAll("\r", "").replace(TESTS, "").trimEnd();
    source.files[path] = { text, spans: colour(text, source.kinds), blocks: blocksUsed(text, paths) };
    const [, id, run] = text.match(/= Generator \{\s*id: "(.+?)",(?:[^]*?\brun: (\w+),)?/) ?? [];
    if (id) {
      const line = text.split("\n").findIndex((line) => line.includes(`fn ${run}(`)) + 1;
      source.generators[id] = { file: path, line };
    }
  }
  return source;
}
