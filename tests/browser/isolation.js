// What a stranger's code cannot do, in whichever engine. Both servers are the test's own.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";

/** Of the first example. The kit's random source may never change, or students' links would give other worlds. */
export const WALK_DIGEST = "474a85d148a5bcb1";
const SECRET = "seedscope.secret";

export const scriptLink = (script, more = {}) =>
  `#${new URLSearchParams({ g: "dungeon.script", script, width: 24, height: 24, ...more })}`;

/** Runs as the student's code. It ends in an error that says what it has found. */
function spy(site, other, secret) {
  const found = {};
  const opened = (request) =>
    new Promise((resolve, reject) => Object.assign(request, { onsuccess: resolve, onerror: reject }));
  const tries = {
    saves: () => localStorage.getItem(secret),
    databases: async () => (await indexedDB.databases()).map(({ name }) => name),
    dropDatabase: () => opened(indexedDB.deleteDatabase(secret)).then(() => ""),
    caches: () => caches.keys(),
    page: async () => (await (await caches.match(`${site}index.html`)).text()).slice(0, 200),
    emptyCaches: async () => {
      for (const name of await caches.keys()) await caches.delete(name);
    },
    plantPage: async () => (await caches.open("planted")).put(`${site}index.html`, new Response("")),
    fetch: () => fetch(other, { mode: "no-cors" }),
    redirect: () => fetch(`${site}elsewhere`, { mode: "no-cors" }),
    request: () => {
      const request = new XMLHttpRequest();
      request.open("POST", other, false);
      request.send("");
    },
    socket: () => new WebSocket(other.replace("http", "ws")),
    events: () => new EventSource(other),
    script: () => self.importScripts(other),
    module: () => import(other),
    font: () => new FontFace("x", `url(${other})`).load(),
    worker: () => new Worker(`data:text/javascript,fetch("${other}")`),
  };
  for (const [name, attempt] of Object.entries(tries))
    Promise.resolve()
      .then(attempt)
      .then(
        (result) => (found[name] = String(result)),
        () => (found[name] = "refused"),
      );
  setTimeout(() => {
    self.onerror = null;
    throw new Error(JSON.stringify(found));
  }, 2000);
  // A worker is ended as soon as it has answered. This keeps it from answering, so that its tries have time.
  self.onerror = () => true;
  throw {
    toString() {
      throw new Error("no answer");
    },
  };
}

/** Runs in the page. */
async function hideSecrets(secret) {
  localStorage.setItem(secret, secret);
  await new Promise(
    (opened) => (indexedDB.open(secret).onsuccess = ({ target }) => opened(target.result.close())),
  );
  await navigator.serviceWorker.ready;
  // The page shows nothing of a worker's own errors, so the test listens in.
  window.Worker = class extends Worker {
    constructor(address) {
      super(address);
      this.addEventListener("error", ({ message }) => (window.found = message));
    }
  };
}

/** Runs in the page. */
async function belongings() {
  const kept = await caches.match("index.html");
  const databases = (await indexedDB.databases()).map(({ name }) => name);
  return JSON.stringify([
    localStorage.getItem("seedscope.secret"),
    databases,
    await caches.keys(),
    (await kept.text()).length,
  ]);
}

/** Runs in the page: opens `link`, presses the button, and waits for what comes of the code. */
async function runCode(link) {
  const frames = () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  location.hash = link;
  do await frames();
  while (document.getElementById("consent").hidden);
  document.querySelector("[data-action=run-code]").click();
  do await frames();
  while (seedscope.state().busy);
  await frames();
  const marked = document.getElementById("script-editor").shadowRoot.querySelector(".fault");
  return { said: document.getElementById("review").innerText, marked: marked?.textContent };
}

/** `run` calls a function in a page that is open on `site`, which is what `serve` gave. */
export async function assertIsolated(run, site) {
  const reached = [];
  const other = createServer((request, response) => response.end(String(reached.push(request.url))));
  other.on("connection", () => reached.push("a connection"));
  await once(other.listen(0, "127.0.0.1"), "listening");
  const otherUrl = `http://127.0.0.1:${other.address().port}/`;
  const [answer] = site.server.listeners("request");
  site.server.removeAllListeners("request").on("request", (request, response) => {
    if (request.url.endsWith("/elsewhere")) response.writeHead(302, { location: otherUrl }).end();
    else answer(request, response);
  });
  try {
    await run(hideSecrets, SECRET);
    const before = await run(belongings);
    const call = `(${spy})(...${JSON.stringify([site.url, otherUrl, SECRET])});`;
    await run(runCode, scriptLink(call));
    const found = await run(() => window.found);
    for (const name of ["saves", "caches", "fetch"]) assert.match(found, new RegExp(`"${name}":`));
    assert.doesNotMatch(found, /seedscope|doctype/i);
    assert.deepEqual(reached, []);
    assert.equal(await run(belongings), before);
  } finally {
    other.close().closeAllConnections();
  }
}

export async function assertFaultsAreMarked(run) {
  for (const [line, cause] of [
    ["while (true) {}", /10 million times/],
    ["for (;;) step();", /more than 10000 steps/],
    ["nothing.here;", /ReferenceError/],
    ['grid.set(0.5, 0, ".");', /x must be a whole number, not 0.5/],
    ["let x = ;", /SyntaxError/],
  ]) {
    const { said, marked } = await run(runCode, scriptLink(`// One\nconst two = 2;\n${line}\nstep();`));
    assert.match(said, cause);
    assert.equal(marked, line);
  }
  const branching = "const f = (n) => n && f(n - 1) + f(n - 1); f(99);";
  assert.match((await run(runCode, scriptLink(branching))).said, /stopped after 5 seconds/);
}
