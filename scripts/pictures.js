// Takes the README's screenshots and thumbnails, the front page's stills, the picture for chat programs and the
// icons. Use scripts/pictures.
import { readFileSync, writeFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { serve } from "./server.js";

const WORKBENCH = "#v=3&g=planet&star=12&orbit=1";
const FLUKY = "#v=2&g=dungeon.bsp&seed=look&depth=3&width=36&height=28&mode=play";
const ASTROARCHAEOLOGY = "#v=3&g=planet&star=15&orbit=1&mode=play";
const SCREEN = { viewport: { width: 1440, height: 900 } };
/** Wide enough for the whole galaxy, which does not turn. @type {import("playwright-core").BrowserContextOptions} */
const WIDE_AND_STILL = { viewport: { width: 1800, height: 864 }, reducedMotion: "reduce" };

/** @param {import("playwright-core").Page} page @param {string} address @param {number} seconds */
async function linger(page, address, seconds) {
  await page.goto(address);
  await page.evaluate("seedscope.ready");
  await page.waitForTimeout(1000 * seconds);
}

/**
 * The bot plays on a clock that only this moves, so the picture is of the same moment on any machine.
 * @param {import("playwright-core").Page} page @param {string} address @param {number} seconds
 */
async function watchBot(page, address, seconds) {
  await page.addInitScript(
    "{ let time = Date.now(); Date.now = () => time; globalThis.skip = (ms) => (time += ms); }",
  );
  await page.goto(address);
  await page.evaluate("seedscope.ready");
  await page.getByRole("button", { name: "Watch it solve" }).click();
  for (let frame = 0; frame < 20 * seconds; frame++) await page.evaluate("skip(50), wasm_exports.frame()");
}

/** With a margin, since a phone may cut them to any shape. @param {import("playwright-core").Page} page */
async function drawIcons(page) {
  await page.goto("about:blank");
  await page.setContent(
    `<body style="margin: 16vw; background: #090b14">${readFileSync("assets/icon.svg", "utf8")}`,
  );
  for (const side of [192, 512]) {
    await page.setViewportSize({ width: side, height: side });
    await page.screenshot({ path: `assets/icon-${side}.png` });
  }
}

/** @param {import("playwright-core").Page} page @param {string} png */
async function shrinkSheet(page, png) {
  await page.setContent(`<img src="data:image/png;base64,${readFileSync(png, "base64")}">`);
  await page.locator("img").screenshot({ path: "docs/images/planets.jpg", quality: 85 });
}

/**
 * Writes an image or a canvas of the page to a JPEG or WebP file.
 * @param {import("playwright-core").Locator} picture @param {string} path
 * @param {{x: number, y: number, width: number, height: number} | null} [part] All of an image by default.
 */
async function save(picture, path, part) {
  // A still is seen for a few seconds, and shares the line with the module.
  const format = path.endsWith(".webp")
    ? { type: "image/webp", quality: 0.6 }
    : { type: "image/jpeg", quality: 0.85 };
  const address = await picture.evaluate(
    async (/** @type {HTMLImageElement} */ source, { format, part }) => {
      await source.decode?.();
      const { x, y, width, height } = part ?? {
        x: 0,
        y: 0,
        width: source.naturalWidth,
        height: source.naturalHeight,
      };
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      canvas.getContext("2d")?.drawImage(source, -Math.round(x), -Math.round(y));
      return canvas.toDataURL(format.type, format.quality);
    },
    { format, part },
  );
  writeFileSync(path, Buffer.from(address.split(",")[1], "base64"));
}

/** Each still is what the module draws in its place, so nothing jumps when it starts. @param {import("playwright-core").Page} page @param {string} address */
async function takeStills(page, address) {
  /** The still is laid out only until the module has come. @type {Parameters<typeof save>[2]} */
  let place;
  await page.route("**/*.wasm", async (route) => {
    place = await page.locator("#still-galaxy").boundingBox();
    await route.continue();
  });
  await linger(page, address, 0);
  await save(page.locator("#glcanvas"), "assets/stills/galaxy.webp", place);
  for (const game of ["Astroarchaeology", "Fluky"]) {
    await save(
      page.locator(`[data-name=${game}] img[src^=blob]`),
      `assets/stills/${game.toLowerCase()}.webp`,
    );
  }
}

const { server, url } = await serve(0);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-component-update"],
});

/** Each has a profile of its own, so that no game's save shows in another picture. @param {string} name @param {(page: import("playwright-core").Page) => Promise<void>} prepare */
async function photograph(name, prepare) {
  const page = await browser.newPage(SCREEN);
  await prepare(page);
  await page.screenshot({ path: `docs/images/${name}.jpg`, quality: 85 });
  await page.close();
}

try {
  await photograph("workbench", (page) => linger(page, url + WORKBENCH, 0));
  await photograph("fluky", (page) => watchBot(page, url + FLUKY, 17.8));
  // Until the planet's title has faded.
  await photograph("astroarchaeology", (page) => linger(page, url + ASTROARCHAEOLOGY, 8));

  const page = await browser.newPage(SCREEN);
  await shrinkSheet(page, process.argv[2]);
  await page.goto(url);
  for (const [, id] of readFileSync("README.md", "utf8").matchAll(/docs\/images\/gallery-([\w.]+)\.jpg/g)) {
    await save(page.locator(`#gallery [data-name="${id}"] img[src]`), `docs/images/gallery-${id}.jpg`);
  }
  await page.setViewportSize({ width: 1200, height: 630 });
  await page.screenshot({ path: "assets/preview.jpg", quality: 85 });
  await drawIcons(page);
  await page.close();
  await takeStills(await browser.newPage(WIDE_AND_STILL), url);
} finally {
  await browser.close();
  server.close();
}
