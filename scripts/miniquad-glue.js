// Run by Trunk after each build. miniquad's WebGL functions live in its gl.js, but wasm-bindgen's
// output imports them from a module called "env". This ships gl.js and writes that module.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const metadata = execFileSync("cargo", ["metadata", "--format-version=1", "--filter-platform=wasm32-unknown-unknown"], {
  encoding: "utf8",
  maxBuffer: 64 << 20,
});
/** @type {{name: string, manifest_path: string}[]} */
const crates = JSON.parse(metadata).packages;
const miniquad = crates.find((crate) => crate.name === "miniquad");
if (!miniquad) throw new Error("miniquad is not among the dependencies");
const source = readFileSync(join(dirname(miniquad.manifest_path), "js", "gl.js"), "utf8");

// Just enough of a page for gl.js to define its functions.
const page = { document: { querySelector: () => ({ focus() {} }) }, window: {} };
/** @type {string[]} */
const names = runInNewContext(`${source}; Object.keys(importObject.env)`, page);

writeFileSync(join(site, "gl.js"), source);
writeFileSync(join(site, "env.js"), `export const { ${names.join(", ")} } = importObject.env;\n`);
