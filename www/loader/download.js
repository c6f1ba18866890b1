// Fetches the script and the module, and tries again when one fails, stalls or is cut off.
import { showProgress } from "./curtain.js";

/** Milliseconds before the second attempt, and before the third and last. */
const PAUSES = [1000, 3000];
/** Milliseconds without a byte, after which a download counts as failed. */
const PATIENCE = 15_000;
const SILENCE = `Nothing has arrived for ${PATIENCE / 1000} seconds.`;

/** @template T @param {Attempt<T>} attempt @returns {Promise<T>} */
export async function withRetries(attempt) {
  for (let failures = 0; ; failures++) {
    try {
      return await unlessStalled(attempt, failures > 0);
    } catch (error) {
      if (failures === PAUSES.length) throw error;
      showProgress("The download failed. Trying again…");
      await new Promise((resolve) => setTimeout(resolve, PAUSES[failures]));
    }
  }
}

/** @template T @param {Attempt<T>} attempt @param {boolean} isRetry @returns {Promise<T>} */
function unlessStalled(attempt, isRetry) {
  const ending = new AbortController();
  let timer = 0;
  return new Promise((resolve, reject) => {
    /** @param {unknown} error */
    function giveUp(error) {
      reject(error);
      ending.abort();
    }
    /** @param {boolean} isMoreToCome */
    function heard(isMoreToCome) {
      clearTimeout(timer);
      if (isMoreToCome) timer = window.setTimeout(() => giveUp(new Error(SILENCE)), PATIENCE);
    }
    heard(true);
    attempt({ isRetry, signal: ending.signal, heard })
      .then(resolve, giveUp)
      .finally(() => heard(false));
  });
}

/** @type {Attempt<void>} */
export function loadScript() {
  return new Promise((resolve, reject) => {
    // The single file holds it, and an attempt that was given up may have brought it after all.
    if ("seedscopeLaunch" in window) return resolve();
    const script = document.createElement("script");
    script.src = FILES.script;
    script.onload = script.onerror = () => {
      if ("seedscopeLaunch" in window) resolve();
      else reject(new Error(`${FILES.script} did not arrive whole.`));
    };
    document.body.append(script);
  });
}

/** The browser compiles the module while it arrives. @type {Attempt<WebAssembly.Module>} */
export async function fetchModule({ isRetry, signal, heard }) {
  // The browser's cache may hold the very answer that failed.
  const response = await fetch(FILES.module, { signal, cache: isRetry ? "reload" : "default" });
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
  // The bytes are counted unpacked, so the header's length, which is that of the packed file, is of no use.
  let received = 0;
  const meter = new TransformStream({
    transform(chunk, onward) {
      received += chunk.length;
      const share = Math.min(received / FILES.moduleBytes, 1);
      showProgress(`Downloading… ${Math.floor(100 * share)}%`, share);
      heard(true);
      onward.enqueue(chunk);
    },
    flush() {
      showProgress("Starting…");
      heard(false);
    },
  });
  // Streaming needs this type, which not every host sends.
  const headers = { "content-type": "application/wasm" };
  try {
    return await WebAssembly.compileStreaming(new Response(response.body.pipeThrough(meter), { headers }));
  } catch (error) {
    throw new Error(`The module failed after ${received} of ${FILES.moduleBytes} bytes.\n${error}`);
  }
}
