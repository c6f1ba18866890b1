// Parses a student's code, and adds two calls to it: one that counts the turns of each loop, and one that tells
// which line reports a step. They make for good messages. The code is kept apart by isolation.js, not by these.
import { parse } from "acorn";
import { full } from "acorn-walk";

const STRICT = '"use strict";';
const LOOPS = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;

/** @param {string} script @returns {{guarded: string} | {fault: ScriptFault}} */
export function withGuards(script) {
  const source = STRICT + script;
  let tree;
  try {
    tree = parse(source, { ecmaVersion: "latest", allowReturnOutsideFunction: true, locations: true });
  } catch (error) {
    return { fault: syntaxFault(/** @type {Error} */ (error)) };
  }

  /** @type {{at: number, text: string}[]} */
  const additions = [];
  // Inner nodes come first. So where two begin at one place, the later addition has to stand before the earlier.
  full(tree, (node) => {
    const line = node.loc?.start.line;
    if (LOOPS.test(node.type)) {
      const { body } = /** @type {import("acorn").WhileStatement} */ (node);
      additions.unshift({ at: body.start, text: `{seedscope$turn(${line});` });
      additions.push({ at: body.end, text: "}" });
    } else if (
      node.type === "CallExpression" &&
      source.slice(node.callee.start, node.callee.end) === "step"
    ) {
      additions.unshift({ at: node.callee.start, text: `seedscope$at(${line},` });
      additions.push({ at: node.callee.end, text: ")" });
    }
  });

  let guarded = "";
  let copied = STRICT.length;
  for (const { at, text } of additions.sort((one, other) => one.at - other.at)) {
    guarded += source.slice(copied, at) + text;
    copied = at;
  }
  return { guarded: guarded + source.slice(copied) };
}

/** @param {Error & {loc?: {line: number}}} error @returns {ScriptFault} */
function syntaxFault({ message, loc }) {
  const cause = message.includes("sourceType")
    ? "there is nothing to import or export: grid, random, slider and step are there already"
    : `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`;
  return { line: loc?.line ?? 0, cause };
}
