// Loads the WebAssembly module, joins it to gl.js, and says in plain words when the page cannot run.
// All else is in Rust, under src/web.
/* global wasm_exports:writable, resize */
import initialise, * as bindings from "seedscope:bindings";
import { keepPresses, showFrontPage } from "./early.js";
import { openContext, watchContext } from "./graphics.js";
import { loadFirstModule, loadTheRest, waitForTheRest } from "./module.js";
import { guardSliders } from "./sliders.js";
import { createPool } from "./workers.js";

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const surface = /** @type {HTMLCanvasElement} */ (element("glcanvas"));
let isRunning = false;
let hasStopped = false;

/** @type {{resolve: () => void, reject: (reason: Error) => void}} */
let settle;
/** @type {Promise<void>} */
const ready = new Promise((resolve, reject) => (settle = { resolve, reject }));
// The visitor is told on the page, so a failure need not be reported twice.
ready.catch(() => {});

/** @param {string} message @param {string} [detail] */
function stop(message, detail = "") {
  if (hasStopped) return;
  hasStopped = true;
  if (wasm_exports) wasm_exports = { ...wasm_exports, frame() {}, resize() {} };
  element("failure-message").textContent = message;
  element("failure-detail").textContent = detail;
  element("failure").hidden = false;
  element("loading").hidden = true;
  document.body.dataset.screen = "stopped";
  settle.reject(new Error(message));
}

/** @param {string} detail */
const crash = (detail) => stop("Something went wrong inside Seedscope. Your world is safe in the address bar.", detail);

/** @param {unknown} error */
const failToLoad = (error) => stop("Seedscope could not be loaded. Check your connection and reload the page.", String(error));

/** @type {() => void} */
let finish;
/** @type {Promise<void>} */
const firstWorld = new Promise((resolve) => (finish = resolve));

/** Resizing wipes the canvas, so it is drawn again before the browser can show that. */
function fitCanvas() {
  resize(surface, wasm_exports.resize);
  wasm_exports.frame();
}

function watchPixelRatio() {
  const onChange = () => (fitCanvas(), watchPixelRatio());
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { once: true });
}

/** @param {number} share */
function showProgress(share) {
  /** @type {HTMLProgressElement} */ (element("loading").querySelector("progress")).value = share;
}

function waitForModule() {
  try {
    waitForTheRest();
  } catch (error) {
    failToLoad(error);
    throw error;
  }
}

/** @param {WebAssembly.Module} module @param {WebGLRenderingContext} context */
async function launch(module, context) {
  const exports = await initialise({ module_or_path: module });
  const whole = loadTheRest(module, exports, showProgress);
  window.seedscopeBoot = { finish, crash, waitForModule, makeWorld: bindings.makeWorld, ...createPool(whole) };
  firstWorld.then(() => {
    performance.mark("first world");
    document.body.dataset.loading = "rest";
  });
  Promise.all([whole, firstWorld]).then(() => {
    isRunning = element("loading").hidden = true;
    delete document.body.dataset.loading;
    settle.resolve();
  }, failToLoad);
  // In an iframe, focusing the canvas focuses the window, and gl.js would report that in mid-frame.
  wasm_exports = { ...exports, focus() {} };
  window.wasm_memory = wasm_exports.memory;
  if (hasStopped) return;
  bindings.start();
  // The module listens to these itself; see stage.rs and keyboard.rs in src/web.
  surface.onkeydown = surface.onkeyup = surface.onkeypress = null;
  surface.onmousedown = surface.onmouseup = surface.onmousemove = null;
  window.onresize = window.ondrop = window.ondragover = null;
  new ResizeObserver(fitCanvas).observe(surface);
  watchPixelRatio();
  guardSliders();
  watchContext(context, {
    changed: bindings.graphicsChanged,
    giveUp: () => stop("The browser took the graphics context away and has not given it back. Reload to carry on where you were."),
  });
  // Without it the site only loses its life offline, which needs no notice.
  if (location.protocol !== "file:") ready.then(() => navigator.serviceWorker?.register("offline.js")).catch(() => {});
}

function running() {
  if (!isRunning) throw new Error("Seedscope is not running yet: await seedscope.ready");
  return bindings;
}

window.seedscope = {
  ready,
  generate: (link) => running().generate(String(link)),
  state: () => running().state(),
};

element("reload").addEventListener("click", () => location.reload());
// A trap, such as running out of memory, passes Rust's panic hook by.
addEventListener("error", (event) => {
  if (!(event.error instanceof WebAssembly.RuntimeError)) return;
  // A panic ends in a trap too, and has been reported by then.
  if (hasStopped) event.preventDefault();
  crash(event.message);
});

const context = openContext(surface);
if (!window.WebAssembly) stop("This browser has no WebAssembly, which Seedscope is written in. Try a newer one.");
else if (!context) {
  stop("Seedscope draws with WebGL, which this browser lacks or has turned off. Turn on hardware acceleration, or try another browser.");
} else {
  showFrontPage();
  keepPresses(ready);
  const start = (/** @type {WebAssembly.Module} */ module) => launch(module, context).catch((error) => crash(String(error)));
  loadFirstModule(location.search + location.hash, showProgress).then(start, failToLoad);
}
