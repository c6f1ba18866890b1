// What the page says when it cannot run.
import assert from "node:assert/strict";
import { DESKTOP, site, useSite, visit } from "./harness.js";
import { FAULTS, MODULE, PAGE, SCRIPT, visitHost } from "./host.js";

useSite();

async function failure(page) {
  await page.waitForSelector("#failure:not([hidden])");
  return page.innerText("#failure");
}

const reload = (page) =>
  Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Reload" }).click()]);

const BROKEN_DOWNLOADS = [
  ["a script that never comes", SCRIPT, FAULTS.missing, /\.js did not arrive/],
  ["a module that is always cut off", MODULE, FAULTS.shortened, /failed after \d+ of \d+ bytes/],
];

for (const [name, path, fault, cause] of BROKEN_DOWNLOADS) {
  visitHost(`${name}, and Reload finds the same link`, async (visitor, page, host) => {
    host.fail(path, fault, 3);
    await page.goto(`${host.url}#g=cave&fill=44`);
    assert.match(await failure(page), /could not be loaded/);
    assert.match(await failure(page), cause);
    await assert.rejects(
      page.evaluate(() => seedscope.ready),
      /could not be loaded/,
    );
    await reload(page);
    assert.match((await visitor.ready()).link, /g=cave.*fill=44/);
  });
}

visitHost(
  "a page that ends before its loader, and Reload finds the same link",
  async (visitor, page, host) => {
    host.fail(
      PAGE,
      (response, file) =>
        response
          .writeHead(200, { "content-type": "text/html" })
          .end(file.subarray(0, file.indexOf("<script>"))),
      1,
    );
    await page.goto(`${host.url}#g=cave&fill=44`);
    await page.getByText("did not arrive whole").waitFor();
    await reload(page);
    assert.match((await visitor.ready()).link, /g=cave.*fill=44/);
  },
);

visit(
  "no JavaScript",
  async (visitor, page) => {
    await page.goto(`${site.url}#g=cave`);
    await page.getByText("JavaScript is turned off").waitFor();
    await reload(page);
    assert.equal(new URL(page.url()).hash, "#g=cave");
  },
  { ...DESKTOP, javaScriptEnabled: false },
);

const OLD_BROWSERS = [
  ["a browser without WebAssembly", () => delete window.WebAssembly, /no WebAssembly.*Safari 16/],
  [
    "a browser whose WebAssembly is too old",
    () =>
      (WebAssembly.Module = function () {
        throw new WebAssembly.CompileError();
      }),
    /too old.*Safari 16/,
  ],
  ["a browser that cannot stream", () => delete window.TransformStream, /too old.*Firefox 102/],
];

for (const [name, age, message] of OLD_BROWSERS) {
  visit(`${name} is told so before anything is downloaded`, async (visitor, page) => {
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.addInitScript(age);
    await page.goto(site.url);
    assert.match(await failure(page), message);
    assert.deepEqual(
      requests.filter((url) => MODULE.test(url) || SCRIPT.test(url)),
      [],
    );
  });
}

visit("no WebGL", async (visitor, page) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.goto(site.url);
  assert.match(await failure(page), /WebGL/);
  await assert.rejects(
    page.evaluate(() => seedscope.ready),
    /WebGL/,
  );
});

visit("a context that never comes back, and Reload finds the same world", async (visitor, page) => {
  const { digest } = await visitor.open("#g=cave&fill=44");
  await page.evaluate(() =>
    document.querySelector("canvas").getContext("webgl").getExtension("WEBGL_lose_context").loseContext(),
  );
  assert.match(await failure(page), /graphics context/);
  visitor.complaints = visitor.complaints.filter((complaint) => !complaint.includes("CONTEXT_LOST"));
  await reload(page);
  assert.equal((await visitor.ready()).digest, digest);
});

visit("a panic", async (visitor, page) => {
  await visitor.open("#g=cave");
  // The module counts on this element, as if a browser extension had taken it away.
  await page.evaluate(() => document.querySelector("#counter").remove());
  await page.getByLabel("Step back").click();
  assert.match(await failure(page), /went wrong.*#counter/s);
});
