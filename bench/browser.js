// Chromium, and the three ways in which the benchmark visits the site.
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { serve } from "../scripts/server.js";
import { SAMPLE } from "./cases.js";
import { probe } from "./probe.js";
import { stopwatch } from "./stopwatch.js";

const SCREEN = { viewport: { width: 1440, height: 900 } };
/** A classroom's shared Wi-Fi: 1.6 Mbit/s, and 150 ms there and back. */
const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };

/** A module of the package wavefunctioncollapse as an expression, with those that it requires. @param {string} name @returns {string} */
function bundled(name) {
  const source = readFileSync(`bench/node_modules/wavefunctioncollapse/${name}.js`, "utf8");
  return `((module) => { ${source.replace(/require\('\.\/(.*?)'\)/g, (_, other) => bundled(other))}\nreturn module.exports; })({})`;
}

export async function openBrowser() {
  const { server, url } = await serve(0);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-component-update"],
  });

  /** @param {string} link */
  async function probed(link) {
    const page = await browser.newPage(SCREEN);
    await page.addInitScript(`globalThis.probe = (${probe})()`);
    await page.goto(url + link);
    await page.evaluate("seedscope.ready.then(probe.begin)");
    return page;
  }

  return {
    version: browser.version(),
    close: () => browser.close().then(() => server.close()),

    /** A page with `probe` in it, whose CPU is `slowdown` times as slow. @param {string} link */
    async withProbe(link, slowdown = 1) {
      const page = await probed(link);
      await (
        await page.context().newCDPSession(page)
      ).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
      return page;
    },

    /** A page with `stopwatch` in it. A workbench at rest draws nothing, and so takes no time from what is measured. */
    async withStopwatch() {
      const page = await probed("#g=cave");
      await page.evaluate(
        `void function () { ${readFileSync("bench/node_modules/rot-js/dist/rot.js", "utf8")} }.call(globalThis)`,
      );
      await page.evaluate(
        `void (globalThis.stopwatch = (${stopwatch})(ROT, ${bundled("overlapping-model")}, ${JSON.stringify(SAMPLE)}))`,
      );
      return page;
    },

    /**
     * A first visit on a slow network: the milliseconds to the first paint, to the last of the pictures that
     * need no module, and to the first world, and the bytes until then.
     * @param {string} link @param {import("../scripts/server.js").Encoding} encoding
     */
    async arrive(link, encoding) {
      const host = await serve(0, "/", undefined, { encoding });
      const page = await browser.newPage(SCREEN);
      await page.addInitScript(`(${probe})()`);
      const session = await page.context().newCDPSession(page);
      await session.send("Network.enable");
      await session.send("Network.emulateNetworkConditions", SLOW_NETWORK);
      await page.goto(host.url + link, { waitUntil: "commit" });
      await page.locator("#loading[hidden]").waitFor({ state: "attached" });
      const figures = await page.evaluate(() => {
        const world = performance.getEntriesByName("first world")[0].startTime;
        const entries = /** @type {PerformanceResourceTiming[]} */ (
          ["navigation", "resource"].flatMap((kind) => performance.getEntriesByType(kind))
        );
        const files = entries.filter((file) => file.name.startsWith("http") && file.responseEnd <= world);
        return {
          text: performance.getEntriesByName("first-contentful-paint")[0].startTime,
          stills: Math.max(
            0,
            ...files.filter((file) => file.name.endsWith(".webp")).map((file) => file.responseEnd),
          ),
          world,
          bytes: files.reduce((sum, file) => sum + file.encodedBodySize, 0),
        };
      });
      await page.close();
      host.server.close().closeAllConnections();
      return figures;
    },
  };
}
