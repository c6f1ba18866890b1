// The service worker. It keeps one whole release, so that the site works with no network.
// The page itself is asked of the network first, which is how a new release arrives.

/** Milliseconds to wait for a network that neither answers nor fails. */
const PATIENCE = 3000;
// Several copies of the site may share a host.
const PREFIX = `seedscope ${registration.scope} `;
const CACHE = PREFIX + RELEASE.name;

/** @param {string} file */
const afresh = (file) => new Request(file, { cache: "no-cache" });

async function keepThisRelease() {
  await (await caches.open(CACHE)).addAll(RELEASE.files.map(afresh));
  await skipWaiting();
}

async function forgetOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const path = new URL(request.url).pathname;
  const isPage = ["./", "index.html"].some((page) => new URL(page, registration.scope).pathname === path);
  const stored = await caches.match(isPage ? "index.html" : request, { cacheName: CACHE });
  if (!stored) return fetch(request);
  // Some hosts redirect index.html to the folder, and a navigation refuses an answer that was redirected.
  const kept = stored.redirected ? new Response(stored.body, { headers: stored.headers }) : stored;
  // Every other file belongs to this release alone.
  if (!isPage) return kept;
  const fresh = fetch(request, { cache: "no-cache" }).then((page) => (page.status < 400 ? page : kept), () => kept);
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE, kept))]);
}

addEventListener("install", (event) => /** @type {ServiceEvent} */ (event).waitUntil(keepThisRelease()));
addEventListener("activate", (event) => /** @type {ServiceEvent} */ (event).waitUntil(forgetOtherReleases()));
addEventListener("fetch", (event) => {
  const asked = /** @type {ServiceEvent} */ (event);
  if (asked.request.method === "GET") asked.respondWith(answer(asked.request));
});
