// Says on the loading screen what a link leads to, in the words and picture of its card on the front page.
// This is only a glance at the link: the module reads it properly, and reports what is wrong with it.
import { element } from "./curtain.js";

/** @param {string} selector @param {string | null | undefined} name */
function cardNamed(selector, name) {
  const cards = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(`#front ${selector} a`)]);
  return cards.find((card) => card.dataset.name === name);
}

/** @param {URLSearchParams} link @returns {{kind: string, card?: HTMLElement}} */
function destinationOf(link) {
  if (link.has("lesson.z")) return { kind: link.has("answers.z") ? "A student’s answers" : "A lesson" };
  if (link.has("lesson")) return { kind: "A lesson", card: cardNamed(".lessons", link.get("lesson")) };
  const generator = cardNamed("#gallery", link.get("g") ?? "galaxy");
  // A generator's family is named after its game, if it has one.
  const family = link.get("descent") === "campaign" ? "Fluky" : generator?.dataset.kind;
  const game = link.get("mode") === "play" && cardNamed(".games", family);
  if (game) return { kind: link.has("beat") ? "A run to beat" : "A game", card: game };
  return generator ? { kind: "A generator", card: generator } : { kind: "" };
}

/** Shows the loading screen. @param {URLSearchParams} link */
export function announce(link) {
  document.body.dataset.screen = "loading";
  const { kind, card } = destinationOf(link);
  const seed = link.get("seed");
  element("coming-kind").textContent = kind;
  element("coming-title").textContent = card?.querySelector("h2, h3")?.textContent ?? "";
  element("coming-summary").textContent = card?.querySelector("p")?.textContent ?? "";
  element("coming-seed").textContent = seed ? `Seed: ${seed}` : "";
  const picture = card?.querySelector("img[src]");
  element("coming-picture").replaceChildren(...(picture ? [picture.cloneNode()] : []));
}
