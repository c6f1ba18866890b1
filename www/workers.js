// A pool of background workers, which are started when there is work for them.
import { deliver, work } from "seedscope:bindings";

/** @typedef {{number: number, text: string}} Job */
/** @typedef {{worker: Worker, job?: Job}} Hand */

/** Milliseconds that a cancelled job may go on for. Waiting is cheaper than starting a new worker. */
const GRACE = 120;
/** One core is left to the page, but with two workers a long job does not hold up all the short ones. */
const MOST = Math.min(Math.max((navigator.hardwareConcurrency || 2) - 1, 2), 6);
const NOTHING = new Uint8Array();

/** @param {WebAssembly.Module} module */
export function createPool(module) {
  const source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  /** @type {Job[]} */
  let queue = [];
  /** @type {Set<Hand>} */
  const hands = new Set();
  let isForbidden = false;

  /** @param {Hand} hand */
  function dismiss(hand) {
    hand.worker.terminate();
    hands.delete(hand);
  }

  /** @returns {Hand} */
  function hire() {
    /** @type {Hand} */
    const hand = { worker: new Worker(source) };
    hand.worker.postMessage(module);
    hand.worker.onmessage = ({ data }) => {
      if (hand.job) deliver(hand.job.number, data.bytes ?? NOTHING, data.failure);
      if (data.isBroken) dismiss(hand);
      hand.job = undefined;
      assign();
    };
    hand.worker.onerror = () => {
      isForbidden = true;
      if (hand.job) queue.unshift(hand.job);
      dismiss(hand);
      assign();
    };
    hands.add(hand);
    return hand;
  }

  /** Where workers are forbidden, the page does one job at a time between its frames. */
  function workOnThePage() {
    const job = queue.shift();
    if (!job) return;
    try {
      deliver(job.number, work(job.text), undefined);
    } catch (error) {
      if (typeof error !== "string") throw error;
      deliver(job.number, NOTHING, error);
    }
    setTimeout(workOnThePage);
  }

  function assign() {
    while (queue.length > 0 && !isForbidden) {
      let hand = [...hands].find(({ job }) => !job);
      if (!hand && hands.size >= MOST) return;
      try {
        hand ??= hire();
        hand.job = queue.shift();
        hand.worker.postMessage(hand.job?.text);
      } catch {
        isForbidden = true;
      }
    }
    if (isForbidden) setTimeout(workOnThePage);
  }

  return {
    /** @param {number} number @param {string} text */
    submit(number, text) {
      queue.push({ number, text });
      assign();
    },
    /** @param {number} number */
    cancel(number) {
      queue = queue.filter((job) => job.number !== number);
      const hand = [...hands].find(({ job }) => job?.number === number);
      if (!hand) return;
      setTimeout(() => {
        if (hand.job?.number !== number) return;
        dismiss(hand);
        assign();
      }, GRACE);
    },
  };
}
