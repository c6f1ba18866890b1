// The page starts the newest worlds, and leaves older links as they are.
import assert from "node:assert/strict";
import { native, useSite, visit } from "./harness.js";

useSite();

const generators = native("list", "--json");
const newest = String(Math.max(...generators.map(({ version }) => version)));
const versionOf = (link) => new URLSearchParams(link.slice(1)).get("v");
const versionsIn = async (page, selector) => [
  ...new Set((await page.$$eval(selector, (links) => links.map((link) => link.hash))).map(versionOf)),
];

visit("the front page and the switcher open the newest version", async (visitor, page) => {
  await visitor.open();
  assert.deepEqual(await versionsIn(page, "#gallery a"), [newest]);
  // The campaign picks its own levels, which are the same for good.
  for (const [game, version] of Object.entries({ Fluky: "2", Astroarchaeology: newest })) {
    await visitor.open();
    await page.locator(".games a", { hasText: game }).click();
    await visitor.until((state) => state.mode === "play");
    assert.equal((await visitor.address()).v, version);
  }
  await visitor.open("#v=1&g=cave");
  assert.deepEqual(await versionsIn(page, "#switcher [aria-current=false]"), [newest]);
  assert.deepEqual(await versionsIn(page, "#switcher [aria-current=page]"), ["1"]);
});

visit("studies and lessons keep their version", async (visitor, page) => {
  for (const mode of ["seeds", "sweep", "algorithms"]) {
    await visitor.open(`#v=1&g=dungeon.bsp&samples=2&mode=${mode}`);
    assert.deepEqual(await versionsIn(page, "#thumbnails a, #views nav a"), ["1"]);
  }
  await visitor.open("#lesson=locks&stop=1");
  assert.equal((await visitor.address()).v, "1");
  assert.ok(await page.isHidden("#newer"));
});

// A stage's own sliders are compared with the stage's defaults, which the default chain departs from.
const CHANGED = "#params [data-changed]:not(.stage-card *)";

visit(
  "an older link stays as it is, with its own defaults, and offers the newer world if there is one",
  async (visitor, page) => {
    await visitor.open("#g=cave");
    const show = async (link) => {
      await page.evaluate((link) => (location.hash = link), link);
      return visitor.until((state, link) => state.link === link, link);
    };
    for (const { id } of generators) {
      const [old, latest] = [[], ["--set", "v=latest"]].map((more) => native("gen", id, ...more));
      const { digest } = await show(old.link);
      assert.equal(digest, old.digest, id);
      assert.equal(await page.locator(CHANGED).count(), 0, id);
      const isOffered = await page.isVisible("#newer");
      assert.equal(isOffered, JSON.stringify(old.params) !== JSON.stringify(latest.params), id);
      if (!isOffered) continue;
      await page.click("#newer a");
      assert.equal(
        (await visitor.until((state, link) => state.link === link, latest.link)).digest,
        latest.digest,
        id,
      );
      assert.equal(await page.locator(CHANGED).count(), 0, id);
      assert.ok(await page.isHidden("#newer"), id);
    }
  },
);
