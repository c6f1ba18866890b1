// The benchmark's tables, as Markdown.
import { execFileSync } from "node:child_process";
import { ARRIVALS, GAMES, GROWTH, PEERS } from "./cases.js";

/** @typedef {Awaited<ReturnType<typeof import("./browser.js").openBrowser>>} Browser */

/** @param {number} value */
const figure = (value) => String(Number(value.toPrecision(value < 10 ? 2 : 3)));
/** @param {number} bytes */
const kilobytes = (bytes) => String(Math.round(bytes / 1000));
/** @param {string[]} cells */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
/** @template T @param {T[]} sorted @param {number} share */
const quantile = (sorted, share) => sorted[Math.floor(share * (sorted.length - 1))];

/** @param {string} title @param {string[]} columns */
function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  console.log(`|${"---|".repeat(columns.length)}`);
}

/** @param {string[]} jobs @returns {number[]} The milliseconds of each. */
const timeNatively = (jobs) =>
  JSON.parse(execFileSync("target/bench/release/seedscope-bench", jobs, { encoding: "utf8" }));
/** @param {import("playwright-core").Page} page @param {string[]} jobs @returns {Promise<number[]>} */
const timeInBrowser = (page, jobs) => page.evaluate(`stopwatch(${JSON.stringify(jobs)})`);

/** Each generator's sliders, the quickest first. @param {Browser} browser @param {number} slowdown */
async function timeSliders(browser, slowdown) {
  const page = await browser.withProbe("#g=cave", slowdown);
  /** @type {Map<string, {key: string, ms: number}[]>} */
  const times = new Map();
  for (const link of await page.evaluate("probe.generators()")) {
    await page.evaluate(`probe.open(${JSON.stringify(link.replace("v=1", "v=latest"))})`);
    /** @type {{key: string, ms: number}[]} */
    const sliders = await page.evaluate("probe.sliders()");
    times.set(
      new URLSearchParams(link).get("g") ?? "",
      sliders.sort((a, b) => a.ms - b.ms),
    );
  }
  await page.close();
  return times;
}

/** @type {Record<string, (browser: Browser) => Promise<void>>} */
export const TABLES = {
  async loading(browser) {
    heading("A first visit", "Link", "Packed with", "Text, s", "Stills, s", "World, s", "KB by then");
    for (const [name, link] of ARRIVALS) {
      for (const encoding of /** @type {const} */ (["gzip", "br"])) {
        const { text, stills, world, bytes } = await browser.arrive(link, encoding);
        row(
          name,
          encoding,
          figure(text / 1000),
          stills ? figure(stills / 1000) : "",
          figure(world / 1000),
          kilobytes(bytes),
        );
      }
    }
  },

  async peers(browser) {
    heading("Beside other libraries", "Work", "Where", "Ours, ms", "Peer", "Peer, ms", "Ratio");
    const page = await browser.withStopwatch();
    for (const [where, cases] of Object.entries(PEERS)) {
      for (const [work, ...jobs] of cases) {
        const [own, peer] = where === "native" ? timeNatively(jobs) : await timeInBrowser(page, jobs);
        row(work, where, figure(own), jobs[1], figure(peer), figure(peer / own));
      }
    }
    await page.close();
  },

  async defaults(browser) {
    const [usual, slowed] = [await timeSliders(browser, 1), await timeSliders(browser, 4)];
    const page = await browser.withStopwatch();
    heading(
      "Each generator",
      "Generator",
      "Document, ms",
      "Median slider, ms",
      "Slowest slider, ms",
      "Median and slowest, CPU slowed 4×",
    );
    for (const [id, sliders] of usual) {
      const [document] = await timeInBrowser(page, [`document #v=latest&g=${id}`]);
      const [median, slowest] = [0.5, 1].map((share) => quantile(sliders, share));
      const throttled = [0.5, 1].map((share) => figure(quantile(slowed.get(id) ?? [], share).ms));
      row(
        `\`${id}\``,
        figure(document),
        figure(median.ms),
        `${figure(slowest.ms)} (\`${slowest.key}\`)`,
        throttled.join(", "),
      );
    }
    await page.close();
  },

  async growth() {
    heading("Ten times the size", "Generator", "At", "ms", "Times the time");
    for (const [id, ...sizes] of GROWTH) {
      const [small, large] = timeNatively(sizes.map((size) => `#v=latest&g=${id}&${size}`));
      row(`\`${id}\``, `\`${sizes[1].replaceAll("&", " ")}\``, figure(large), figure(large / small));
    }
  },

  async games(browser) {
    heading("A frame of play", "World", "Mean, ms", "99th percentile, ms");
    for (const [name, link] of GAMES) {
      const page = await browser.withProbe(link);
      /** @type {number[]} */
      const frames = await page.evaluate("probe.play(30)");
      row(
        name,
        figure(frames.reduce((sum, ms) => sum + ms) / frames.length),
        figure(
          quantile(
            frames.sort((a, b) => a - b),
            0.99,
          ),
        ),
      );
      await page.close();
    }
  },
};
