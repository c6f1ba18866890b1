// Measures the real page: real input events, real WebGL calls, workers and all. Run by scripts/bench.
// Where WebGL runs in software, painting would swamp everything, so the calls that paint are left out.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { serve } from "../scripts/server.js";
import { probe } from "./probe.js";

const PLAYED = ["dungeon.bsp", "planet&water=1&lava=1&fuel=1&vents=60", "planet&v=2&landform=ocean", "galaxy&stars=100000"];

/** @param {string[]} cells */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
/** @param {number} ms */
const figure = (ms) => ms.toFixed(ms < 10 ? 1 : 0);

const { server, url } = await serve(0);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-component-update"],
});

/** A new page at `link`, and a way to call the probe in it. @param {string} link */
async function visit(link) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(`globalThis.probe = (${probe})()`);
  await page.goto(url + link);
  await page.evaluate("seedscope.ready.then(probe.begin)");
  /** @param {string} call @returns {Promise<any>} */
  const ask = (call) => page.evaluate(`probe.${call}`);
  return { page, ask };
}

async function sliders() {
  console.log("\n## On the page\n");
  row("Generator", "Input to picture, ms", "Longest frame with any slider at its top, ms", "Which");
  row("---", "---", "---", "---");
  const { page, ask } = await visit("#g=cave");
  for (const link of await ask("generators()")) {
    await ask(`open(${JSON.stringify(link)})`);
    // The first pass lets the browser compile this generator in full.
    await ask("latency()");
    const [latency, { ms, key }] = [await ask("latency()"), await ask("extremes()")];
    row(`\`${new URLSearchParams(link).get("g")}\``, figure(latency), figure(ms), `\`${key}\``);
  }
  console.log(`\nFrames drawn in two seconds at rest: ${await ask("rest()")}`);
  await page.close();
}

async function endurance() {
  console.log("");
  row("Work", "Mean frame, ms", "Memory at half-time and at the end, MB", "Textures");
  row("---", "---", "---", "---");
  const runs = [
    ...["dungeon.bsp", "planet"].map((id) => [`1,000 seeds of \`${id}\``, `#g=${id}`, "regenerate(500)"]),
    ...PLAYED.map((id) => [`Ten minutes of \`${id.replaceAll("&", " ")}\``, `#g=${id}&mode=play`, `play(${id.startsWith("galaxy") ? 10 : 300})`]),
  ];
  for (const [name, link, half] of runs) {
    const { page, ask } = await visit(link);
    const [first, last] = [await ask(half), await ask(half)];
    const label = link.includes("galaxy") ? name.replace("Ten minutes", "Twenty seconds") : name;
    row(label, figure((first.ms + last.ms) / 2), `${first.megabytes.toFixed(1)}, ${last.megabytes.toFixed(1)}`, `${first.textures}, ${last.textures}`);
    await page.close();
  }
}

function size() {
  const files = readdirSync("dist", { recursive: true }).map((name) => `dist/${name}`).filter((path) => statSync(path).isFile());
  /** @param {string[]} paths */
  const kilobytes = (paths) => Math.round(paths.reduce((sum, path) => sum + gzipSync(readFileSync(path), { level: 9 }).length, 0) / 1000);
  console.log(`\nThe site, gzipped: ${kilobytes(files)} KB, of which the module is ${kilobytes(files.filter((path) => path.endsWith(".wasm")))} KB`);
}

try {
  await sliders();
  await endurance();
  size();
} finally {
  await browser.close();
  server.close();
}
