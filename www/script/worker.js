// The isolated worker. The student's code stands above this in the same source, as `seedscope$generate`.
import { runOnce } from "../../crates/js/package/kit.js";

/** A budget in turns, unlike one in seconds, gives the same verdict on a phone as on a workstation. */
const MOST_TURNS = 10_000_000;
/** With these the code could swamp the page, or run on more cores than one. */
const WITHHELD = ["postMessage", "Worker", "SharedWorker"];

const reply = postMessage.bind(self);
let turns = 0;
let lineOfStep = 0;

for (let scope = self; scope; scope = Object.getPrototypeOf(scope))
  for (const name of WITHHELD) Reflect.deleteProperty(scope, name);

// guards.js adds the calls of these two.
Object.assign(self, {
  /** @param {number} line */
  seedscope$turn(line) {
    if (++turns <= MOST_TURNS) return;
    const cause = `the loops have gone round ${MOST_TURNS / 1e6} million times. Does this one, or one round it, never end?`;
    throw Object.assign(new RangeError(cause), { lineOfLoop: line });
  },
  /** @param {number} line @param {Function} step */
  seedscope$at:
    (line, step) =>
    (/** @type {unknown[]} */ ...values) => {
      lineOfStep = line;
      return step(...values);
    },
});

/** Engines differ in how they write a stack, but all end each frame with its line and column. @param {any} error @param {number} lines */
function lineOf(error, lines) {
  const frames = String(error?.stack).matchAll(/(?:^ +at |@).*:(\d+):\d+\)?$/gm);
  const innermost = [...frames].map(([, line]) => Number(line)).find((line) => line <= lines);
  return error?.lineOfLoop ?? innermost ?? 0;
}

/** @param {MessageEvent<ScriptOrder>} message */
onmessage = ({ data: order }) => {
  reply("");
  for (const seed of order.seeds) {
    turns = 0;
    try {
      reply(runOnce(seedscope$generate, order, seed, () => lineOfStep));
    } catch (error) {
      const line = lineOf(error, order.script.split("\n").length);
      reply(JSON.stringify({ fault: { line, cause: String(error) } }));
    }
  }
};
