// The page while the module is on its way. The front page's words are HTML and show at once, and a
// press that needs more of the module than has come is kept, and made again when all is there.

/** What leads away from the first world. */
const NEEDS_ALL = "a[href^='#'], [data-opens], [data-action=play]";

export function showFrontPage() {
  const hasLink = location.hash.length > 1 || /[?&](v|g|seed|mode|lesson)\b/.test(location.search);
  if (hasLink) return;
  for (const link of document.querySelectorAll("#front a")) link.setAttribute("href", link.getAttribute("data-link") ?? "");
  document.body.dataset.screen = "front";
}

/** @param {Promise<void>} ready */
export function keepPresses(ready) {
  /** @type {HTMLElement | null} */
  let kept = null;

  /** @param {MouseEvent} event */
  function keep(event) {
    /** @type {HTMLElement | null} */
    const pressed = /** @type {Element} */ (event.target).closest(NEEDS_ALL);
    if (!pressed || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    kept = pressed;
    document.getElementById("loading")?.setAttribute("data-awaited", "");
  }

  addEventListener("click", keep, true);
  ready.then(() => {
    removeEventListener("click", keep, true);
    kept?.click();
  }, () => {});
}
