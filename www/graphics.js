// The WebGL context: getting it, and getting it back when a phone has taken it away.
/* global init_webgl */

/** Milliseconds that the browser has for giving it back, while the page is in view. */
const PATIENCE = 2000;
/** The extensions that miniquad cannot draw without. */
const NEEDED = ["OES_vertex_array_object", "ANGLE_instanced_arrays"];

/**
 * gl.js asks for a context later and is handed this one, with these settings.
 * @param {HTMLCanvasElement} canvas
 */
export function openContext(canvas) {
  const context = canvas.getContext("webgl", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: true });
  return context && NEEDED.every((name) => context.getExtension(name)) ? context : null;
}

/**
 * @param {WebGLRenderingContext} context
 * @param {{changed(isThere: boolean): void, giveUp(): void}} listener
 */
export function watchContext(context, { changed, giveUp }) {
  let timer = 0;
  /** @param {() => void} then */
  const whenPatienceEnds = (then) => {
    timer = window.setTimeout(() => (document.hidden ? whenPatienceEnds(() => whenPatienceEnds(then)) : then()), PATIENCE);
  };
  context.canvas.addEventListener("webglcontextlost", (event) => {
    // This asks for it back.
    event.preventDefault();
    changed(false);
    whenPatienceEnds(() => whenPatienceEnds(giveUp));
  });
  context.canvas.addEventListener("webglcontextrestored", () => {
    clearTimeout(timer);
    // Extensions are lost with the context.
    init_webgl(1);
    changed(true);
  });
}
