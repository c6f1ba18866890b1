// Loads the WebAssembly module, joins it to gl.js, and says in plain words when the page cannot run.
// All else is in Rust, under src/web.
/* global wasm_exports:writable, resize */
import initialise, * as bindings from "seedscope:bindings";
import { openContext, watchContext } from "./graphics.js";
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

function finish() {
  isRunning = true;
  element("loading").hidden = true;
  settle.resolve();
}

/** Resizing wipes the canvas, so it is drawn again before the browser can show that. */
function fitCanvas() {
  resize(surface, wasm_exports.resize);
  wasm_exports.frame();
}

function watchPixelRatio() {
  const onChange = () => (fitCanvas(), watchPixelRatio());
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { once: true });
}

/** Compiles the module as it arrives, whatever type the server gives it, and moves the loading bar. */
async function fetchModule() {
  const response = await fetch(/** @type {HTMLLinkElement} */ (element("module")).href);
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
  const bar = /** @type {HTMLProgressElement} */ (document.querySelector("#loading progress"));
  let received = 0;
  const meter = new TransformStream({
    transform(chunk, onward) {
      bar.value = (received += chunk.length) / MODULE_BYTES;
      onward.enqueue(chunk);
    },
  });
  const headers = { "content-type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(response.body.pipeThrough(meter), { headers }));
}

/** @param {WebAssembly.Module} module @param {WebGLRenderingContext} context */
async function launch(module, context) {
  window.seedscopeBoot = { finish, crash, runOffScreen: bindings.runOffScreen, ...createPool(module) };
  // In an iframe, focusing the canvas focuses the window, and gl.js would report that in mid-frame.
  wasm_exports = { ...(await initialise({ module_or_path: module })), focus() {} };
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
  fetchModule().then(
    (module) => launch(module, context).catch((error) => crash(String(error))),
    (error) => stop("Seedscope could not be loaded. Check your connection and reload the page.", String(error)),
  );
}
