// Building a generator from cards, and painting a sample and pins.
import assert from "node:assert/strict";
import { PNG } from "pngjs";
import { PHONE, useSite, visit } from "./harness.js";

useSite();

const chain = (page) => page.inputValue("[name=stages]");
const card = (page, stage) => page.locator(`.stage-card[data-stage="${stage}"]`);

/** Where a share of an element's width and height is on the page. */
async function placeIn(element, across, down) {
  const { x, y, width, height } = await element.boundingBox();
  return [x + across * width, y + down * height];
}

visit(
  "cards are added, tuned, switched off and moved, and the chain is in the link",
  async (visitor, page) => {
    await visitor.open("#g=dungeon.pipeline&stages=noise");
    await page.click("[data-add-stage=automaton]");
    await visitor.state();
    await page.click("[data-add-stage=mirror]");
    assert.equal(await visitor.thumbnails(".chain"), 3);

    assert.ok((await card(page, 1).getByRole("slider").first().boundingBox()).width > 50);

    const first = await card(page, 0).locator("img").getAttribute("src");
    await card(page, 1).getByLabel("Iterations", { exact: true }).press("ArrowRight");
    await card(page, 2).getByRole("switch").click();
    await visitor.thumbnails(".chain");
    assert.equal(await chain(page), "noise\nautomaton iterations=5\nmirror on=false");
    assert.equal(
      await card(page, 0).locator("img").getAttribute("src"),
      first,
      "an earlier stage was made again",
    );

    await page.getByLabel("Move up stage 3").press("Enter");
    await visitor.state();
    await page.keyboard.press("Enter");
    await visitor.state();
    assert.equal(await chain(page), "mirror on=false\nnoise\nautomaton iterations=5");

    await card(page, 0).scrollIntoViewIfNeeded();
    await page.mouse.move(...(await placeIn(card(page, 0).locator(".grip"), 0.5, 0.5)));
    await page.mouse.down();
    await page.mouse.move(...(await placeIn(card(page, 1), 0.5, 0.2)), { steps: 3 });
    await page.mouse.up();
    await visitor.state();
    assert.equal(await chain(page), "noise\nmirror on=false\nautomaton iterations=5");
    await page.getByLabel("Remove stage 2").click();
    const { link, digest } = await visitor.state();
    assert.equal((await visitor.open(link)).digest, digest);
    assert.equal(await chain(page), "noise\nautomaton iterations=5");
  },
);

visit("the output follows a painted or dropped sample", async (visitor, page) => {
  const before = await visitor.open("#g=wfc&sample=....%0A.T..%0A....%0A....&width=16&height=16&n=2");
  await page.click(".paints [aria-label=Water]");
  await page.mouse.move(...(await placeIn(page.locator(".board"), 0.1, 0.9)));
  await page.mouse.down();
  await page.mouse.move(...(await placeIn(page.locator(".board"), 0.6, 0.9)));
  assert.notEqual((await visitor.state()).digest, before.digest);
  await page.mouse.up();
  assert.equal(await page.inputValue("[name=sample]"), "....\n.T..\n....\n~~~.");

  const picture = new PNG({ width: 2, height: 2 });
  picture.data.set([200, 0, 0, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255]);
  await page.setInputFiles("#open-file", {
    name: "dot.png",
    mimeType: "image/png",
    buffer: PNG.sync.write(picture),
  });
  await visitor.until((state) => state.link.includes("colours"));
  assert.equal((await visitor.document()).content.legend["#"].colour, "#c80000");
});

visit("a pin holds, and one that leaves no answer is explained", async (visitor, page) => {
  await visitor.open("#g=wfc&width=24&height=24");
  const pin = async (brush) => {
    await page.locator("#brushes button", { hasText: brush }).click();
    await page.mouse.click(
      ...(await placeIn(page.locator("#glcanvas"), brush === "Forest" ? 0.5 : 0.58, 0.45)),
    );
    return visitor.state();
  };
  await pin("Forest");
  const { params, content } = await visitor.document();
  const place = params.cells.replaceAll("\n", "").indexOf("T");
  assert.equal(content.tiles.join("")[place], "T");
  await pin("Deep sea");
  assert.match(await page.innerText("#notices"), /no answer with these pins: no pattern fits at column/);
});

visit(
  "a phone picks its generator from a list, and moves cards by touch",
  async (visitor, page) => {
    await visitor.open("#g=maze");
    assert.equal(await page.locator("#switcher a:visible").count(), 0);
    await page.selectOption("#picker", { label: "Chain of stages" });
    await visitor.until((state) => state.link.includes("g=dungeon.pipeline"));
    await page.tap("#sheet-handle");
    await page.getByLabel("Move down stage 1").tap();
    await visitor.state();
    assert.match(await chain(page), /^noise.*\ncyclic/);
  },
  PHONE,
);
