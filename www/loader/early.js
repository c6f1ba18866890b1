// The page while the module is on its way. It announces the link in the address, or else shows the front page.
// A click there needs the module, which chooses the seed. So it is remembered, and repeated when the module runs.
import { announce } from "./announcement.js";

/** Some chat programs turn a link's `#` into a `?`. Any other query is meant for the server. */
const LINK_IN_QUERY = /[?&](v|g|seed|mode|lesson)\b/;

/** @type {HTMLElement | null} */
let clicked = null;

export function showEarlyPage() {
  for (const link of document.querySelectorAll("#front a[data-link]")) {
    link.setAttribute("href", link.getAttribute("data-link") ?? "");
  }
  followAddress();
  addEventListener("popstate", followAddress);
  addEventListener("click", rememberClick, true);
}

/** The module has taken the page over. */
export function handOver() {
  removeEventListener("popstate", followAddress);
  removeEventListener("click", rememberClick, true);
  if (clicked instanceof HTMLAnchorElement) location.replace(clicked.href);
  else clicked?.click();
}

function followAddress() {
  clicked = null;
  const link = location.hash || (LINK_IN_QUERY.test(location.search) ? location.search : "");
  if (link) announce(link);
  else document.body.dataset.screen = "front";
}

/** @param {MouseEvent} event */
function rememberClick(event) {
  /** @type {HTMLElement | null} */
  const control = /** @type {Element} */ (event.target).closest("#front a, #front button");
  const opensNewTab = event.ctrlKey || event.metaKey || event.shiftKey;
  if (!control || opensNewTab) return;
  event.preventDefault();
  event.stopPropagation();
  clicked = control;
  const link = control.getAttribute("href");
  // The link gets its entry in the history now, so that Back leads to the front page.
  if (link) history.pushState(null, "");
  announce(link);
}
