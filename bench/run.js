// Prints the tables that are named as arguments, or all of them. Use scripts/bench, which builds what this needs.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { chromium } from "playwright-core";
import { serve } from "../scripts/server.js";
import { SAMPLE } from "./cases.js";
import { stopwatch } from "./stopwatch.js";
import { TABLES } from "./tables.js";

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
const unknown = wanted.find((name) => !Object.hasOwn(TABLES, name));
if (unknown !== undefined) {
  console.error(`There is no table called "${unknown}". The tables are: ${Object.keys(TABLES).join(", ")}.`);
  process.exit(2);
}

/** A module of the package wavefunctioncollapse as an expression, with those that it requires. @param {string} name @returns {string} */
function bundled(name) {
  const source = readFileSync(`bench/node_modules/wavefunctioncollapse/${name}.js`, "utf8");
  return `((module) => { ${source.replace(/require\('\.\/(.*?)'\)/g, (_, other) => bundled(other))}\nreturn module.exports; })({})`;
}

const { server, url } = await serve(0);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-component-update"],
});
try {
  // A workbench at rest draws nothing, so the page itself takes no time from what is measured.
  const page = await browser.newPage({ reducedMotion: "reduce" });
  await page.goto(`${url}#g=cave`);
  await page.evaluate("seedscope.ready");
  await page.evaluate(`void function () { ${readFileSync("bench/node_modules/rot-js/dist/rot.js", "utf8")} }.call(globalThis)`);
  await page.evaluate(`void (globalThis.stopwatch = (${stopwatch})(seedscopeBoot.runOffScreen, ROT, ${bundled("overlapping-model")}, ${JSON.stringify(SAMPLE)}))`);
  console.log(`${cpus().length} cores of ${cpus()[0].model}; Chromium ${browser.version()}`);
  for (const name of wanted) {
    await TABLES[name]({
      native: (...jobs) => JSON.parse(execFileSync("target/bench/release/seedscope-bench", jobs, { encoding: "utf8" })),
      wasm: (method, argument) => page.evaluate(`stopwatch.${method}(${JSON.stringify(argument)})`),
    });
  }
} finally {
  await browser.close();
  server.close();
}
