// What the package exports, once node.js or browser.js has loaded the module. The types are in index.d.ts.
import * as core from "./core.js";
import { asFunction, runOnce } from "./kit.js";

/** @typedef {Record<string, string | number | boolean>} Settings */

/** @param {Settings} settings */
const inTurn = (settings) => Object.entries(settings).flat().map(String);

/** @param {string} link @param {Settings} [settings] */
export function generate(link, settings = {}) {
  return JSON.parse(core.generate(String(link), inTurn(settings)));
}

export const list = () => JSON.parse(core.list());

/** @param {string} level */
export const check = (level) => JSON.parse(core.check(String(level)));

/** @param {string} script @param {Settings} [settings] */
export function run(script, settings = {}) {
  const order = JSON.parse(core.order(String(script), inTurn(settings)));
  // Called so, `eval` sees none of this file's names. The comment names the script in an error's stack.
  const generate = (0, eval)(`${asFunction(order.script)}\n//# sourceURL=your-generator.js`);
  return JSON.parse(core.finish(order.script, inTurn(settings), runOnce(generate, order, order.seeds[0])));
}
