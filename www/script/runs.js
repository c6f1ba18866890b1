// The queue of runs of a student's code. A job on its world waits here, before it goes to workers.js.

/** With two, code that is slow does not hold up the next keystroke's. */
const MOST_AT_ONCE = 2;
/** Each step far along the timeline is a new job, and should not run the code again. Compare shows two worlds. */
const REMEMBERED = 4;

/** @typedef {{order: string, ending: AbortController, resolve: (output: string) => void, reject: (error: Error) => void}} Run */

export class ScriptRuns {
  #fetchTools;
  /** @type {Map<number, Run>} By the number of the job. The first few are under way. */
  #runs = new Map();
  /** @type {Set<Run>} */
  #started = new Set();
  /** @type {Map<string, string>} */
  #outputs = new Map();

  /** @param {import("./fetch.js").FetchTools} fetchTools */
  constructor(fetchTools) {
    this.#fetchTools = fetchTools;
  }

  /** @param {number} number @param {string} order A `ScriptOrder`, as JSON. @returns {Promise<string>} It never settles if it is cancelled. */
  run(number, order) {
    return new Promise((resolve, reject) => {
      this.#runs.set(number, { order, ending: new AbortController(), resolve, reject });
      this.#startMore();
    });
  }

  /** @param {number} number */
  cancel(number) {
    this.#runs.get(number)?.ending.abort();
    this.#runs.delete(number);
  }

  #startMore() {
    for (const [number, run] of this.#runs) {
      if (this.#started.size === MOST_AT_ONCE) return;
      if (this.#started.has(run)) continue;
      this.#started.add(run);
      this.#outputOf(run)
        .then((output) => this.#runs.has(number) && run.resolve(output), run.reject)
        .finally(() => {
          this.#started.delete(run);
          this.#runs.delete(number);
          this.#startMore();
        });
    }
  }

  /** @param {Run} run */
  async #outputOf({ order, ending }) {
    const { runIsolated } = await this.#fetchTools();
    const known = this.#outputs.get(order);
    if (known !== undefined || ending.signal.aborted) return known ?? "";
    /** @type {ScriptOrder} */
    const parsed = JSON.parse(order);
    const { lines, isWhole } = await runIsolated(parsed, ending.signal);
    const output = lines.join("\n");
    if (isWhole && parsed.withSteps) this.#outputs.set(order, output);
    if (this.#outputs.size > REMEMBERED) this.#outputs.delete([...this.#outputs.keys()][0]);
    return output;
  }
}
