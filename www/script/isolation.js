// Runs a stranger's code, in a new worker each time.
//
// The worker is made from a `data:` address. That gives it an origin of its own, so the site's storage and its
// offline copy are out of its reach; a `blob:` worker would share them. It also inherits the page's security
// policy, which allows no other host. Whatever it sends back is only text, which the core reads as it would a file.
import { asFunction } from "../../crates/js/package/kit.js";
import { withGuards } from "./guards.js";

/** For one level. It stops what the count of turns cannot see, such as a recursion that keeps branching. */
const MOST_SECONDS = 5;
/** The characters of all the answers to one order. */
const LONGEST_OUTPUT = 32 << 20;
const TOO_SLOW = `the code was stopped after ${MOST_SECONDS} seconds. Does a function call itself without end?`;
const TOO_LONG = "the code has returned far more than a level";
const NOT_STARTED = "this browser would not start the code in an isolated worker";

/** @param {ScriptFault} fault */
const faultLine = (fault) => JSON.stringify({ fault });

/**
 * @param {ScriptOrder} order
 * @param {AbortSignal} signal
 * @returns {Promise<{lines: string[], isWhole: boolean}>} A line of JSON for each seed. It is not whole if the worker had to be stopped.
 */
export async function runIsolated(order, signal) {
  const parsed = withGuards(order.script);
  if ("fault" in parsed) return { lines: order.seeds.map(() => faultLine(parsed.fault)), isWhole: true };
  const source = `const seedscope$generate = ${asFunction(parsed.guarded)};\n${ISOLATED_SOURCE}`;
  /** @type {string[]} */
  const lines = [];
  const cause = await listen(source, order, signal, lines).catch(() => NOT_STARTED);
  while (cause && lines.length < order.seeds.length) lines.push(faultLine({ line: 0, cause }));
  return { lines, isWhole: !cause };
}

/**
 * Adds the worker's answers to `lines`.
 * @param {string} source @param {ScriptOrder} order @param {AbortSignal} signal @param {string[]} lines
 * @returns {Promise<string | undefined>} Why it was stopped early, if it was.
 */
function listen(source, order, signal, lines) {
  return new Promise((resolve) => {
    const worker = new Worker(`data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`);
    let timer = 0;
    let length = 0;

    /** @param {string} [cause] */
    function stop(cause) {
      clearTimeout(timer);
      worker.onmessage = null;
      worker.terminate();
      resolve(cause);
    }

    // The first message only says that it has started, so a slow start is not held against the code.
    worker.onmessage = ({ data }) => {
      const hasStarted = timer !== 0;
      clearTimeout(timer);
      timer = window.setTimeout(stop, 1000 * MOST_SECONDS, TOO_SLOW);
      if (!hasStarted) return;
      length += typeof data === "string" ? data.length : Infinity;
      if (length > LONGEST_OUTPUT) return stop(TOO_LONG);
      if (lines.push(data) === order.seeds.length) stop();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      stop(timer === 0 ? NOT_STARTED : "the code has failed outside its own lines");
    };
    signal.addEventListener("abort", () => stop("it is no longer wanted"));
    worker.postMessage(order);
  });
}
