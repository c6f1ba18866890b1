// The page's side of going back to the release that the service worker, www/offline.js, has kept.

/** Milliseconds. The worker of release 0.2.0 never answers. */
const PATIENCE = 3000;

/** @returns {Promise<boolean>} Whether a reload will now open another release, which is kept whole. */
export function askForKeptRelease() {
  return new Promise((resolve) => {
    const worker = navigator.serviceWorker?.controller;
    if (!worker) return resolve(false);
    const { port1: ours, port2: theirs } = new MessageChannel();
    ours.onmessage = ({ data }) => resolve(data);
    worker.postMessage({ needs: [FILES.script, FILES.module] }, [theirs]);
    setTimeout(resolve, PATIENCE, false);
  });
}
