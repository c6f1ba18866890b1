// Under a finger, a slider moves only once it is clear that the finger is not scrolling the panel.
// Browsers move it at the first touch, whatever `touch-action` says.

/** The pixels that a finger travels before its direction counts. */
const SLACK = 8;

/** @type {{slider: HTMLInputElement, x: number, y: number, before: string, wanted: string, isScrolling: boolean} | null} */
let touch = null;

/** Gives the slider the value that was held back. @param {string[]} kinds The events that say so. */
function release(kinds) {
  if (!touch || touch.isScrolling) return;
  const { slider, before, wanted } = touch;
  touch = null;
  if (wanted === before) return;
  slider.value = wanted;
  for (const kind of kinds) slider.dispatchEvent(new Event(kind, { bubbles: true }));
}

/** @param {Event} event */
function holdBack(event) {
  if (!touch || event.target !== touch.slider) return;
  if (event.type === "input") touch.wanted = touch.slider.value;
  touch.slider.value = touch.before;
  event.stopPropagation();
}

export function guardSliders() {
  addEventListener(
    "pointerdown",
    ({ target, pointerType, clientX: x, clientY: y }) => {
      const isOnSlider =
        pointerType !== "mouse" && target instanceof HTMLInputElement && target.type === "range";
      touch = isOnSlider
        ? { slider: target, x, y, before: target.value, wanted: target.value, isScrolling: false }
        : null;
    },
    true,
  );
  addEventListener(
    "pointermove",
    ({ clientX, clientY }) => {
      if (!touch) return;
      const [across, down] = [Math.abs(clientX - touch.x), Math.abs(clientY - touch.y)];
      if (down > SLACK && down >= across) touch.isScrolling = true;
      else if (across > SLACK) release(["input"]);
    },
    true,
  );
  addEventListener("pointerup", () => release(["input", "change"]), true);
  addEventListener("pointercancel", () => touch && (touch.isScrolling = true), true);
  // The browser's own last `change` comes with the end of the touch.
  for (const kind of ["touchend", "touchcancel"])
    addEventListener(kind, () => setTimeout(() => touch?.isScrolling && (touch = null)), true);
  for (const kind of ["input", "change"]) addEventListener(kind, holdBack, true);
}
