// One visitor's way through the whole page, with a real mouse and real keys.
import assert from "node:assert/strict";
import { Visitor, site, useSite, visit } from "./harness.js";
import { crawlToGoal, fly, isOpenIn, route } from "./pilots.js";

useSite();

const distinct = (states) => new Set(states.map((state) => state.digest)).size;

async function showsTheSameInACleanBrowser(visitor) {
  await visitor.address();
  const friend = await Visitor.arrive({ viewport: { width: 700, height: 900 } });
  const theirs = await friend.open(visitor.page.url().slice(site.url.length));
  await friend.picture();
  await friend.leave();
  assert.equal(theirs.digest, (await visitor.state()).digest);
}

visit("from the galaxy down to a planet's caves, and reshaping them", async (visitor, page) => {
  assert.equal((await visitor.open()).mode, "front");
  await visitor.picture();
  await page.locator("#gallery a", { hasText: "Galaxy" }).first().click();
  const { camera } = await visitor.until((state) => state.mode === "workbench");
  await visitor.picture();

  const { stars } = (await visitor.document()).content;
  const loneliness = (star) =>
    Math.min(
      ...stars.map((other) => (other === star ? 1e9 : Math.hypot(other.x - star.x, other.y - star.y))),
    );
  const star = stars
    .slice(0, 200)
    .filter(({ x, y }) => Math.hypot(x, y) < 700)
    .reduce((a, b) => (loneliness(a) > loneliness(b) ? a : b));
  const box = await page.locator("#glcanvas").boundingBox();
  const onScreen = {
    x: box.width / 2 + (star.x - camera.x) * camera.scale,
    y: box.height / 2 + (star.y - camera.y) * camera.scale,
  };
  const { targets } = await visitor.clickOn(onScreen);
  assert.equal((await visitor.document()).content.star.name, star.name);
  await visitor.picture();

  const landed = await visitor.clickOn(targets.at(-1));
  const planet = (await visitor.document()).content;
  assert.deepEqual([landed.mode, planet.name], ["play", targets.at(-1).name]);
  await visitor.picture();

  // The Rover is two tiles wide and high, so it is flown from corner to corner.
  const fits = ([x, y]) =>
    [
      [x, y],
      [x - 1, y],
      [x, y - 1],
      [x - 1, y - 1],
    ].every(isOpenIn(planet));
  const depth = ([x, y]) => y - planet.tiles.findIndex((row) => planet.legend[row[x]].name !== "sky");
  const isDeep = ([x, y]) => planet.legend[planet.tiles[y][x]].name === "cave" && depth([x, y]) > 6;
  const corner = ({ player }) => [Math.round(player.x), Math.round(player.y)];
  const heading = (state) => {
    const [x, y] = route(corner(state), fits, (tile) => isDeep(tile) && depth(tile) > 9)
      .slice(0, 2)
      .at(-1);
    return [x - state.player.x, y - state.player.y].map((part) => part / 2);
  };
  await fly(visitor, heading, (state) => isDeep(corner(state)));
  await visitor.picture();

  await page.keyboard.press("p");
  await (await visitor.control("landform")).selectOption("hills");
  for (const key of ["birth", "death", "octaves"]) {
    const before = await visitor.picture();
    assert.equal(
      distinct(await visitor.drag(key, 0.4, 0.8, 0.2)),
      3,
      `${key} changes the planet while it is held`,
    );
    assert.ok(!before.equals(await visitor.picture()), key);
  }
  await showsTheSameInACleanBrowser(visitor);
});

visit(
  "tuning a dungeon, watching it being split, and walking out through a locked door",
  async (visitor, page) => {
    await visitor.open("#g=planet");
    await page.locator("#switcher a", { hasText: "Space partitioning" }).click();
    assert.equal((await visitor.address()).g, "dungeon.bsp");
    assert.equal(distinct(await visitor.drag("max_leaf", 0.5, 0.15)), 2);
    assert.equal(distinct(await visitor.drag("min_leaf", 0.3, 0.1)), 2);
    // This visitor only walks and swings, which is not enough for a level with all its dangers.
    for (const key of ["difficulty", "enemies", "hazards", "puzzles"]) await visitor.drag(key, 0.5, 0);

    const [early] = await visitor.drag("step", 0.04);
    const [picture, caption] = [await visitor.picture(), await page.textContent("#caption")];
    assert.equal(await page.textContent("#stage-name"), "Partition");
    const [later] = await visitor.drag("step", 0.1);
    assert.ok(0 < early.step && early.step < later.step && later.step < later.steps);
    assert.ok(!picture.equals(await visitor.picture()) && caption !== (await page.textContent("#caption")));
    await showsTheSameInACleanBrowser(visitor);

    await page.getByRole("button", { name: "Play", exact: true }).click();
    await visitor.picture();
    const states = await crawlToGoal(visitor);
    assert.ok(states.at(-2).player.doors < states[0].player.doors, "no door was unlocked");
  },
);
