// Runs in the page before all else. It is sent there as text, so the function uses nothing from outside itself.

export function probe() {
  /** The length of every frame since this was last emptied. @type {number[]} */
  let frames = [];
  let skew = 0;

  // Where WebGL runs in software, painting would swamp everything, so the two calls that paint do nothing.
  const gl = /** @type {any} */ (WebGLRenderingContext.prototype);
  const { getExtension } = gl;
  gl.clear = () => {};
  gl.getExtension = function (/** @type {string} */ name) {
    const extension = getExtension.call(this, name);
    if (extension?.drawElementsInstancedANGLE) extension.drawElementsInstancedANGLE = () => {};
    return extension;
  };
  const realNow = Date.now;
  Date.now = () => realNow() + skew;

  /** @param {string} selector */
  const all = (selector) => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);
  /** @param {number[]} values */
  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
  /** @param {HTMLInputElement} control @param {string | number} value */
  function set(control, value) {
    control.value = String(value);
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }
  /** Milliseconds until what was set is drawn and the HTML laid out, whether a worker made it or not. */
  async function settle() {
    const start = performance.now();
    wasm_exports.frame();
    while (!all("#busy")[0].hidden) await new Promise(requestAnimationFrame);
    document.body.getBoundingClientRect();
    const ms = performance.now() - start;
    await new Promise(requestAnimationFrame);
    return ms;
  }

  return {
    begin() {
      const { frame } = wasm_exports;
      function timedFrame() {
        const start = performance.now();
        frame();
        frames.push(performance.now() - start);
      }
      globalThis.wasm_exports = { ...wasm_exports, frame: timedFrame };
    },

    /** A student's generator is as fast as their code, so it is left out. */
    generators: () =>
      all("#switcher a:not([href*='dungeon.script'])").map((link) => link.getAttribute("href")),

    /** @param {string} link */
    async open(link) {
      await new Promise(
        (changed) => (
          addEventListener("hashchange", changed, { once: true }),
          (location.hash = `${link}&overlays=1`)
        ),
      );
      await settle();
    },

    /** Each slider's median of three moves: a notch on, back, and on again. */
    async sliders() {
      const times = [];
      for (const slider of all("#params [type=range]").filter((slider) => !slider.closest("[hidden]"))) {
        const [value, step] = [Number(slider.value), Number(slider.step) || 1];
        const next = value + (value + step > Number(slider.max) ? -step : step);
        const moves = [];
        for (const place of [next, value, next]) moves.push((set(slider, place), await settle()));
        times.push({ key: slider.dataset.key, ms: median(moves) });
        slider.closest(".row")?.querySelector("button")?.click();
        await settle();
      }
      return times;
    },

    /** The length of every frame while the bot plays, at 60 frames to the game's second. @param {number} seconds */
    async play(seconds) {
      frames = [];
      for (let second = 0; second < seconds; second++) {
        const wanted = all("#dialog:not([hidden]) button, #screen-tools [title$='(B)'][aria-pressed=false]");
        if (second === 0 && wanted.length === 0)
          all("#glcanvas")[0].dispatchEvent(
            new KeyboardEvent("keydown", { key: "b", code: "KeyB", bubbles: true }),
          );
        wanted[0]?.click();
        for (let frame = 0, end = Date.now(); frame < 60; frame++) {
          skew = (end += 1000 / 60) - realNow();
          wasm_exports.frame();
        }
        await new Promise((resolve) => setTimeout(resolve));
      }
      return frames;
    },
  };
}
