// The service worker. It keeps one whole release, so that the site works with no network.
// The page itself is asked of the network first, which is how a new release arrives.

/** Milliseconds to wait for a network that neither answers nor fails. */
const PATIENCE = 3000;
// Several copies of the site may share a host.
const PREFIX = `seedscope ${registration.scope} `;
const CACHE = PREFIX + RELEASE.name;
const PAGE = "index.html";

/** The page of another release could not fetch its files, and is about to reload. */
let isKeptPageWanted = false;

/** A host may answer for a missing file with some page of its own, which the checksum refuses. @param {string} file */
const afresh = (file) => new Request(file, { cache: "no-cache", integrity: RELEASE.checksums[file] });

/** If this fails, the worker of the release before stays, with its files. */
async function keepThisRelease() {
  const cache = await caches.open(CACHE);
  // The page has no checksum, since some hosts add to it. While a host is being updated, it may be another release's.
  const page = await fetch(afresh(PAGE));
  const text = await page.clone().text();
  const namesOurFiles = Object.keys(RELEASE.checksums).every((file) => text.includes(file));
  if (!namesOurFiles) throw new Error("The page is not this release's.");
  await cache.addAll(RELEASE.files.filter((file) => file !== PAGE).map(afresh));
  // Some hosts redirect index.html to the folder, and a navigation refuses an answer that was redirected.
  await cache.put(PAGE, new Response(page.body, { headers: page.headers }));
  await skipWaiting();
}

async function forgetOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await clients.claim();
}

/** @param {Request} request */
async function fetchWholePage(request) {
  const page = await fetch(request, { cache: "no-cache" });
  if (page.status >= 400) throw new Error(`The server answered ${page.status}.`);
  // This fails if the connection breaks halfway.
  await page.clone().arrayBuffer();
  return page;
}

/** @param {Request} request */
async function answer(request) {
  const path = new URL(request.url).pathname;
  const isPage = ["./", PAGE].some((page) => new URL(page, registration.scope).pathname === path);
  const kept = await caches.match(isPage ? PAGE : request, { cacheName: CACHE });
  if (!kept) return fetch(request);
  // Every other file belongs to this release alone.
  if (!isPage) return kept;
  if (isKeptPageWanted) {
    isKeptPageWanted = false;
    return kept;
  }
  const fresh = fetchWholePage(request).catch(() => kept);
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE, kept))]);
}

/** See www/loader/kept-release.js. @param {MessageEvent<{needs: string[]}>} message */
async function offerKeptRelease({ data, ports }) {
  // If the page that failed is the kept one, or the browser has emptied the cache, a reload would only fail again.
  const isAnotherRelease = data.needs.some((file) => !RELEASE.files.includes(file));
  isKeptPageWanted = isAnotherRelease && (await caches.match(PAGE, { cacheName: CACHE })) !== undefined;
  ports[0].postMessage(isKeptPageWanted);
}

addEventListener("install", (event) => /** @type {ServiceEvent} */ (event).waitUntil(keepThisRelease()));
addEventListener("activate", (event) => /** @type {ServiceEvent} */ (event).waitUntil(forgetOtherReleases()));
addEventListener("message", offerKeptRelease);
addEventListener("fetch", (event) => {
  const asked = /** @type {ServiceEvent} */ (event);
  if (asked.request.method === "GET") asked.respondWith(answer(asked.request));
});
