// Runs in the page before all else. It is sent there as text, so the function uses nothing from outside itself.

export function probe() {
  /** The length of every frame since this was last emptied. @type {number[]} */
  let frames = [];
  let [textures, skew, seeds] = [0, 0, 0];

  const gl = /** @type {any} */ (WebGLRenderingContext.prototype);
  const { createTexture, deleteTexture, getExtension } = gl;
  gl.clear = () => {};
  gl.createTexture = function () {
    textures++;
    return createTexture.call(this);
  };
  gl.deleteTexture = function (/** @type {WebGLTexture} */ texture) {
    textures--;
    deleteTexture.call(this, texture);
  };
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
  /** Milliseconds until what was set is on show, whether a worker made it or not. */
  async function settle() {
    const start = performance.now();
    wasm_exports.frame();
    while (!all("#busy")[0].hidden) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  }
  const report = () => ({
    ms: frames.reduce((sum, ms) => sum + ms, 0) / frames.length,
    megabytes: wasm_memory.buffer.byteLength / 1e6,
    textures,
  });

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

    generators: () => all("#switcher a").map((link) => link.getAttribute("href")),

    /** @param {string} link */
    async open(link) {
      await new Promise((changed) => (addEventListener("hashchange", changed, { once: true }), (location.hash = `${link}&overlays=1`)));
      await settle();
    },

    /** The median over all sliders, each moved a notch and back. */
    async latency() {
      const times = [];
      for (const slider of all("#params [type=range]")) {
        const [value, step] = [Number(slider.value), Number(slider.step) || 1];
        set(slider, value + (value + step > Number(slider.max) ? -step : step));
        times.push(await settle());
        slider.closest(".row")?.querySelector("button")?.click();
        await settle();
      }
      return median(times);
    },

    /** The longest frame with each slider at its top in turn, and then with the map at its largest. */
    async extremes() {
      const worst = { ms: 0, key: "" };
      const sides = all("#params :is([name=width], [name=height])");
      for (const sliders of [...all("#params [type=range]").map((slider) => [slider]), sides]) {
        frames = [];
        sliders.forEach((slider) => set(slider, slider.max));
        await settle();
        const ms = Math.max(...frames);
        if (ms > worst.ms) Object.assign(worst, { ms, key: sliders.map((slider) => slider.dataset.key).join(" ") });
        sliders.forEach((slider) => slider.closest(".row")?.querySelector("button")?.click());
        await settle();
      }
      return worst;
    },

    async rest() {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      frames = [];
      await new Promise((resolve) => setTimeout(resolve, 2000));
      return frames.length;
    },

    /** @param {number} count */
    async regenerate(count) {
      frames = [];
      for (let made = 0; made < count; made++) {
        set(all("#seed")[0], seeds++);
        await settle();
      }
      return report();
    },

    /** Lets the bot play, at 60 frames to the game's second, and zooms where there is no bot. @param {number} seconds */
    async play(seconds) {
      frames = [];
      for (let second = 0; second < seconds; second++) {
        const wanted = all("#dialog:not([hidden]) button, [data-action=bot][aria-pressed=false], [data-action=zoom-in], [data-action=fit]");
        const visible = wanted.filter((button) => button.checkVisibility());
        (visible.find((button) => button.closest("#dialog")) ?? visible[second % visible.length])?.click();
        for (let frame = 0, end = Date.now(); frame < 60; frame++) {
          skew = (end += 1000 / 60) - realNow();
          wasm_exports.frame();
        }
        await new Promise((resolve) => setTimeout(resolve));
      }
      return report();
    },
  };
}
