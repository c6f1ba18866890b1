// The benchmark's tables, as Markdown. A figure that misses its target is marked.
import { DUELS, GAMES, GROWTH, LARGEST, MANY_QUESTS } from "./cases.js";

/**
 * @typedef {{key: string, default: unknown, min: number | null, max: number, step: number}} Param
 * @typedef {{figures: Record<string, {ms: number, bytes: number}>, generators: {id: string, params: Param[]}[]}} Native
 * @typedef {object} Rigs
 * @property {(...jobs: string[]) => Native} native Runs bench/src/main.rs.
 * @property {(method: string, argument: unknown) => Promise<any>} wasm Calls a method of the stopwatch.
 */

const FRAME = 1000 / 60;

/** @param {number} value */
const figure = (value) => String(Number(value.toPrecision(value < 10 ? 2 : 3)));
/** @param {number} value @param {number} limit */
const atMost = (value, limit) => figure(value) + (value > limit ? " (missed)" : "");
/** @param {string} link */
const named = (link) => `\`${link.replace("#g=", "").replace("&mode=play", "").replaceAll("&", " ")}\``;
/** @param {string[]} cells */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {string} title @param {string[]} columns */
function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  console.log(`|${"---|".repeat(columns.length)}`);
}

/** Six positions of a slider, a fiftieth of its length apart, from its default on. @param {Param} param */
function positions({ default: usual, min, max, step }) {
  const low = min ?? 0;
  const start = typeof usual === "number" ? usual : low + step * Math.round((max - low) / 3 / step);
  const stride = step * Math.max(1, Math.round(Math.min(max - low, 2 * Math.abs(start) || Infinity) / 50 / step));
  const way = start + stride > max ? -1 : 1;
  // A slider with few stops would otherwise be driven far from its default.
  const stops = (max - low) / stride < 25 ? [0, 1, 0, 1, 0, 1] : [0, 1, 2, 3, 4, 5];
  return stops.map((stop) => Number(Math.min(start + way * stop * stride, max).toFixed(4)));
}

/** @type {Record<string, (rigs: Rigs) => Promise<void>>} */
export const TABLES = {
  async peers({ native, wasm }) {
    heading("Beside the peers", "Work", "Where", "Ours, ms", "Peer", "Peer, ms", "Times faster", "Target");
    for (const [work, ours, theirs, target] of DUELS) {
      const isNative = theirs.startsWith("mapgen") || theirs.endsWith("crate");
      /** @param {string} job */
      const time = async (job) => (isNative ? native(job).figures[job].ms : wasm("generate", job));
      const [own, peer] = [await time(ours), await time(theirs)];
      const ratio = figure(peer / own) + (peer / own < target ? " (missed)" : "");
      row(work, isNative ? "native" : "wasm", figure(own), theirs, figure(peer), ratio, String(target));
    }
    row("`quests`, 1,000 regions, 100 quests", "wasm", atMost(await wasm("generate", MANY_QUESTS), 3 * FRAME), "", "", "", "3 frames");
  },

  async defaults({ native, wasm }) {
    const peer = await wasm("generate", "rot.js small level");
    heading("At the defaults", "Generator", "Native, ms", "Wasm, ms", `Times faster than rot.js's ${figure(peer)} ms`);
    for (const { id } of native().generators) {
      const link = `#g=${id}`;
      const own = await wasm("generate", link);
      const isMissed = own > peer && id !== "dungeon.evolved";
      row(named(link), figure(native(link).figures[link].ms), figure(own), figure(peer / own) + (isMissed ? " (missed)" : ""));
    }
  },

  async sliders({ native, wasm }) {
    heading("World, scene and drawing", "Generator", "Median slider, ms", "Slowest slider, ms", "Which", "New seed, ms");
    for (const { id, params } of native().generators) {
      /** @param {string} key @param {number[]} values */
      const sweep = (key, values) => wasm("sweep", values.map((value) => `#g=${id}&${key}=${value}`));
      const seed = await sweep("seed", [0, 1, 2, 3, 4, 5, 6, 7]);
      const sliders = [];
      for (const param of params.filter((param) => param.min !== null)) {
        sliders.push({ key: param.key, ms: await sweep(param.key, positions(param)) });
      }
      sliders.sort((a, b) => b.ms - a.ms);
      const [slowest, median] = [sliders[0], sliders[sliders.length >> 1]];
      row(`\`${id}\``, atMost(median.ms, FRAME), atMost(slowest.ms, FRAME), `\`${slowest.key}\``, figure(seed));
    }
  },

  async growth({ native }) {
    heading("Ten times the size", "From", "To", "ms", "Times the time", "Peak MB", "Times the memory");
    for (const [id, ...sizes] of GROWTH) {
      const links = sizes.map((size) => `#g=${id}&${size}`);
      // The two sizes take turns, so that a slow spell of the machine does not fall on one alone.
      const runs = [1, 2, 3].map(() => native(...links).figures);
      const [small, large] = links.map((link) => runs.map((run) => run[link]).reduce((a, b) => (a.ms < b.ms ? a : b)));
      const [time, memory] = [large.ms / small.ms, large.bytes / small.bytes].map((ratio) => atMost(ratio, 15));
      row(named(links[0]), named(sizes[1]), figure(large.ms), time, figure(large.bytes / 1e6), memory);
    }
  },

  async largest({ wasm }) {
    heading("The largest worlds", "World", "Scene, ms", "Landing, ms", "Metrics, ms");
    for (const link of LARGEST) {
      const { scene, landing, metrics } = await wasm("show", link);
      row(named(link), atMost(scene, 250), /planet|worms/.test(link) ? atMost(landing, 250) : "", atMost(metrics, 250));
    }
  },

  async games({ wasm }) {
    heading("A frame of play", "World", "Mean, ms", "99th percentile, ms");
    for (const link of GAMES) {
      const { mean, slow } = await wasm("play", link);
      row(named(link), atMost(mean, 4), atMost(slow, 4));
    }
  },
};
