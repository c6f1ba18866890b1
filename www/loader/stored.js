// A glance at the storage, so that the page has its shape before the module, which reads it properly.

/** The keys of runs, hunts and expeditions. */
const SAVED_GAME = /^seedscope\.(run|hunt|expedition)\.[0-9a-f]{16}$/;
/** As in src/web/browser/storage.rs. */
const LIGHT_THEME = "seedscope.light-theme";

/** @returns {Record<string, unknown>} */
function storage() {
  try {
    return localStorage ?? {};
  } catch {
    // A browser may forbid it.
    return {};
  }
}

export const prefersLightTheme = () => storage()[LIGHT_THEME] === "true";

/** It may count a game that has ended. */
export const countSavedGames = () => Object.keys(storage()).filter((key) => SAVED_GAME.test(key)).length;
