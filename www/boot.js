// Joins the WebAssembly module to gl.js, and says in plain words when the page cannot run.
// All else is in Rust, under src/web.
/* global wasm_exports:writable, wasm_memory:writable, resize, wasmBindings */
/* exported wasm_memory */
(() => {
  /** @param {string} id */
  const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const canvas = /** @type {HTMLCanvasElement} */ (element("glcanvas"));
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

  /** Resizing wipes the canvas, so it is drawn again before the browser can show that. */
  function fitCanvas() {
    resize(canvas, wasm_exports.resize);
    wasm_exports.frame();
  }

  function watchPixelRatio() {
    const onChange = () => (fitCanvas(), watchPixelRatio());
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { once: true });
  }

  function bindings() {
    if (!isRunning) throw new Error("Seedscope is not running yet: await seedscope.ready");
    return wasmBindings;
  }

  window.seedscope = {
    ready,
    generate: (link) => bindings().generate(String(link)),
    state: () => bindings().state(),
  };

  window.seedscopeBoot = {
    launch(exports) {
      if (hasStopped) return;
      wasm_exports = exports;
      wasm_memory = exports.memory;
      wasmBindings.start();
      // The module listens to these itself; see src/web/stage.rs.
      canvas.onkeydown = canvas.onkeyup = canvas.onkeypress = null;
      canvas.onmousedown = canvas.onmouseup = canvas.onmousemove = null;
      window.onresize = window.ondrop = window.ondragover = null;
      new ResizeObserver(fitCanvas).observe(canvas);
      watchPixelRatio();
    },
    finish() {
      isRunning = true;
      element("loading").hidden = true;
      settle.resolve();
    },
    crash: (detail) => stop("Something went wrong inside Seedscope. Your world is safe in the address bar.", detail),
    failToLoad: (detail) => stop("Seedscope could not be loaded. Check your connection and reload the page.", detail),
  };

  element("reload").addEventListener("click", () => location.reload());
  canvas.addEventListener("webglcontextlost", () =>
    stop("The browser took the graphics context away. Reload to carry on: your world is safe in the address bar."),
  );
  // A trap, such as running out of memory, passes Rust's panic hook by.
  addEventListener("error", (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) window.seedscopeBoot.crash(event.message);
  });
  addEventListener("error", (event) => {
    if (event.target instanceof HTMLScriptElement && !isRunning) window.seedscopeBoot.failToLoad("A script is missing.");
  }, true);

  if (!window.WebAssembly) stop("This browser has no WebAssembly, which Seedscope is written in. Try a newer one.");
  // gl.js asks for a context later and is handed this one, with these settings.
  else if (!canvas.getContext("webgl", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: true })) {
    stop("Seedscope draws with WebGL, which this browser lacks or has turned off. Turn on hardware acceleration, or try another browser.");
  }
})();
