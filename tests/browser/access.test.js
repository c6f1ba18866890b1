// For those who use a screen reader, a keyboard or large type.
import assert from "node:assert/strict";
import axe from "axe-core";
import { PHONE, useSite, visit } from "./harness.js";

useSite();

const SMALL = "width=32&height=24";
const VIEWS = [
  "g=galaxy",
  "g=zones&step=3&explain=1",
  "g=tree&brith=1",
  "g=quests&mode=play",
  `g=cave&${SMALL}&mode=compare`,
  `g=cave&${SMALL}&mode=seeds&samples=2`,
  `g=cave&${SMALL}&mode=sweep&across=connect`,
  `g=dungeon.bsp&${SMALL}&mode=algorithms`,
  `g=dungeon.bsp&${SMALL}&mode=range&samples=5`,
  "lesson=noise&stop=2",
  `g=dungeon.script&${SMALL}&script=step()`,
  "g=cave&embed=1",
  "g=cave&lecture=1&code=1&step=2",
];

async function audit(visitor, name) {
  await visitor.state();
  const { violations } = await visitor.page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  return serious.map(
    ({ id, nodes }) =>
      `${name}: ${id} at ${nodes
        .map(({ target }) => target)
        .slice(0, 3)
        .join(", ")}`,
  );
}

async function auditEveryView(visitor, theme) {
  const { page } = visitor;
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.addInitScript(axe.source);
  await visitor.open();
  const faults = await audit(visitor, "the front page");
  for (const view of VIEWS) {
    await page.evaluate((link) => (location.hash = link), `${view}&theme=${theme}`);
    faults.push(...(await audit(visitor, view)));
    assert.ok(
      await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
      `${view} is too wide`,
    );
  }
  await visitor.open(`#g=dungeon.bsp&theme=${theme}`);
  const dialogs = await page.$$eval("#views [data-opens]:visible", (buttons) =>
    buttons.map((button) => button.dataset.opens),
  );
  assert.ok(dialogs.length >= 3);
  for (const dialog of dialogs) {
    await page.click(`#views [data-opens=${dialog}]`);
    faults.push(...(await audit(visitor, dialog)));
    await page.keyboard.press("Escape");
  }
  await page.keyboard.press("p");
  await visitor.state();
  await page.keyboard.press("Escape");
  faults.push(...(await audit(visitor, "the pause screen")));
  assert.deepEqual(faults, []);
}

visit("axe finds nothing serious on any view in the dark theme", (visitor) =>
  auditEveryView(visitor, "dark"),
);
visit("nor in the light theme on a phone", (visitor) => auditEveryView(visitor, "light"), PHONE);

visit("Tab reaches every control and comes out at the end, also in a game", async (visitor, page) => {
  for (const link of ["#g=dungeon.custom&lesson=locks", "#g=dungeon.custom&mode=play"]) {
    await visitor.open(link);
    await page.keyboard.press("Escape");
    await visitor.state();
    const count = await page.evaluate(() => {
      const controls = [...document.querySelectorAll("a[href], button, input, select, textarea, canvas")];
      window.unreached = new Set(controls.filter((control) => control.checkVisibility()));
      addEventListener("focusin", ({ target }) => window.unreached.delete(target));
      return window.unreached.size;
    });
    // Tab also stops at what scrolls or folds.
    for (let press = 0; press < 2 * count; press++) await page.keyboard.press("Tab");
    assert.deepEqual(
      await page.evaluate(() => [...window.unreached].map((control) => control.outerHTML)),
      [],
    );
  }
});
