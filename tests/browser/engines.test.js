// A short visit in Safari's engine and in Firefox: digests, a slider, both games, a picture and a student's code.
import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "../../scripts/server.js";
import { CATALOGUE, ONE_OF_EACH, wrongDigests } from "./catalogue.js";
import { firefox, webKit } from "./engines.js";
import { assertFaultsAreMarked, assertIsolated, WALK_DIGEST } from "./isolation.js";

const RIGHT_ARROW = "\uE014";

async function settledState() {
  await seedscope.ready;
  do await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  while (seedscope.state().busy);
  return seedscope.state();
}

function coloursOnCanvas() {
  const copy = Object.assign(document.createElement("canvas"), { width: 200, height: 150 }).getContext("2d");
  copy.drawImage(document.querySelector("#glcanvas"), 0, 0, 200, 150);
  return new Set(new Uint32Array(copy.getImageData(0, 0, 200, 150).data.buffer)).size;
}

// WebKit has once given a wrong digest, so it makes the whole catalogue.
for (const [name, start, worlds] of [
  ["WebKit", webKit, CATALOGUE],
  ["Firefox", firefox, ONE_OF_EACH],
]) {
  test(`a visit in ${name}`, { skip: process.env.ENGINES === "chromium" }, async (context) => {
    const { server, url } = await serve(0);
    context.after(() => server.close().closeAllConnections());
    const { send, stop } = await start();
    context.after(stop);
    const run = (inPage, ...args) =>
      send("ExecuteScript", { script: `return (${inPage})(...arguments)`, args });
    const key = (type, value) =>
      send("PerformActions", { actions: [{ type: "key", id: "keys", actions: [{ type, value }] }] });
    const open = async (link) => {
      await send("Navigate", { url: "about:blank" });
      await send("Navigate", { url: url + link });
      const state = await run(settledState);
      assert.ok((await run(coloursOnCanvas)) > 50, `${link} is blank`);
      return state;
    };

    const cave = await open("#g=cave");
    assert.ok(worlds.length > 20);
    assert.deepEqual(await wrongDigests(run, worlds, name), []);
    await run(() => document.querySelector("[name=fill]").focus());
    await key("keyDown", RIGHT_ARROW);
    await key("keyUp", RIGHT_ARROW);
    assert.notEqual((await run(settledState)).digest, cave.digest);

    for (const link of ["#v=2&mode=play&descent=campaign", "#v=2&g=planet&mode=play"]) {
      const { player } = await open(link);
      await key("keyDown", "d");
      for (let frame = 0; (await run(settledState)).player.x < player.x + 0.15; frame++)
        assert.ok(frame < 300, `nobody moved in ${link}`);
      await key("keyUp", "d");
    }

    const { digest } = await open("#g=dungeon.script");
    assert.equal(digest, WALK_DIGEST);
    await assertFaultsAreMarked(run);
    await assertIsolated(run, { server, url });
  });
}
