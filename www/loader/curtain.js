// What covers the page while it cannot be used: the progress of loading, or why it has stopped.

/** @param {string} id */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} status @param {number} [share] From 0 to 1. Without it, the bar only shows that work goes on. */
export function showProgress(status, share) {
  element("loading-status").textContent = status;
  if (share === undefined) element("loading-bar").removeAttribute("value");
  else element("loading-bar").setAttribute("value", String(share));
}

export function hideCurtain() {
  element("loading").hidden = true;
  document.body.removeAttribute("data-loading");
}

/**
 * The first failure stays on show, since later ones follow from it.
 * @param {string} message @param {string} [detail] @returns {Error} For `seedscope.ready` to reject with.
 */
export function showFailure(message, detail = "") {
  if (element("failure").hidden) {
    element("failure-message").textContent = message;
    element("failure-detail").textContent = detail;
    element("failure").hidden = false;
    element("loading").hidden = true;
    document.body.dataset.screen = "stopped";
  }
  return new Error(message);
}
