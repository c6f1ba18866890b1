// Prints the tables that are named as arguments, or all of them. Use scripts/bench, which builds what this needs.
import { cpus } from "node:os";
import { openBrowser } from "./browser.js";
import { TABLES } from "./tables.js";

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
const unknown = wanted.find((name) => !Object.hasOwn(TABLES, name));
if (unknown !== undefined) {
  console.error(`There is no table called "${unknown}". The tables are: ${Object.keys(TABLES).join(", ")}.`);
  process.exit(2);
}

const browser = await openBrowser();
try {
  console.log(`${cpus().length} cores of ${cpus()[0].model}; Chromium ${browser.version}`);
  for (const name of wanted) await TABLES[name](browser);
} finally {
  await browser.close();
}
