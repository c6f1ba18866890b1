// The loader. It stands in the page itself, so it runs even when no other file arrives. It checks the
// browser, shows what is coming, and fetches the script and the module.
import { hideCurtain, showFailure, showProgress } from "./curtain.js";
import { fetchModule, loadScript, withRetries } from "./download.js";
import { handOver, showEarlyPage } from "./early.js";
import { askForKeptRelease } from "./kept-release.js";
import { whyUnsupported } from "./support.js";

/** @type {Api | undefined} */
let api;

/**
 * If a file of this release cannot be had, the last whole release runs instead.
 * @template T @param {Attempt<T>} attempt @returns {Promise<T>}
 */
async function download(attempt) {
  try {
    return await withRetries(attempt);
  } catch (error) {
    if (await askForKeptRelease()) {
      location.reload();
      return new Promise(() => {});
    }
    throw showFailure(
      "Seedscope could not be loaded. Check your connection and reload the page.",
      String(error),
    );
  }
}

async function start() {
  const reason = whyUnsupported();
  if (reason) throw showFailure(reason);
  showEarlyPage();
  showProgress("Downloading…");
  await download(loadScript);
  api = await seedscopeLaunch(() => download(fetchModule), FILES);
  performance.mark("first world");
  hideCurtain();
  handOver();
  // Without it the site only loses its life offline, which needs no notice.
  if (location.protocol !== "file:") navigator.serviceWorker?.register("offline.js").catch(() => {});
}

function running() {
  if (!api) throw new Error("Seedscope is not running yet: await seedscope.ready");
  return api;
}

document.getElementById("no-script")?.remove();
document.getElementById("reload")?.addEventListener("click", () => location.reload());

window.seedscope = {
  ready: start(),
  generate: (link) => running().generate(String(link)),
  state: () => running().state(),
};
// A failure that was foreseen is on show already, and stays.
seedscope.ready.catch((error) => showFailure("Seedscope could not start.", String(error)));
