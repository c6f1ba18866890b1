// The page while its module is on the way: what shows at once, and what a part of the module can do.
import assert from "node:assert/strict";
import { DESKTOP, native, site, useSite, visit } from "./harness.js";

useSite();

const STILL = { ...DESKTOP, reducedMotion: "reduce" };

/** Holds back the parts that are asked for while `isLate()`. A request that blocks the page is let through, and counted. */
async function holdParts(page, isLate) {
  const network = { held: 0, blocking: 0 };
  const released = new Promise((resolve) => (network.release = resolve));
  // A service worker's requests would pass the test's routes by.
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await page.route("**/*.wasm", async (route) => {
    if (route.request().resourceType() === "xhr") network.blocking++;
    else if (await isLate()) await (network.held++, released);
    await route.continue();
  });
  return network;
}

/** Opens `link` with only the parts of its first world. */
async function openEarly(page, link) {
  await page.goto("about:blank");
  const network = await holdParts(page, () => page.evaluate(() => "seedscopeBoot" in window));
  await page.goto(site.url + link);
  await page.locator("body[data-loading=rest]").waitFor();
  return network;
}

visit("the front page can be read, typed in and pressed before any of the module has come", async (visitor, page) => {
  const network = await holdParts(page, () => true);
  await page.goto(site.url, { waitUntil: "commit" });
  await page.getByRole("heading", { name: /Every word/ }).waitFor();
  await page.fill("#word", "early");
  await page.locator(".games a", { hasText: "Fluky" }).click();
  await page.locator("#loading .brand").waitFor();
  network.release();
  await visitor.ready();
  assert.match((await visitor.until((state) => state.player !== null)).link, /seed=early&.*descent=campaign/);
}, STILL);

visit("a link shows a loading bar, and not the front page", async (visitor, page) => {
  const network = await holdParts(page, () => true);
  await page.goto(`${site.url}#g=cave`, { waitUntil: "domcontentloaded" });
  assert.deepEqual([await page.isVisible("#loading .brand"), await page.isVisible("#front")], [true, false]);
  network.release();
  await page.waitForSelector("#loading", { state: "hidden" });
  await visitor.picture();
}, STILL);

visit("each kind of link shows its world without the rest of the module", async (visitor, page) => {
  const games = ["#v=2&mode=play&descent=campaign", "#v=2&g=galaxy&stars=500&mode=play"];
  for (const link of ["", ...["planet", "dungeon.cyclic", "maze", "quests"].map((id) => `#v=2&g=${id}`), ...games]) {
    const network = await openEarly(page, link);
    network.release();
    await visitor.ready();
    assert.equal(network.blocking, 0, `${link} waited for more: see scripts/openings.js`);
  }
}, STILL);

visit("a slider works on a part of the module, and a key that needs more waits for it", async (visitor, page) => {
  const network = await openEarly(page, "#g=dungeon.bsp");
  await page.getByLabel("Least leaf, as a number").fill("6");
  await page.waitForURL(/min_leaf=6/);
  assert.ok(network.held > 0 && network.blocking === 0);
  await page.focus("#glcanvas");
  await page.keyboard.press("p");
  await page.locator("body[data-screen=play]").waitFor();
  assert.ok(network.blocking > 0);
  network.release();
  const { digest, player } = await visitor.ready();
  assert.deepEqual([digest, player.depth], [native("gen", "#g=dungeon.bsp&min_leaf=6").digest, 1]);
}, STILL);

visit("a later part that is cut off is reported", async (visitor, page) => {
  await page.route("**/*.wasm", async (route) => {
    const body = await (await route.fetch()).body();
    await route.fulfill({ body: (await page.evaluate(() => "seedscopeBoot" in window)) ? body.subarray(0, 999) : body });
  });
  await page.goto(`${site.url}#g=cave`);
  await page.getByText("could not be loaded").waitFor();
  assert.match(await page.innerText("#failure-detail"), /cut off/);
}, STILL);
