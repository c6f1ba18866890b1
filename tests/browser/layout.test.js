// The page's buttons that float over a game. The canvas keeps room for them, as src/view/games/layout says.
import assert from "node:assert/strict";
import { DESKTOP, PHONE, useSite, visit } from "./harness.js";

useSite();

const phone = (width, height) => ({ ...PHONE, viewport: { width, height } });
const DEVICES = [phone(320, 560), phone(375, 553), phone(375, 630), phone(740, 330), DESKTOP];

const FLUKY = "#g=dungeon.bsp&mode=play";
const GALAXY = "#v=3&g=galaxy&stars=300&mode=play";
const FLIGHT = "#v=3&g=planet&stars=300&mode=play";

/** The rectangles of those elements of `selector` that are on show. */
function rectangles(page, selector) {
  return page.$$eval(selector, (elements) =>
    elements
      .filter((element) => element.checkVisibility())
      .map((element) => ({ name: element.id, ...element.getBoundingClientRect().toJSON() })),
  );
}

function assertApart(parts, { width, height }) {
  for (const [number, one] of parts.entries()) {
    assert.ok(one.left >= 0 && one.top >= 0 && one.right <= width && one.bottom <= height, one.name);
    for (const other of parts.slice(0, number)) {
      const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      assert.ok(Math.min(across, down) <= 0, `${one.name} overlaps ${other.name}`);
    }
  }
}

/** How far up from the bottom the canvas leaves room for the group of buttons `name`. */
function roomFor(name, { width, height }) {
  const hasTwoRows = width <= 640 && height > 480;
  return hasTwoRows || name === "zoom-tools" ? 86 : 46;
}

/** Round the buttons of #game-tools, for the ring of the focus. */
const PADDING = 4;

for (const device of DEVICES) {
  const { viewport } = device;
  visit(
    `at ${viewport.width}×${viewport.height} the buttons keep to their room, and off each other and a dialog`,
    async (visitor, page) => {
      for (const link of [FLUKY, GALAXY, FLIGHT]) {
        await visitor.open(link);
        const groups = await rectangles(page, "#top, #game-tools, #zoom-tools");
        assertApart(groups, viewport);
        for (const { name, top } of groups) {
          assert.ok(top + PADDING >= viewport.height - roomFor(name, viewport), `${name} in ${link}`);
        }
        const isAllInView = await page.$eval(
          "#game-tools",
          (row) => row.scrollWidth <= row.clientWidth && row.scrollHeight <= row.clientHeight,
        );
        assert.ok(isAllInView, `the buttons of ${link} have to be scrolled`);
      }
      await page.keyboard.press("r");
      await page.locator("#dialog").waitFor();
      assertApart(await rectangles(page, "#top, #dialog"), viewport);
    },
    device,
  );
}

visit(
  "a dialog that opens under a thumb takes no tap at first",
  async (visitor, page) => {
    await visitor.open(FLUKY);
    await page.keyboard.press("Escape");
    await page.locator("#dialog").waitFor();
    const isTappable = await page.$eval("#dialog-buttons", (buttons) => {
      const [delay] = buttons.getAnimations();
      const { x, y, width, height } = buttons.firstElementChild.getBoundingClientRect();
      return [0, delay.effect.getComputedTiming().endTime].map((time) => {
        delay.currentTime = time;
        return buttons.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
    });
    assert.deepEqual(isTappable, [false, true]);
  },
  DEVICES[0],
);
