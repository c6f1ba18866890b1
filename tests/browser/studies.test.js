// The views of several worlds: comparing, browsing and measuring.
import assert from "node:assert/strict";
import { native, useSite, visit } from "./harness.js";

useSite();

const tab = (page, name) =>
  page.getByRole("navigation", { name: "Views" }).getByRole("link", { name }).click();

visit("two recipes share a timeline and a camera, and either can be edited", async (visitor, page) => {
  const { digest } = await visitor.open("#g=cave&width=40&height=60");
  await tab(page, "Compare");
  await visitor.until((state) => state.mode === "compare");
  await page.getByRole("button", { name: "Edit B" }).click();
  await page.getByRole("button", { name: "Default" }).click();
  await visitor.drag("fill", 0.6, 0.4);
  const address = await visitor.address();
  assert.deepEqual([address.fill, address.width, address["vs.fill"]], [undefined, "40", "40"]);

  await page.locator("#switcher a", { hasText: "Space partitioning" }).click();
  await visitor.until((state) => state.link.includes("vs.g=dungeon.bsp"));
  assert.equal((await visitor.state()).digest, digest);
  await page.getByLabel("First step").click();
  await visitor.state();
  assert.deepEqual(await page.locator(".caption strong").allTextContents(), ["Scatter", "Partition"]);

  await visitor.clickOn({ x: 60, y: 60 });
  assert.equal(await page.textContent("#title"), "Cave automaton");
  await visitor.picture();
  const shown = await visitor.state();
  assert.equal(shown.versus, native("gen", "dungeon.bsp").digest);
  assert.deepEqual(await visitor.open(shown.link), shown);
});

visit(
  "the six algorithms stand on one seed, over the metrics that the command line gives",
  async (visitor, page) => {
    await visitor.open("#g=dungeon.bsp&seed=vega&width=40&mode=algorithms");
    assert.equal(await visitor.thumbnails(), 6);
    const links = await page.$$eval("#thumbnails a", (links) => links.map((link) => link.hash));
    const documents = links.map((link) => native("gen", link));
    assert.ok(documents.every(({ seed, content }) => seed === "vega" && content.width === 40));
    const row = page.getByRole("row", { name: "Solution length" });
    await row.waitFor();
    assert.deepEqual(
      (await row.getByRole("cell").allTextContents()).map(Number),
      documents.map(({ metrics }) => metrics.solution_length),
    );
  },
);

visit("a sheet of seeds follows the sliders, and a click opens its world", async (visitor, page) => {
  await visitor.open("#g=cave&width=32&height=24");
  await tab(page, "Seeds");
  assert.equal(await visitor.thumbnails(), 24);
  await visitor.drag("fill", 0.5, 0.4);
  await page.getByRole("link", { name: "Seed 7", exact: true }).click();
  const { digest } = await visitor.until((state) => state.mode === "workbench");
  assert.equal(digest, native("gen", "#g=cave&width=32&height=24&fill=40&seed=7").digest);
  await page.goBack();
  assert.equal(await visitor.thumbnails(), 24);
});

visit("a sweep runs over one parameter or two", async (visitor, page) => {
  await visitor.open("#g=cave&width=32&height=24&mode=sweep&across=neighbourhood");
  assert.equal(await visitor.thumbnails(), 4);
  await page.selectOption("[data-view=down]", "connect");
  assert.equal((await visitor.address()).down, "connect");
  assert.equal(await page.locator("#thumbnails a").count(), 8);
  await page
    .locator("#thumbnails a", { hasText: /off.*Neumann/is })
    .first()
    .click();
  await visitor.until((state) => state.mode === "workbench");
  const { connect, neighbourhood } = await visitor.address();
  assert.deepEqual([connect, neighbourhood], ["false", "von_neumann"]);
});

visit("the range chart fills in, can be cancelled, and a point opens its level", async (visitor, page) => {
  await visitor.open(
    "#g=dungeon.bsp&width=24&height=24&mode=range&samples=10000&also=dungeon.cyclic&across=danger",
  );
  await visitor.until((state) => state.targets.length === 6);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Resume" }).waitFor();
  const count = await page.textContent("#range-progress span");
  assert.match(count, /^\d+ of 20000$/);
  await page.selectOption("[data-view=down]", "openness");
  await visitor.picture();
  assert.equal(await page.textContent("#range-progress span"), count, "it measured on after Cancel");

  await page.selectOption("[data-view=samples]", "100");
  await page.getByLabel("TinyKeep").check();
  await page.getByText("300 worlds").waitFor();
  const { across, down, also } = await visitor.address();
  assert.deepEqual([across, down, also], ["danger", "openness", "dungeon.cyclic dungeon.tinykeep"]);
  await visitor.open("#g=dungeon.bsp&width=24&height=24&mode=range&samples=3&also=dungeon.cyclic");
  await page.getByText("6 worlds").waitFor();
  const point = (await visitor.state()).targets.find(({ name }) => name === "dungeon.cyclic 2");
  assert.equal(
    (await visitor.clickOn(point)).digest,
    native("gen", "#g=dungeon.cyclic&width=24&height=24&seed=2").digest,
  );
});

visit("where workers are forbidden, the page does their jobs itself", async (visitor, page) => {
  await page.addInitScript(() => (window.Worker = undefined));
  await visitor.open("#g=cave&width=32&height=24&mode=seeds&samples=5");
  assert.equal(await visitor.thumbnails(), 5);
});
