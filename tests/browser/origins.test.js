// From a game to the workbench and back, and asking the map which step made a thing.
import assert from "node:assert/strict";
import { PHONE, useSite, visit } from "./harness.js";

useSite();

const RUN = "#v=3&seed=pumpkin&mode=play&descent=campaign";
const button = (page, name) => page.getByRole("button", { name }).locator("visible=true").first();

/** Where the middle of the first thing of this `kind` is on the page. */
async function placeOf(visitor, kind) {
  const { x, y } = (await visitor.document()).content.entities.find((entity) => entity.kind === kind);
  const { camera } = await visitor.state();
  const { width, height } = await visitor.page.locator("#glcanvas").boundingBox();
  const along = (tile, middle, side) => (tile + 0.5 - middle) * camera.scale + side / 2;
  return visitor.onCanvas({ x: along(x, camera.x, width), y: along(y, camera.y, height) });
}

visit("a run waits through a detour and a reload, and a look at the rest marks it", async (visitor, page) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const start = await visitor.open(RUN);
  await visitor.hold(["d"]);
  await visitor.until((state, x) => state.player.x !== x, start.player.x);
  await visitor.hold([]);
  await button(page, "How was this made?").click();
  const level = await visitor.until((state) => state.origin);
  assert.deepEqual([level.mode, level.paused.veiled], ["workbench", true]);
  const dark = await visitor.picture();

  await page.locator("#switcher").getByRole("link", { name: "Galaxy" }).click();
  await page.getByRole("link", { name: "Seeds", exact: true }).click();
  await visitor.reload();
  await button(page, "Back to your game").click();
  assert.notEqual((await visitor.until((state) => state.player)).player.x, start.player.x);

  await button(page, "How was this made?").click();
  await button(page, "Show all").click();
  await visitor.until((state) => !state.paused.veiled);
  assert.notDeepEqual(await visitor.picture(), dark);
  await button(page, "Back to your game").click();
  await visitor.until((state) => state.player);
  await button(page, "Pause").click();
  await page.locator("#dialog", { hasText: "with a look at the map" }).waitFor();
});

visit("pointing at a door names its step, and a click replays it with its sliders", async (visitor, page) => {
  await visitor.open("#v=3&g=dungeon.bsp");
  const door = await placeOf(visitor, "door");
  await page.mouse.move(...door);
  const { origin } = await visitor.until((state) => state.origin);
  assert.deepEqual([origin.name, origin.stage], ["Door", "Locks"]);
  await page.mouse.click(...door);
  await visitor.until((state, step) => state.step === step, origin.step);
  assert.equal(await page.innerText("#caption"), origin.caption);
  assert.ok(await page.isVisible("[name=door_chance]"));
});

visit(
  "on a phone one tap tells, and the next replays and brings the sliders out",
  async (visitor, page) => {
    await visitor.open("#v=3&g=dungeon.bsp&width=24&height=24");
    const goal = await placeOf(visitor, "goal");
    await page.touchscreen.tap(...goal);
    const { origin, step, steps } = await visitor.until((state) => state.origin);
    assert.equal(step, steps);
    await page.touchscreen.tap(...goal);
    await visitor.until((state, step) => state.step === step, origin.step);
    assert.ok(await page.isVisible("#params [data-open]"));
  },
  PHONE,
);
