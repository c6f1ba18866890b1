// A student's own generator: the editor, what it gets for free, and what its code is kept from.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PHONE, native, useSite, visit } from "./harness.js";
import { visitHost } from "./host.js";
import { WALK_DIGEST, assertFaultsAreMarked, assertIsolated, scriptLink } from "./isolation.js";

useSite();

const button = (page, name) => page.getByRole("button", { name, exact: true });
const editor = (page) => page.locator("#script-editor .cm-content");

async function write(visitor, code) {
  await editor(visitor.page).click();
  await visitor.page.keyboard.press("Control+a");
  await visitor.page.keyboard.insertText(code);
  return visitor.state();
}

visitHost("a stranger's code is kept apart, and its faults are marked", async (visitor, page, host) => {
  const run = (inPage, value) => page.evaluate(inPage, value);
  await visitor.open("#g=cave");
  await assertFaultsAreMarked(run);
  assert.deepEqual(visitor.complaints, []);
  await assertIsolated(run, host);
  // Each try that was refused is in the console.
  visitor.complaints = [];
  assert.equal(await page.innerText("#review strong"), "Cannot be built");
  await button(page, "Default").click();
  await visitor.until(() => document.querySelector("#review strong").textContent === "Fair");
});

visitHost(
  "the editor comes when it is first opened, and is in the offline copy",
  async (visitor, page, host) => {
    const fetched = () =>
      page.evaluate(() =>
        performance
          .getEntriesByType("resource")
          .map(({ name }) => name)
          .join(),
      );
    await visitor.open();
    await visitor.thumbnails("#gallery");
    assert.doesNotMatch(await fetched(), /editor-/);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    host.goDown();
    assert.equal((await visitor.open("#g=dungeon.script")).digest, WALK_DIGEST);
    assert.match(await editor(page).innerText(), /drunkard/);
  },
);

visit("code runs after a press, follows the keys, marks its step and is kept", async (visitor, page) => {
  const theirs =
    'const side = slider("Side", 9, 20, 12);\ngrid.fill(1, 1, side, side, ".");\nstep("A hall");';
  assert.equal((await visitor.open(scriptLink(theirs))).digest, null);
  await page.reload();
  assert.equal((await visitor.ready()).digest, null);
  await button(page, "Run it").click();
  const first = await visitor.state();
  assert.equal(await page.innerText("#review strong"), "Fair");

  const [moved] = await visitor.drag("my_side", 1);
  assert.ok(moved.digest !== first.digest && moved.link.includes("my_side=20"));
  await button(page, "First step").click();
  assert.deepEqual((await visitor.state()).source, { file: "script", line: 3 });
  assert.equal(await page.innerText("#script-editor .step"), 'step("A hall");');
  await button(page, "Finished world").click();

  await editor(page).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type('\ngrid.fill(5, 5, 9, 9, "#");');
  const typed = await visitor.state();
  assert.ok(typed.digest !== moved.digest && typed.mode === "workbench");
  assert.equal((await visitor.reload()).digest, typed.digest);
  await page.selectOption("#picker", { label: "Chain of stages" });
  await page.locator("#switcher").getByText("Your own generator").click();
  assert.equal((await visitor.until((state) => state.link.includes("script"))).digest, typed.digest);

  await visitor.context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Share as a painted level").click();
  await page.getByText("Link copied").waitFor();
  assert.equal(native("gen", await page.evaluate(() => navigator.clipboard.readText())).digest, typed.digest);
  await button(page, "Export").click();
  const [file] = await Promise.all([page.waitForEvent("download"), page.click("[data-export=json]")]);
  assert.equal(JSON.parse(readFileSync(await file.path())).digest, typed.digest);
  await page.keyboard.press("Escape");

  await page.locator("#views").getByText("Compare").click();
  assert.ok((await visitor.until((state) => state.versus)).digest === typed.digest);
  await button(page, "Play").click();
  await visitor.until((state) => state.player);
});

visit("the lesson leads from an example to one's own generator beside the six", async (visitor, page) => {
  const next = () => page.click("#lesson [rel=next]").then(() => visitor.state());
  const goal = (text) => page.locator("#goal", { hasText: text }).waitFor();
  await visitor.open("#lesson=writing");
  assert.match(await page.innerText("#script-editor .step"), /step\(/);
  await next();
  await goal("✗ open_share");
  const walk = await page.inputValue("[name=script]");
  await write(visitor, walk.replace('grid.set(x, y, ".")', 'grid.fill(x, y, 2, 2, ".")'));
  await goal("Goal met");
  await next();
  assert.match(await page.innerText("#thumbnails li"), /Steps: \d+/);
  await next();
  await goal("✗ rooms >= 14");
  await button(page, "Partition").click();
  await goal("Goal met");
  await next();
  assert.match(await editor(page).innerText(), /Partitioning/);
  const { targets } = await visitor.until((state) => state.targets.length === 3 * 7);
  assert.ok(new Set(targets.filter(({ name }) => name.includes("script")).map(({ x }) => x)).size > 1);
  assert.match(await page.innerText("#standings table"), /Fair(\s+100%){7}\s+Difference(\s+[\d.]+%){7}/);
});

visit(
  "on a phone the lesson's chart has room for its clouds",
  async (visitor) => {
    await visitor.open("#lesson=writing&stop=5");
    const { targets } = await visitor.until((state) => state.targets.length === 3 * 7);
    const heights = targets.map(({ y }) => y);
    assert.ok(Math.max(...heights) - Math.min(...heights) > 40);
  },
  { ...PHONE, viewport: { width: 375, height: 600 } },
);
