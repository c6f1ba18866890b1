// Making things on the page: lessons, levels, rules and searches.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { PHONE, Visitor, useSite, visit } from "./harness.js";

useSite();

const custom = (level) => `#${new URLSearchParams({ g: "dungeon.custom", level })}`;
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Runs `body` for someone else, in a clean profile, who has been sent `link`. */
async function elsewhere(link, body) {
  const other = await Visitor.arrive();
  try {
    await other.open(link.slice(link.indexOf("#")));
    return await body(other, other.page);
  } finally {
    await other.leave();
  }
}

async function exported(page, label) {
  await button(page, "Export").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: label }).click(),
  ]);
  await page.keyboard.press("Escape");
  return readFileSync(await download.path());
}

visit(
  "a lesson with a goal is written, solved in a clean profile, handed in and checked again",
  async (visitor, page) => {
    await visitor.open("#g=cave&width=32&height=24&connect=false");
    await button(page, "Lessons").click();
    await page.getByRole("button", { name: "Write a lesson" }).click();
    await page.getByLabel("Title", { exact: true }).fill("Caves");
    await button(page, "Add this view as a stop").click();
    await page.getByLabel("What to try").fill("Open it <b>up</b>.");
    await page.getByLabel("Goal, if any").fill("regoins = 1");
    await page.getByText("the nearest is “regions”").waitFor();
    await page.getByLabel("Goal, if any").fill("regions = 1, open_share > 60%, connect = off");
    await page.getByText("Controls to lock").click();
    for (const label of ["Seed", "Width"]) await page.locator(".locks").getByLabel(label).check();
    await page.getByText("The goal is not yet met").waitFor();
    const lesson = await page.getAttribute("#try-lesson", "href");

    const handIn = await elsewhere(lesson, async (student, page) => {
      assert.equal(await page.innerText("#lesson .task span"), "Open it <b>up</b>.");
      assert.ok((await page.isDisabled("#seed")) && (await page.isDisabled("[name=width]")));
      assert.equal(await page.innerText("#goal strong"), "Goal");
      await student.drag("fill", 0.4, 0.2);
      await page.getByText("Goal met").waitFor();
      await student.open(lesson);
      await page.getByText("Goal met").waitFor();
      await button(page, "Reset").click();
      await page.getByText("Met earlier").waitFor();
      await button(page, "Hand in").click();
      await page.getByRole("textbox", { name: "Your name" }).fill("A student");
      await button(page, "Copy the link to hand in").click();
      return page.inputValue("#hand-in-link");
    });

    await elsewhere(handIn, async (teacher, page) => {
      await page.getByText("Goals met: 1 of 1").waitFor();
      assert.equal(await page.innerText("#hand-in h2"), "Handed in by A student");
      assert.equal((await teacher.document()).metrics.regions, 1);
    });
  },
);

visit("a built-in lesson is copied, reordered, saved as text and opened again", async (visitor, page) => {
  await visitor.open("#g=cave");
  await button(page, "Lessons").click();
  await page.getByRole("button", { name: "Write a lesson" }).click();
  await page.selectOption("#builder-source", "automata");
  await page.locator("#stops [data-edit=down]").first().click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as text").click()]);
  await visitor.open("#g=tree");
  await page.setInputFiles("#open-lesson", await download.path());
  await visitor.until((state) => state.link.includes("lesson.z="));
  assert.equal(await page.innerText("#lesson h2"), "One rule, everywhere");
});

visit("a level is mended by mouse and by keyboard, and the verdict follows", async (visitor, page) => {
  const level = () => visitor.state().then(() => page.inputValue("[name=level]"));
  await visitor.open(custom("#########\n#Sw.D.kG#\n#.......#\n#########"));
  const at = async (x, y) => {
    const [{ camera }, box] = [await visitor.state(), await page.locator("#glcanvas").boundingBox()];
    return [
      box.x + box.width / 2 + (x + 0.5 - camera.x) * camera.scale,
      box.y + box.height / 2 + (y + 0.5 - camera.y) * camera.scale,
    ];
  };
  await button(page, "Wall").click();
  await button(page, "Rectangle").click();
  await page.mouse.move(...(await at(1, 2)));
  await page.mouse.down();
  await page.mouse.move(...(await at(7, 2)));
  await page.mouse.up();
  assert.equal(await level(), "#########\n#Sw.D.kG#\n#########\n#########");
  assert.match(await page.innerText("#review"), /Cannot be finished.*no key is left/s);

  await button(page, "Brush").click();
  await button(page, "Key").click();
  await page.mouse.move(...(await at(4, 1)));
  for (const key of ["", "ArrowLeft", "Space"]) {
    if (key) await page.keyboard.press(key);
    await visitor.state();
  }
  assert.match(await level(), /#SwkD\.kG#/);
  assert.equal(await page.innerText("#review strong"), "Fair");
  await page.keyboard.press("Control+z");
  assert.match(await level(), /#Sw\.D\.kG#/);

  await button(page, "Fill").click();
  await button(page, "Chasm").click();
  await page.mouse.click(...(await at(0, 0)));
  await visitor.state();
  await page.getByLabel("Rows", { exact: true }).fill("3");
  await page.keyboard.press("Enter");
  assert.equal(await level(), "_________\n_Sw.D.kG_\n_________");
});

visit(
  "a generated dungeon opens in the editor, where a finger paints it",
  async (visitor, page) => {
    await visitor.open("#g=dungeon.bsp&width=24&height=24&lesson=partitioning&stop=6");
    const { content } = await visitor.document();
    await button(page, "Parameters").click();
    assert.ok(await page.isVisible("#lesson .task"));
    await button(page, "Parameters").click();
    await button(page, "Edit this level").click();
    const { digest } = await visitor.until((state) => state.link.includes("dungeon.custom"));
    assert.deepEqual((await visitor.document()).content.tiles, content.tiles);
    const { x, y, width, height } = await page.locator("#glcanvas").boundingBox();
    await visitor.thumb([x + width * 0.35, y + height * 0.3], [x + width * 0.65, y + height * 0.5], () =>
      visitor.state(),
    );
    assert.notEqual((await visitor.state()).digest, digest);
    await page.locator("#screen-tools").getByRole("button", { name: "Undo" }).click();
    assert.equal((await visitor.state()).digest, digest);
  },
  PHONE,
);

visit("an error in the rules is marked where it is, and a repair is reported", async (visitor, page) => {
  await visitor.open("#g=dungeon.grammar&top_up=false&locked_goal=false");
  for (const [rules, selector, expected] of [
    ["L -> s [w] R g\nR -> [x]", ".text-editor mark", /^x$/],
    ["L -> s [w] d [k] g", "#review", /Repaired.*1 key had to be moved/s],
    ["L -> s [w] [k] d g", "#review", /^Built as written/],
  ]) {
    await page.fill("[name=rules]", rules);
    await visitor.state();
    assert.match(await page.innerText(selector), expected);
  }
});

visit("seeds are searched for, and the sheet exports what it shows", async (visitor, page) => {
  const search = (text) => page.fill("#where", text).then(() => page.keyboard.press("Enter"));
  await visitor.open("#g=cave&width=24&height=24&connect=false&mode=seeds&samples=4");
  await search("regoins > 1");
  await page.getByText("the nearest is “regions”").waitFor();
  await search("regions >= 6");
  await page.getByText(/^4 of \d+ seeds match/).waitFor();
  const rows = String(await exported(page, "Numbers of this view"))
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  const column = rows[0].indexOf("regions");
  assert.ok(rows.length === 5 && rows.slice(1).every((row) => row[column] >= 6));
  assert.ok(PNG.sync.read(await exported(page, "Picture of this view")).width > 900);

  await visitor.open("#g=dungeon.bsp&mode=seeds&where=doors>99");
  await page.locator("#finding").getByRole("button", { name: "Cancel" }).click();
  await button(page, "Resume").waitFor();
  const summary = await page.innerText("#finding span");
  await page.waitForTimeout(500);
  assert.equal(await page.innerText("#finding span"), summary);
});

visit(
  "the chart keeps its axes under a slider, and charts and comparisons export their numbers",
  async (visitor, page) => {
    await visitor.open(
      "#g=cave&width=24&height=24&connect=false&mode=range&samples=20&across=open_share&down=regions&fill=30",
    );
    await page.getByText("20 worlds").waitFor();
    const before = (await visitor.state()).targets[0];
    await page.getByLabel("Rock at the start, as a number").fill("55");
    const after = await visitor.until((state, x) => state.targets[0]?.x < x, before.x - 100);
    assert.equal(after.targets[0].name, before.name);
    await page.getByText("20 worlds").waitFor();
    assert.match(
      String(await exported(page, "Numbers of this view")),
      /^generator,seed,open_share.*\n(cave,\d+,.*\n){20}$/,
    );

    await visitor.open("#g=dungeon.custom&level=S.w.G&mode=compare&vs.level=S.w...G");
    assert.match(await page.innerText("#compared tr:last-child"), /B − A\s+0\s+\+2\s/);
    assert.match(String(await exported(page, "Numbers of this view")), /\nsolution_length,4,6,2\n/);
  },
);
