// The hunt in a galaxy with a mystery: a lead, a clue, the map, and a reload.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { DESKTOP, PHONE, Visitor, native, useSite, visit } from "./harness.js";
import { fastForward, fly } from "./pilots.js";

useSite();

visit(
  "a lead gives a clue without stopping play, the map applies it, and the front page goes on from there",
  async (visitor, page) => {
    await visitor.open();
    assert.doesNotMatch(await page.getAttribute(".games [data-fresh]", "href"), /andromeda/);
    const start = await visitor.open("#v=2&g=galaxy&stars=500&mode=play");
    assert.equal(start.targets.length, 3);
    await page.getByRole("button", { name: "Calm" }).click();
    await visitor.clickOn(start.targets[0]);
    await fly(
      visitor,
      (state) => state.player.heading,
      (state) => state.expedition.clues.length > 0,
    );
    assert.ok(await page.isHidden("#dialog"));
    await visitor.picture();

    await page.keyboard.press("g");
    const map = await visitor.until((state) => state.targets.length === 4);
    assert.deepEqual([map.expedition.candidates, map.targets[0].name], [500, map.expedition.clues[0]]);
    const { expedition } = await visitor.clickOn(map.targets[0]);
    assert.ok(expedition.candidates < 400);

    await visitor.open();
    await page.locator("#continue a", { hasText: "Continue" }).click();
    const back = await visitor.until((state) => state.expedition);
    assert.deepEqual(back.expedition, expedition);
  },
);

visit("the panel shows the sliders of the planet's own landform only", async (visitor, page) => {
  await visitor.open("#v=2&g=planet&landform=ocean");
  const group = (name) => page.locator("legend").getByRole("button", { name });
  assert.ok((await group("Ocean world").isVisible()) && (await group("Worm-eaten moon").isHidden()));
  await (await visitor.control("landform")).selectOption("moon");
  await group("Worm-eaten moon").waitFor();
  assert.ok(await group("Ocean world").isHidden());
  assert.equal((await visitor.document()).content.landform, "moon");
});

visit(
  "on a phone, one tap takes a lead, and the workshop says what is lacking",
  async (visitor, page) => {
    const { targets } = await visitor.open("#v=2&g=galaxy&stars=500&mode=play");
    await page.touchscreen.tap(...(await visitor.onCanvas(targets[2])));
    await visitor.until((state) => state.player);
    await page.getByRole("button", { name: "Log" }).tap();
    await page.getByRole("button", { name: "Workshop" }).tap();
    await page
      .getByRole("button", { name: /Deep scanner: 10 ore, \d+ short/, disabled: true })
      .tap({ force: true });
    assert.deepEqual((await visitor.state()).expedition.upgrades, []);
  },
  PHONE,
);

for (const [game, link, pages] of [
  ["a hunt", "#v=2&g=galaxy&stars=500&mode=play", ["Log", "Workshop"]],
  ["an expedition", "#g=planet&stars=500&mode=play", ["Log"]],
]) {
  visit(`Close puts away each page of ${game}`, async (visitor, page) => {
    await visitor.open(link);
    for (const name of pages) {
      await page.locator("#screen-tools").getByRole("button", { name }).click();
      assert.equal(await page.innerText("#dialog:not([hidden]) #dialog-title"), name);
      await page.locator("#dialog").getByRole("button", { name: "Close" }).click();
      await page.locator("#dialog").waitFor({ state: "hidden" });
    }
  });
}

visit(
  "a win is shared without its answer, and a friend starts at the beginning with it to beat",
  async (visitor, page) => {
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    const inDialog = (name) => page.locator("#dialog").getByRole("button", { name });
    await visitor.open("#v=2&g=planet&stars=300&star=15&orbit=5&mode=play");
    await page.keyboard.press("b");
    await fastForward(visitor, (state) => state.expedition.won);
    const { seconds } = (await visitor.state()).expedition;

    await page.click("[data-action=share]");
    await visitor.state();
    const link = new URL(await clipboard()).hash;
    assert.match(link, /^#v=2&g=galaxy&.*beat=won\.autopilot\.look\.1visits/);
    assert.doesNotMatch(link, /star=|orbit=/);
    await inDialog("Send to a friend").click();
    await visitor.state();
    assert.match(await clipboard(), /🏠 won in 1 visit.*with Autopilot and a look at the answer/);
    await inDialog("Send this very planet").click();
    await visitor.state();
    assert.match(await clipboard(), /g=planet.*star=15&orbit=5/);
    const [picture] = await Promise.all([page.waitForEvent("download"), inDialog("Picture").click()]);
    assert.ok(readFileSync(await picture.path()).includes(link.slice(1)));

    const friend = await Visitor.arrive();
    const start = await friend.open(link);
    assert.deepEqual([start.challenge, start.expedition.visits], [{ visits: 1, seconds }, 0]);
    await friend.leave();

    await visitor.open();
    await page.click("#saves-button");
    await page.locator("#won-hunts", { hasText: "Won in 1 visit" }).waitFor();
    await page.locator("#saves").getByRole("button", { name: "Atlas" }).click();
    assert.ok((await visitor.thumbnails("#atlas")) >= 1);
    await page.locator("#atlas a").first().click();
    assert.match((await visitor.until((state) => state.mode === "workbench")).link, /star=15&orbit=5/);
  },
  { ...DESKTOP, permissions: ["clipboard-read", "clipboard-write"] },
);

visit("the link of a simulated hunt has its visits and seconds to beat", async (visitor) => {
  const line = native("simulate", "#v=3&g=galaxy&stars=300", "--seeds", "0..1", "--player", "reckless");
  const { challenge } = await visitor.open(line.challenge);
  assert.deepEqual(challenge, { visits: line.visits, seconds: line.seconds });
});
