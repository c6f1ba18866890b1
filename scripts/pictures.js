// Takes the README's screenshots and thumbnails, the picture for chat programs and the icons. Use scripts/pictures.
import { readFileSync, writeFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { serve } from "./server.js";

const SCREENS = {
  workbench: "#g=planet&explain=1&step=32",
  fluky: "#v=2&g=dungeon.cellular&seed=look&depth=4&mode=play",
  astroarchaeology: "#v=2&g=planet&star=15&orbit=1&mode=play",
};

/** With a margin, since a phone may cut them to any shape. @param {import("playwright-core").Page} page */
async function drawIcons(page) {
  await page.goto("about:blank");
  await page.setContent(`<body style="margin: 16vw; background: #090b14">${readFileSync("assets/icon.svg", "utf8")}`);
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

const { server, url } = await serve(0);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-component-update"],
});
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await shrinkSheet(page, process.argv[2]);
  for (const [name, link] of Object.entries(SCREENS)) {
    await page.goto("about:blank");
    await page.goto(url + link);
    await page.evaluate("seedscope.ready");
    // Until a game's title has faded.
    if (link.includes("play")) await page.waitForTimeout(8000);
    await page.screenshot({ path: `docs/images/${name}.jpg`, quality: 85 });
  }
  await page.goto(url);
  for (const [, id] of readFileSync("README.md", "utf8").matchAll(/docs\/images\/gallery-([\w.]+)\.jpg/g)) {
    const image = page.locator(`#gallery img[src][data-world*="g=${id}&"]`);
    const picture = await image.evaluate(async (/** @type {HTMLImageElement} */ image) => {
      await image.decode();
      const canvas = Object.assign(document.createElement("canvas"), { width: image.naturalWidth, height: image.naturalHeight });
      canvas.getContext("2d")?.drawImage(image, 0, 0);
      return canvas.toDataURL("image/jpeg", 0.85);
    });
    writeFileSync(`docs/images/gallery-${id}.jpg`, Buffer.from(picture.split(",")[1], "base64"));
  }
  await page.setViewportSize({ width: 1200, height: 630 });
  await page.screenshot({ path: "assets/preview.jpg", quality: 85 });
  await drawIcons(page);
} finally {
  await browser.close();
  server.close();
}
