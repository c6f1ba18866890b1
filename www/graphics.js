// The WebGL context: getting it, and getting it back when a phone has taken it away.
/* global init_webgl */

/** Seconds that the browser has for giving it back. Only those in view count, since a hidden page may have to wait. */
const PATIENCE = 4;
/** The extensions that macroquad cannot draw without. */
const NEEDED = ["OES_vertex_array_object", "ANGLE_instanced_arrays"];

export class Graphics {
  #context;
  #timer = 0;

  /**
   * gl.js asks for a context later and is handed this one, with these settings.
   * @param {HTMLCanvasElement} canvas @param {() => void} giveUp Called if a lost context does not come back.
   */
  static open(canvas, giveUp) {
    const context = canvas.getContext("webgl", {
      alpha: false,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    });
    return context && NEEDED.every((name) => context.getExtension(name))
      ? new Graphics(context, giveUp)
      : null;
  }

  /** @param {WebGLRenderingContext} context @param {() => void} giveUp */
  constructor(context, giveUp) {
    this.#context = context;
    context.canvas.addEventListener("webglcontextlost", (event) => {
      // This asks for it back.
      event.preventDefault();
      this.#countDownTo(giveUp);
    });
    context.canvas.addEventListener("webglcontextrestored", () => {
      clearInterval(this.#timer);
      // Extensions are lost with the context.
      init_webgl(1);
    });
  }

  /** It knows of a loss at once, before any event has said so. */
  areThere() {
    return !this.#context.isContextLost();
  }

  /** The context can be lost while the module is still on its way. */
  async whenThere() {
    if (this.areThere()) return;
    await new Promise((resolve) =>
      this.#context.canvas.addEventListener("webglcontextrestored", resolve, { once: true }),
    );
  }

  /** @param {{lost(): void, restored(): void}} listener */
  watch({ lost, restored }) {
    this.#context.canvas.addEventListener("webglcontextlost", () => lost());
    this.#context.canvas.addEventListener("webglcontextrestored", () => restored());
  }

  /** @param {() => void} giveUp */
  #countDownTo(giveUp) {
    let secondsInView = 0;
    this.#timer = window.setInterval(() => {
      secondsInView = document.hidden ? 0 : secondsInView + 1;
      if (secondsInView < PATIENCE) return;
      clearInterval(this.#timer);
      giveUp();
    }, 1000);
  }
}
