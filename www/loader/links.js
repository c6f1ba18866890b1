// Gives the front page's links their seeds until src/web/front/mod.rs does. Being whole links, they can be
// followed, reloaded or opened in a new tab while the module is on its way.
import { element } from "./curtain.js";

/** The module names a fresh seed after a star. Here it is a number below this. */
const FRESH_SEEDS = 1_000_000;

export function seedLinks() {
  for (const anchor of document.querySelectorAll("#front a[data-link]")) {
    const link = new URLSearchParams(anchor.getAttribute("data-link")?.slice(1));
    const seed = seedFor(anchor);
    if (seed) link.set("seed", seed);
    anchor.setAttribute("href", `#${link}`);
  }
}

/** @param {Element} anchor @returns {string | undefined} Nothing, if it keeps its own. */
function seedFor(anchor) {
  const word = /** @type {HTMLInputElement} */ (element("word")).value.trim();
  const today = new Date().toISOString().split("T")[0];
  if (anchor.hasAttribute("data-daily")) return `daily-${today}`;
  if (word) return word;
  if (anchor.hasAttribute("data-fresh")) return String(Math.floor(Math.random() * FRESH_SEEDS));
}
