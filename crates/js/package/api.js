// What the package exports, once node.js or browser.js has loaded the module. The types are in index.d.ts.
import * as core from "./core.js";

/** @param {string} link @param {Record<string, string | number | boolean>} [settings] */
export function generate(link, settings = {}) {
  return JSON.parse(core.generate(String(link), Object.entries(settings).flat().map(String)));
}

export const list = () => JSON.parse(core.list());

/** @param {string} level */
export const check = (level) => JSON.parse(core.check(String(level)));
