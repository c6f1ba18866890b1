// What the page says when it cannot run.
import assert from "node:assert/strict";
import { site, useSite, visit } from "./harness.js";

useSite();

async function failure(page) {
  await page.waitForSelector("#failure:not([hidden])");
  return page.innerText("#failure");
}

visit("a module that cannot be fetched", async (visitor, page) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404, body: "Not found" }));
  await page.goto(site.url);
  assert.match(await failure(page), /could not be loaded/);
  visitor.complaints.length = 0;
});

visit("no WebGL", async (visitor, page) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.goto(site.url);
  assert.match(await failure(page), /WebGL/);
  await assert.rejects(page.evaluate(() => seedscope.ready), /WebGL/);
});

visit("a context that never comes back, and Reload finds the same world", async (visitor, page) => {
  const { digest } = await visitor.open("#g=cave&fill=44");
  await page.evaluate(() => document.querySelector("canvas").getContext("webgl").getExtension("WEBGL_lose_context").loseContext());
  assert.match(await failure(page), /graphics context/);
  visitor.complaints = visitor.complaints.filter((complaint) => !complaint.includes("CONTEXT_LOST"));
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Reload" }).click()]);
  assert.equal((await visitor.ready()).digest, digest);
});

visit("a panic", async (visitor, page) => {
  await visitor.open("#g=cave");
  // The module counts on this element, as if a browser extension had taken it away.
  await page.evaluate(() => document.querySelector("#counter").remove());
  await page.getByLabel("Step back").click();
  assert.match(await failure(page), /went wrong.*#counter/s);
});
