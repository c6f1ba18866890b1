// The page while the module is on its way. Without a link, the front page is on show and can be used:
// the visitor's click is remembered, and repeated when the module runs.
import { announce } from "./announcement.js";

/** Some chat programs turn a link's `#` into a `?`. Any other query is meant for the server. */
const LINK_IN_QUERY = /[?&](v|g|seed|mode|lesson)\b/;

/** @returns {() => void} To be called when the module has taken the page over. */
export function showEarlyPage() {
  const link = location.hash || (LINK_IN_QUERY.test(location.search) ? location.search : "");
  if (!link) return showFrontPage();
  announce(link);
  return () => {};
}

function showFrontPage() {
  /** @type {HTMLElement | null} */
  let clicked = null;

  /** @param {MouseEvent} event */
  function remember(event) {
    /** @type {HTMLElement | null} */
    const control = /** @type {Element} */ (event.target).closest("#front a, #front button");
    const opensNewTab = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!control || opensNewTab) return;
    event.preventDefault();
    event.stopPropagation();
    clicked = control;
    announce(control.getAttribute("href"));
  }

  for (const link of document.querySelectorAll("#front a[data-link]")) {
    link.setAttribute("href", link.getAttribute("data-link") ?? "");
  }
  document.body.dataset.screen = "front";
  addEventListener("click", remember, true);
  return () => {
    removeEventListener("click", remember, true);
    clicked?.click();
  };
}
