// WebAssembly, through Binaryen's tools.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WASM_FEATURES } from "./browsers.js";
import { stagedFile, take } from "./site.js";

const ALLOWED = ["--mvp-features", ...WASM_FEATURES.map((feature) => `--enable-${feature}`)];

/** @param {string} tool @param {Uint8Array} input @param {string[]} flags */
function run(tool, input, flags) {
  const folder = mkdtempSync(join(tmpdir(), "seedscope-"));
  const path = join(folder, "module");
  try {
    writeFileSync(path, input);
    execFileSync(tool, [path, "-o", path, ...ALLOWED, ...flags]);
    return readFileSync(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Takes the module out of the site, and shrinks it. */
export function takeModule() {
  // The compiler lists the features that it used, and wasm-opt would allow those too. So the list goes first.
  const unlisted = run("wasm-opt", take(stagedFile(".wasm")), [
    "--strip-target-features",
    "--strip-producers",
  ]);
  return run("wasm-opt", unlisted, ["-Os"]);
}

export const assembleProbe = () => run("wasm-as", readFileSync("www/loader/probe.wat"), []);
