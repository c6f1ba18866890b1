// Keys and taps do what is expected, whichever control was used last.
import assert from "node:assert/strict";
import { PHONE, useSite, visit } from "./harness.js";

useSite();

visit(
  "Enter in the seed box hands the keys back to the game, and the help sheet pauses it",
  async (visitor, page) => {
    await visitor.open("#g=dungeon.bsp&mode=play");
    await page.getByRole("button", { name: "Parameters" }).click();
    await page.fill("#seed", "hello");
    await page.keyboard.press("Enter");
    await page.keyboard.type("wasd");
    assert.equal((await visitor.address()).seed, "hello");
    await page.keyboard.press("?");
    await visitor.state();
    await page.keyboard.press("Escape");
    assert.match(await page.innerText("#dialog:not([hidden])"), /Paused/);
  },
);

visit("a presenter's remote turns the page after a slider has been used", async (visitor, page) => {
  await visitor.open("#lesson=automata&stop=1");
  await visitor.drag("fill", 0.5);
  await page.keyboard.press("PageDown");
  await visitor.until((state) => state.link.includes("stop=2"));
});

visit("Space runs the timeline after a click on the dice or a slider", async (visitor, page) => {
  for (const use of [() => page.click("#top [data-action=dice]"), () => visitor.drag("fill", 0.5)]) {
    await visitor.open("#g=cave");
    await use();
    const { digest } = await visitor.state();
    await page.keyboard.press("Space");
    assert.equal((await visitor.until((state) => state.step < state.steps)).digest, digest);
  }
});

visit("a link that is pasted as a seed is opened", async (visitor, page) => {
  await visitor.open("#g=cave");
  await page.fill("#seed", "https://example.org/#v=1&g=tree&seed=oak");
  await visitor.until((state) => state.link === "#v=1&g=tree&seed=oak");
  assert.equal(await page.inputValue("#seed"), "oak");
});

visit(
  "a tapped cell keeps its verdict, and a phone held sideways has room for a lesson's world",
  async (visitor, page) => {
    await visitor.open("#lesson=automata&stop=1");
    const { x, y, width, height } = await page.locator("#glcanvas").boundingBox();
    await page.touchscreen.tap(x + width / 2, y + height / 3);
    await visitor.state();
    assert.match(await page.textContent("#announcer"), /sum to/);
    await page.setViewportSize({ width: 844, height: 390 });
    await visitor.state();
    assert.ok((await page.locator("#glcanvas").boundingBox()).height > 200);
    await page.getByRole("button", { name: "Parameters" }).tap();
    assert.ok(await page.isVisible("[name=fill]"));
  },
  PHONE,
);
