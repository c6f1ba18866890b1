// What macroquad draws on the page: the right picture, nothing at rest, and all of it again after a lost context.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { PNG } from "pngjs";
import { BINARY, useSite, visit } from "./harness.js";
import { MODULE, visitHost } from "./host.js";

useSite();

const HALL = `#${new URLSearchParams({ g: "dungeon.custom", level: `S${".".repeat(60)}#G`, mode: "play" })}`;

/** Takes the context away, and gives it back when `meanwhile` is done. */
async function loseContext(visitor, meanwhile = () => {}) {
  await visitor.page.evaluate(() => {
    const canvas = document.querySelector("canvas");
    window.losing = canvas.getContext("webgl").getExtension("WEBGL_lose_context");
    window.losing.loseContext();
    // A frame can come before the event that tells of the loss.
    window.wasm_exports?.frame();
    return new Promise((lost) => canvas.addEventListener("webglcontextlost", () => setTimeout(lost)));
  });
  await meanwhile();
  await visitor.page.evaluate(() => {
    window.losing.restoreContext();
    return new Promise((restored) =>
      document.querySelector("canvas").addEventListener("webglcontextrestored", () => restored()),
    );
  });
  visitor.complaints = visitor.complaints.filter((complaint) => !complaint.includes("CONTEXT_LOST"));
}

/** The mean colour of each of 8×6 parts of `box`, as one list. */
function coarse({ data, width }, box) {
  const sums = new Array(8 * 6 * 3).fill(0);
  for (let y = 0; y < box.height; y++) {
    for (let x = 0; x < box.width; x++) {
      const part = 8 * Math.floor((6 * y) / box.height) + Math.floor((8 * x) / box.width);
      for (let channel = 0; channel < 3; channel++)
        sums[3 * part + channel] += data[4 * ((box.y + y) * width + box.x + x) + channel];
    }
  }
  return sums.map((sum) => (sum * 8 * 6) / (box.width * box.height));
}

visit(
  "layers of tiles with light between them look on the GPU as they do in the export",
  async (visitor, page) => {
    const link = "#v=2&g=zones&overlays=0";
    const { camera } = await visitor.open(link);
    const { tiles } = (await visitor.document()).content;
    const canvas = await page.$eval("canvas", ({ width, height }) => ({ width, height }));
    const map = {
      x: Math.round(canvas.width / 2 - camera.x * camera.scale),
      y: Math.round(canvas.height / 2 - camera.y * camera.scale),
      width: Math.round(tiles[0].length * camera.scale),
      height: Math.round(tiles.length * camera.scale),
    };
    const exported = PNG.sync.read(
      execFileSync(BINARY, ["gen", link, "--format", "png"], { maxBuffer: 64 << 20 }),
    );
    const expected = coarse(exported, { x: 0, y: 0, width: exported.width, height: exported.height });
    const drawn = coarse({ data: await visitor.picture(), width: canvas.width }, map);
    // The zones' labels are larger on the page, so some parts do differ.
    const differences = drawn.map((value, index) => Math.abs(value - expected[index])).sort((a, b) => a - b);
    const median = differences[differences.length >> 1];
    assert.ok(median < 2, `half of the parts differ by ${median} of 255, or more`);
  },
);

visit("a page at rest draws nothing", async (visitor, page) => {
  await visitor.open("#g=cave");
  await page.evaluate(() => {
    const { frame } = wasm_exports;
    window.framesDrawn = 0;
    wasm_exports.frame = () => (window.framesDrawn++, frame());
  });
  const framesIn = (count) =>
    page.evaluate(async (count) => {
      const before = window.framesDrawn;
      while (count-- > 0) await new Promise(requestAnimationFrame);
      return window.framesDrawn - before;
    }, count);
  await framesIn(10);
  assert.equal(await framesIn(30), 0);
  await page.getByLabel("Step back").click();
  await visitor.state();
  assert.ok((await page.evaluate(() => window.framesDrawn)) > 0);
});

visit("a context that is lost twice comes back, with the game where it was", async (visitor, page) => {
  await visitor.open(HALL);
  await visitor.hold(["d"]);
  await visitor.until((state) => state.player.x > 3);
  await visitor.hold([]);
  await page.keyboard.press("Escape");
  const [{ player }, picture] = [await visitor.state(), await visitor.picture()];
  for (let loss = 0; loss < 2; loss++) {
    await loseContext(visitor);
    assert.deepEqual((await visitor.state()).player, player);
    assert.ok(picture.equals(await visitor.picture()));
  }
});

visit("a game comes back paused, whatever was pressed at the blank screen", async (visitor, page) => {
  await visitor.open(HALL);
  await loseContext(visitor, () => page.keyboard.press("Escape"));
  await visitor.state();
  assert.equal(await page.innerText("#dialog:not([hidden]) h2"), "Paused");
});

visit(
  "a world that is asked for while the context is lost is drawn when it is back",
  async (visitor, page) => {
    await visitor.open("#v=2&g=zones");
    const picture = await visitor.picture();
    await visitor.open("#v=2&g=terrain");
    await loseContext(visitor, () => page.evaluate(() => (location.hash = "v=2&g=zones")));
    assert.ok(picture.equals(await visitor.picture()));
  },
);

visitHost(
  "a context that is lost while the module is on its way is waited for",
  async (visitor, page, host) => {
    const release = host.holdHalfway(MODULE);
    await page.goto(`${host.url}#g=cave`);
    await page.getByText(/Downloading… \d/).waitFor();
    await loseContext(visitor, async () => {
      release();
      await page.getByText("Starting…").waitFor();
    });
    await visitor.ready();
    await visitor.picture();
  },
);

visit("a missing extension that is never used raises no alert", async (visitor, page) => {
  await page.addInitScript(() => {
    const { getExtension } = WebGLRenderingContext.prototype;
    WebGLRenderingContext.prototype.getExtension = function (name) {
      return name === "WEBGL_depth_texture" ? null : getExtension.call(this, name);
    };
  });
  await visitor.open("#g=cave");
  await visitor.picture();
});
