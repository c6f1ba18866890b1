// The page while the module is on its way. It announces the link in the address, or else shows the front page.
import { announce } from "./announcement.js";
import { element } from "./curtain.js";
import { seedLinks } from "./links.js";
import { countSavedGames, prefersLightTheme } from "./stored.js";

/** Some chat programs turn a link's `#` into a `?`. Any other query is meant for the server. */
const LINK_IN_QUERY = /[?&](v|g|seed|mode|lesson)\b/;
/** As in src/web/front/mod.rs. */
const MOST_TO_CONTINUE = 2;

export function showEarlyPage() {
  keepRoomForSavedGames();
  followAddress();
  addEventListener("popstate", followAddress);
  element("word").addEventListener("input", seedLinks);
  element("word").addEventListener("keydown", playOnEnter);
}

/** The module has taken the page over. */
export function handOver() {
  removeEventListener("popstate", followAddress);
  element("word").removeEventListener("input", seedLinks);
  element("word").removeEventListener("keydown", playOnEnter);
  for (const id of ["saves-button", "atlas-button"]) element(id).removeAttribute("disabled");
}

/** A pasted link waits for the module, which can read it. @param {KeyboardEvent} event */
function playOnEnter(event) {
  const isLink = /** @type {HTMLInputElement} */ (element("word")).value.includes("=");
  const game = document.querySelector("#front .games a")?.getAttribute("href");
  if (event.key === "Enter" && !event.isComposing && !isLink && game) location.hash = game;
}

function followAddress() {
  const text = location.hash || (LINK_IN_QUERY.test(location.search) ? location.search : "");
  const link = new URLSearchParams(text.slice(1));
  // The light theme has larger type, so the page would jump if it came only with the module.
  document.documentElement.toggleAttribute(
    "data-light",
    link.get("theme") === "light" || prefersLightTheme(),
  );
  if (text) return announce(link);
  seedLinks();
  document.body.dataset.screen = "front";
}

/** Otherwise their rows would push the games away from under a finger. */
function keepRoomForSavedGames() {
  const rows = Math.min(countSavedGames(), MOST_TO_CONTINUE);
  element("continue").innerHTML = "<li><a><span>Looking for your saved game…</span></a></li>".repeat(rows);
}
