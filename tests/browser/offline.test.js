// The copy that the service worker keeps: with no network, and while a new release arrives.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { useSite } from "./harness.js";
import { FAULTS, MODULE, PAGE, SCRIPT, visitHost } from "./host.js";

useSite();

const released = (name) =>
  JSON.parse(readFileSync(new URL(`../released/0.2.0/${name}.json`, import.meta.url), "utf8"));
const releaseOn = (page) => page.getAttribute("html", "data-release");
const keptReleases = (page) => page.evaluate(() => caches.keys());

async function install(visitor) {
  await visitor.open("#g=cave");
  await visitor.page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Has the browser look for a new service worker, and waits until that has taken over or failed. */
function updated(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state))
      await new Promise((changed) => (worker.onstatechange = changed));
  });
}

visitHost(
  "with every kind of save and a lesson's answers, the site opens offline and each goes on",
  async (visitor, page, host) => {
    const saves = released("browser-storage").seedscope_saves;
    const kinds = new Set(Object.keys(saves).map((key) => key.split(".")[1]));
    assert.deepEqual([...kinds].sort(), [
      "answers",
      "expedition",
      "flight",
      "hunt",
      "lesson-draft",
      "run",
      "scores",
      "vault",
    ]);
    await install(visitor);
    assert.equal((await fetch(host.url)).headers.get("cache-control"), "max-age=0");
    await page.evaluate((saves) => Object.assign(localStorage, saves), saves);
    host.goDown();

    const { continue: links, best_runs: best, games } = released("games");
    const hrefs = (list) =>
      page.$$eval(`${list} a`, (links) => links.map((link) => link.getAttribute("href")));
    await visitor.open();
    await page.getByRole("button", { name: "Saves and best runs" }).click();
    await visitor.state();
    assert.deepEqual([await hrefs("#saved-games"), await hrefs("#best-runs")], [links, best]);
    await page.keyboard.press("Escape");
    await page.locator("#continue a").first().click();
    await visitor.until((state) => state.player?.depth === 5);

    // The clock stands, so that nothing moves before the test has looked.
    await page.addInitScript(() => clock.stop());
    for (const { link, state: expected } of games) {
      const state = await visitor.open(link);
      for (const [pointer, value] of Object.entries(expected)) {
        assert.deepEqual(
          pointer
            .split("/")
            .slice(1)
            .reduce((part, key) => part?.[key], state),
          value,
          `${pointer} at ${link}`,
        );
      }
    }

    const lesson = released("lessons");
    await visitor.open(lesson.link);
    await page.getByRole("button", { name: "Hand in" }).click();
    assert.equal(await page.inputValue("#student"), lesson.name);
    assert.match(await page.innerText("#score"), /1 of 2/);
  },
);

visitHost(
  "a new release replaces the kept one, on a host that redirects too",
  async (visitor, page, host) => {
    // As Cloudflare Pages does.
    host.fail(/^\/index\.html$/, (response) => response.writeHead(308, { location: "/" }).end());
    await install(visitor);
    host.publish("next");
    await visitor.open("#g=cave");
    assert.equal(await releaseOn(page), "next");
    await updated(page);
    assert.deepEqual(await keptReleases(page), [`seedscope ${host.url} next`]);
    host.goDown();
    await visitor.open("#g=dungeon.cyclic&mode=seeds&samples=2");
    assert.equal(await visitor.thumbnails(), 2);
    assert.equal(await releaseOn(page), "next");
  },
);

const BROKEN_RELEASES = [
  ["page breaks off", PAGE, FAULTS.dropped],
  ["script is missing", SCRIPT, FAULTS.missing],
  ["module is answered with some page", MODULE, FAULTS.replacedByAPage],
];

for (const [what, path, fault] of BROKEN_RELEASES) {
  visitHost(`if a new release's ${what}, the kept one runs, and stays kept`, async (visitor, page, host) => {
    await install(visitor);
    const { digest } = await visitor.open("#g=maze&seed=kept");
    host.publish("next");
    host.fail(path, fault);
    await page.reload();
    await page.locator("html:not([data-release]) body:not([data-loading])").waitFor({ state: "attached" });
    assert.equal((await visitor.ready()).digest, digest);
    await updated(page);
    host.goDown();
    assert.equal((await visitor.open("#g=maze&seed=kept")).digest, digest);
    assert.equal(await releaseOn(page), null);
  });
}
