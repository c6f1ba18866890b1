// The galaxy game without a mystery, from the map to a relic and back.
import assert from "node:assert/strict";
import { PHONE, useSite, visit } from "./harness.js";
import { fly } from "./pilots.js";

useSite();

/** Planets keep still for a visitor who asks for less motion, which makes them easy to click. */
async function landOnTheSuggestedPlanet(visitor, go = (target) => visitor.clickOn(target)) {
  await visitor.page.emulateMedia({ reducedMotion: "reduce" });
  const {
    targets: [star],
    expedition,
  } = await visitor.state();
  assert.ok(expedition.aim.includes(star.name));
  const system = await go(star);
  return go(system.targets.find(({ name }) => system.expedition.aim.includes(`${name},`)));
}

const flyToARelic = (visitor) =>
  fly(
    visitor,
    (state) => state.player.heading,
    (state) => state.expedition.finds > 0,
  );

visit("a scanned relic narrows the search, and a reload keeps it", async (visitor, page) => {
  const start = await visitor.open("#g=galaxy&mode=play");
  await landOnTheSuggestedPlanet(visitor);
  const { expedition } = await flyToARelic(visitor);
  assert.ok(expedition.candidates < start.expedition.candidates);
  const fragment = await page.innerText("#dialog-lines p");

  await page.getByRole("button", { name: "Galaxy map" }).click();
  assert.equal((await visitor.address()).g, "galaxy");
  await page.reload();
  const back = await visitor.ready();
  assert.deepEqual([back.expedition.finds, back.expedition.candidates], [1, expedition.candidates]);
  assert.notEqual(back.targets[0].name, start.targets[0].name);
  await visitor.picture();
  await page.getByRole("button", { name: "Log" }).click();
  await page.locator("#dialog-lines p", { hasText: fragment }).waitFor();
});

visit("blocked storage has a sign up, and the game goes on", async (visitor, page) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await visitor.open("#g=galaxy&mode=play");
  assert.match(await page.innerText("#unsaved:visible"), /Not saving/);
  await landOnTheSuggestedPlanet(visitor);
  await flyToARelic(visitor);
  assert.ok(await page.isVisible("#unsaved"));
});

visit("a star is found by name, and Enter goes there", async (visitor, page) => {
  await visitor.open("#g=galaxy&stars=20000");
  const { name } = (await visitor.document()).content.stars[12345];
  await page.getByRole("searchbox").fill(name.toLowerCase());
  await visitor.until((state) => state.camera.scale > 1.5);
  await page.keyboard.press("Enter");
  assert.equal((await visitor.address()).star, "12345");
});

visit(
  "on a phone, two taps travel, one thumb flies and the other digs",
  async (visitor, page) => {
    await visitor.open("#g=galaxy&mode=play");
    await landOnTheSuggestedPlanet(visitor, async (target) => {
      const { link } = await visitor.state();
      await page.touchscreen.tap(...(await visitor.onCanvas(target)));
      assert.equal((await visitor.state()).link, link, "the first tap only shows the card");
      await page.touchscreen.tap(...(await visitor.onCanvas(target)));
      return visitor.state();
    });
    await visitor.open("#g=planet&alien_presence=0&water=0&mode=play");
    const ground = (await visitor.until((state) => state.player.grounded)).player;
    await visitor.thumb([300, 500], [300, 560], () =>
      visitor.until((state, y) => state.player.y > y + 2, ground.y),
    );
    await visitor.thumb([90, 500], [90, 440], () =>
      visitor.until((state, y) => state.player.y < y - 2, ground.y),
    );
  },
  PHONE,
);
