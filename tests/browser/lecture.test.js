// The lecture view, the panel that follows the algorithm, and the Code tab.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PHONE, useSite, visit } from "./harness.js";
import { FAULTS, SOURCE, visitHost } from "./host.js";

useSite();

const PROJECTOR = { viewport: { width: 1280, height: 720 } };
const SMALL_PHONE = { ...PHONE, viewport: { width: 375, height: 600 } };
const HILLS = "#v=3&g=planet&landform=hills&theme=light";
/** What must be seen of each control on offer: its top, the text of a level, and the paints of a sample. */
const FEATURED =
  "[data-featured] > :first-child:not(.level-tools), .level-tools + .row, .setting > * > .paints";

/** Runs in the page. */
function canvasShare() {
  const { width, height } = document.getElementById("glcanvas").getBoundingClientRect();
  return (width * height) / (innerWidth * innerHeight);
}

/** A student's code is as much the subject as its world, and shares the screen with it. */
const SHARE_BESIDE_THE_EDITOR = 0.25;
const leastShare = (link, usual) => (link.includes("dungeon.script") ? SHARE_BESIDE_THE_EDITOR : usual);

/** Runs in the page: those of `selector` that are meant to be seen, but are cut off, covered or scrolled away. */
function outOfView(selector) {
  const isCut = (element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    // Of a tall editor, the first lines will do.
    const points = [
      [left + 4, y],
      [right - 4, y],
      [x, top + 2],
      [x, bottom - 2],
    ];
    const needed =
      bottom - top > 100
        ? [
            [left + 20, top + 10],
            [left + 20, top + 80],
          ]
        : points;
    return needed.some((point) => !element.contains(document.elementFromPoint(...point)));
  };
  const shown = [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  return shown.filter(isCut).map((element) => element.textContent.trim().slice(0, 30));
}

const offered = (page) => page.$$eval("#params [name]:visible", (all) => all.map(({ name }) => name));
const openGroups = (page) => page.locator("legend [aria-expanded=true]:visible").allTextContents();
const stageButton = (page, name) => page.locator("#stages").getByRole("button", { name }).first();

visit(
  "a lecture on a planet: every stage is named, large and has its own controls",
  async (visitor, page) => {
    await visitor.open(HILLS);
    await page.getByRole("button", { name: "Present" }).click();
    await page.getByRole("button", { name: "Lecture view", exact: true }).click();
    assert.equal((await visitor.address()).lecture, "1");
    assert.ok((await page.locator("#stages").boundingBox()).width > 1200);
    const cutNames = await page.$$eval("#stages button", (all) =>
      all.filter((name) => name.scrollWidth > name.clientWidth).map((name) => name.textContent),
    );
    assert.deepEqual(cutNames, []);

    const controls = {};
    for (const button of (await page.locator("#stages button").all()).slice(0, -1)) {
      await button.click();
      const { stage } = await visitor.state();
      assert.equal(stage.name, await button.textContent());
      assert.ok((await page.evaluate(canvasShare)) >= 0.55, stage.name);
      controls[stage.name] = await offered(page);
    }
    assert.ok(controls.Surface.includes("octaves") && !controls.Surface.includes("birth"));
    assert.ok(controls.Caves.includes("birth") && !controls.Caves.includes("octaves"));
    assert.ok(controls.Quarters.includes("min_leaf"));

    await stageButton(page, "Caves").click();
    await page.keyboard.press("PageUp");
    await page.keyboard.press("PageDown");
    const before = await visitor.state();
    assert.equal(before.stage.name, "Caves");
    const [moved] = await visitor.drag("birth", 0.8);
    assert.ok(moved.digest !== before.digest && moved.stage.name === "Caves");

    await page.selectOption("#picker", { label: "Space partitioning" });
    await visitor.until((state) => state.link.includes("g=dungeon.bsp"));
    assert.ok((await offered(page)).includes("min_leaf"));
    await page.selectOption("#picker", { label: "Planet" });
    assert.equal((await visitor.until((state) => state.link.includes("g=planet"))).link, moved.link);
    assert.deepEqual((await visitor.reload()).stage, moved.stage);

    await page.getByRole("button", { name: /in the lab/ }).click();
    const { g, birth } = await visitor.address();
    assert.deepEqual([g, birth], ["cave", "7"]);
    await page.goBack();
    assert.deepEqual((await visitor.until((state) => state.link.includes("g=planet"))).stage, moved.stage);

    await page.getByRole("button", { name: "All controls" }).click();
    assert.deepEqual(await openGroups(page), ["Caves"]);
    await page.keyboard.press("l");
    assert.equal((await visitor.address()).lecture, undefined);
  },
  PROJECTOR,
);

visit(
  "every generator has a first control in view, most of a lecture's screen, and its code",
  async (visitor, page) => {
    await visitor.open("#v=latest&g=cave&theme=light");
    for (const link of await page.$$eval("#switcher a", (all) => all.map(({ hash }) => hash))) {
      await page.evaluate((link) => (location.hash = link), link);
      await visitor.until((state, link) => state.link === link && !state.busy, link);
      const first = await page.locator("#params .setting:visible > *").first().boundingBox();
      const panel = await page.locator("#panel-scroll").boundingBox();
      assert.ok(first.y > panel.y && first.y + 60 < panel.y + panel.height, link);
      assert.ok((await page.locator("#presets").boundingBox()).height < 50, link);
      await page.keyboard.press("l");
      await visitor.state();
      assert.ok((await page.evaluate(canvasShare)) >= leastShare(link, 0.55), link);
      assert.ok((await page.locator("#seed").boundingBox()).width > 60, link);
      assert.deepEqual(await page.evaluate(outOfView, ".tools button"), [], link);
      await page.getByRole("button", { name: "Code", exact: true }).click();
      await page.locator("#stages button").first().click();
      await assertMarked(visitor, page);
    }
  },
  PROJECTOR,
);

visit(
  "in every lesson the world is large, and the task, the goal and their controls are in view",
  async (visitor, page) => {
    await visitor.open("#g=cave&theme=light");
    const firstStops = await page.$$eval("#lessons a", (links) => links.map((link) => link.hash));
    assert.equal(firstStops.length, 14);
    const faults = [];
    for (const lesson of firstStops.map((link) => new URLSearchParams(link).get("lesson"))) {
      await page.evaluate((lesson) => (location.hash = `lesson=${lesson}&theme=light`), lesson);
      for (let stop = 1; ; stop++) {
        const place = `lesson=${lesson}&stop=${stop}`;
        const { link } = await visitor.until((state, place) => state.link.includes(place), place);
        assert.ok((await page.innerText("#lesson .task")).length > 20, place);
        assert.ok(!(await page.isVisible("#notices")), place);
        const share = (await page.isVisible("#glcanvas")) ? await page.evaluate(canvasShare) : 1;
        if (share < leastShare(link, 0.4)) faults.push(`${place}: ${share}`);
        const needed = `#lesson :is(.task, #goal, nav)${link.includes("show=") ? `, ${FEATURED}` : ""}`;
        for (const text of await page.evaluate(outOfView, needed)) faults.push(`${place}: ${text}`);
        if (!(await page.isVisible("#lesson [rel=next]"))) break;
        await page.keyboard.press("PageDown");
      }
    }
    assert.deepEqual(faults, []);
    await page.getByLabel("Leave the lesson").click();
    const { lesson, show } = await visitor.address();
    assert.deepEqual([lesson, show], [undefined, undefined]);
    await visitor.open("#lesson=alchemy");
    assert.match(await page.innerText("#notices"), /alchemy.*automata/s);
  },
  PROJECTOR,
);

visit("groups follow the timeline, lead to their stages, and fold", async (visitor, page) => {
  await visitor.open(HILLS);
  assert.ok((await openGroups(page)).includes("Surface") && (await page.isHidden("[name=stars]")));
  const caves = page.locator("legend").getByRole("button", { name: "Caves" });
  await caves.click();
  assert.equal((await visitor.state()).stage.name, "Caves");
  assert.deepEqual(await openGroups(page), ["Caves"]);
  await stageButton(page, "Finished").click();
  assert.equal((await visitor.state()).stage, null);
  assert.deepEqual(await openGroups(page), ["Caves"]);
  await caves.click();
  await visitor.state();
  await caves.click();
  assert.deepEqual(await openGroups(page), []);

  const rail = await page.locator("#stages li", { hasText: "Quarters" }).boundingBox();
  await page.mouse.click(rail.x + 1, rail.y + 8);
  assert.deepEqual((await visitor.state()).stage, { name: "Quarters", step: 0 });
  assert.ok(await page.isVisible("[name=min_leaf]"));
  await page.keyboard.press("ArrowRight");
  assert.deepEqual((await visitor.state()).stage, { name: "Quarters", step: 1 });

  await page.selectOption("#more-presets", { label: "Volcano" });
  assert.equal((await visitor.address()).landform, "volcano");
  assert.equal(await page.locator("#more-presets :checked").textContent(), "Volcano");
});

visit("an idle control says why, and a slider stops short of a refusal", async (visitor, page) => {
  await visitor.open("#g=cave");
  const note = (name) => page.locator(`.row:has([name=${name}]) .note`).textContent();
  assert.equal(await note("birth"), "");
  await page.fill("[name=rule]", "B5678/S45678");
  await visitor.state();
  assert.match(await note("birth"), /rule/i);

  for (const [link, name] of [
    ["#g=tree", "iterations"],
    ["#g=names", "min_length"],
  ]) {
    await visitor.open(link);
    await (await visitor.control(name)).press("End");
    assert.ok(name in (await visitor.address()) && (await page.isHidden("#notices")), name);
    assert.match(await note(name), /stops here/);
  }
});

visit(
  "in a lecture, faulty rules are on offer, and stay while they are being mended",
  async (visitor, page) => {
    await visitor.open(`${HILLS}&lecture=1&tree_rules=F+-%3E+F%5B`);
    assert.deepEqual(await offered(page), ["tree_rules"]);
    await page.click("[name=tree_rules]");
    await page.keyboard.type("]");
    await visitor.until((state) => state.steps > 0);
    await page.keyboard.type("F");
    assert.equal(await page.inputValue("[name=tree_rules]:visible"), "F -> F[]F");
  },
);

visit("no tab is out of reach, and no tool lies on the picture", async (visitor, page) => {
  for (const link of ["#g=dungeon.bsp&theme=light", "#g=dungeon.script&theme=light", "#g=wfc"]) {
    await visitor.open(link);
    for (const [width, height] of [
      [1280, 800],
      [1024, 768],
      [700, 700],
      [375, 600],
    ]) {
      await page.setViewportSize({ width, height });
      await visitor.state();
      assert.deepEqual(await page.evaluate(outOfView, "#views nav a, #extras button"), [], `${width}`);
      const canvas = await page.locator("#glcanvas").boundingBox();
      for (const tool of await page.locator(".tools button:visible").all()) {
        const { y, height } = await tool.boundingBox();
        // The camera leaves the lowest 46 pixels free.
        assert.ok(y + height <= canvas.y || y >= canvas.y + canvas.height - 47, `${link} ${width}`);
      }
    }
  }
});

visit(
  "on a phone the world stays in view while a finger drags a slider",
  async (visitor, page) => {
    for (const link of ["#g=cave&lecture=1", "#lesson=automata&stop=7", "#g=cave"]) {
      const { digest } = await visitor.open(link);
      if (await page.isVisible("#sheet-handle")) await page.tap("#sheet-handle");
      await visitor.state();
      const { x, y, width, height } = await page.locator("[name=fill]").boundingBox();
      await visitor.thumb([x + width / 2, y + height / 2], [x + width / 3, y + height / 2], async () => {
        await visitor.until((state, digest) => state.digest !== digest, digest);
        assert.ok((await page.evaluate(canvasShare)) > 0.33, link);
        assert.deepEqual(await page.evaluate(outOfView, "#glcanvas"), []);
      });
    }
  },
  SMALL_PHONE,
);

/** The marked line is the one that the state names, as it stands in the project's own file. */
async function assertMarked(visitor, page) {
  const { source } = await visitor.state();
  const marked = page.locator("#code [aria-current]");
  const lines = readFileSync(new URL(`../../${source.file}`, import.meta.url), "utf8").split("\n");
  assert.equal(await marked.textContent(), lines[source.line - 1]);
  assert.match(lines[source.line - 1], /trace|watcher/);
  assert.deepEqual(await page.evaluate(outOfView, "#code [aria-current]"), []);
  return source.file;
}

visit(
  "the Code tab fetches the source when it is opened, and marks each stage's line",
  async (visitor, page) => {
    const fetched = [];
    page.on("request", (request) => SOURCE.test(request.url()) && fetched.push(request.url()));
    await visitor.open("#v=latest&g=dungeon.bsp");
    assert.equal(fetched.length, 0);
    await page.getByRole("button", { name: "Code" }).click();
    await page.locator("#code .keyword").first().waitFor();
    assert.match(await page.inputValue("#code-file"), /bsp\/mod.rs$/);
    const files = new Set();
    for (const button of (await page.locator("#stages button").all()).slice(0, -1)) {
      await button.click();
      files.add(await assertMarked(visitor, page));
    }
    assert.ok(files.size > 3);
    await page.selectOption("#code-file", { label: "blocks/partition.rs" });
    assert.match(await page.innerText("#code"), /fn split/);
    assert.equal(fetched.length, 1);
  },
  PROJECTOR,
);

visitHost("the code is in the offline copy", async (visitor, page, host) => {
  await visitor.open("#g=cave&step=2");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  host.goDown();
  await visitor.reload();
  await page.getByRole("button", { name: "Code" }).click();
  await assertMarked(visitor, page);
});

visitHost(
  "code that does not arrive is said so, and is asked for again",
  async (visitor, page, host) => {
    host.fail(SOURCE, FAULTS.replacedByAPage);
    await visitor.open("#g=cave&step=2&code=1");
    await page.getByText("The code could not be fetched").waitFor();
    host.mend();
    await page.getByRole("button", { name: "Tweak" }).click();
    await visitor.state();
    await page.getByRole("button", { name: "Code" }).click();
    await assertMarked(visitor, page);
  },
  { device: PROJECTOR },
);
