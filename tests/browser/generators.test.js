// What must hold in the browser for every generator in the registry.
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CATALOGUE, wrongDigests } from "./catalogue.js";
import { native, useSite, visit } from "./harness.js";

useSite();

const generators = native("list", "--json");

visit("wasm and native give the same documents", async (visitor, page) => {
  await visitor.open("#g=cave");
  for (const { id, presets } of generators) {
    const settings = [
      {},
      { seed: "Ünï 星 🚀" },
      ...presets.map(({ params }, number) => ({ ...params, seed: number })),
    ];
    for (const link of settings.map((fields) => `#${new URLSearchParams({ g: id, ...fields })}`)) {
      const [web, own] = [
        JSON.parse(await page.evaluate((link) => JSON.stringify(seedscope.generate(link)), link)),
        native("gen", link),
      ];
      assert.equal(web.digest, own.digest, link);
      assert.deepEqual(web, own, link);
    }
  }
});

visit("a digest that is wrong once leaves its documents behind, to be explained", async (visitor, page) => {
  await visitor.open("#g=cave");
  await page.evaluate(() => {
    const { generate } = seedscope;
    seedscope.generate = (link) => {
      seedscope.generate = generate;
      return { ...generate(link), digest: "wrong", seed: "other" };
    };
  });
  const worlds = CATALOGUE.filter(({ link }) => link.includes("g=maze")).slice(0, 2);
  const [{ folder, ...report }, ...others] = await wrongDigests(
    (inPage, value) => page.evaluate(inPage, value),
    worlds,
    "pretended",
  );
  const seeds = ["first", "again", "native"].map(
    (name) => JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8")).seed,
  );
  rmSync(folder, { recursive: true });
  const { link, digest } = worlds[0];
  assert.deepEqual([report, others], [{ link, expected: digest, first: "wrong", again: digest }, []]);
  assert.deepEqual(seeds, ["other", "andromeda", "andromeda"]);
});

visit(
  "each generator has its controls, draws its world and its steps, and can be played",
  async (visitor, page) => {
    await visitor.open("#g=cave");
    for (const { id, params } of generators) {
      await page.evaluate((id) => (location.hash = `g=${id}&seed=vega`), id);
      const state = await visitor.until((state, id) => state.link.includes(`g=${id}&seed=vega`), id);
      assert.equal(state.digest, (await visitor.document()).digest);
      const names = await page.$$eval("#params [name]", (controls) =>
        controls
          .filter((control) => control.labels.length || control.ariaLabel)
          .map((control) => control.name),
      );
      assert.deepEqual(names.sort(), params.map(({ key }) => key).sort());
      const finished = await visitor.picture();
      await visitor.drag("step", 0.4);
      assert.ok(!finished.equals(await visitor.picture()), `${id} looks finished before it is`);
      if (await page.isVisible("#top [data-action=play]")) {
        await page.click("#top [data-action=play]");
        assert.equal((await visitor.state()).mode, "play");
        await visitor.picture();
      }
    }
  },
);

visit("the gallery has a picture from each generator", async (visitor) => {
  await visitor.open();
  assert.equal(await visitor.thumbnails("#gallery"), generators.length);
});
