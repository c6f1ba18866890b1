// Runs in the page. It is sent there as text, so the function uses nothing from outside itself.

/**
 * @param {(task: string, text: string) => void} runOffScreen See src/web/benchmark.rs.
 * @param {any} ROT
 * @param {any} OverlappingModel That of the package wavefunctioncollapse.
 * @param {string} sample
 */
export function stopwatch(runOffScreen, ROT, OverlappingModel, sample) {
  const SEEDS = [0, 1, 2, 3, 4];

  /** @param {() => void} work */
  function once(work) {
    const start = performance.now();
    work();
    return performance.now() - start;
  }

  /**
   * Each step's best time over some runs of all the steps: other programs only ever slow one down.
   * @param {number} runs @param {() => number[]} run
   */
  const bests = (runs, run) => Array.from({ length: runs }, run).reduce((a, b) => a.map((ms, step) => Math.min(ms, b[step])));

  /** @param {number[]} values @param {number} share */
  const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

  /** @param {number} width @param {number} height @param {number} steps */
  function cellular(width, height, steps) {
    const map = new ROT.Map.Cellular(width, height).randomize(0.5);
    for (let step = 0; step < steps; step++) map.create();
    return map;
  }

  /** From the sample's text to the output's pixels. It starts again at a contradiction. */
  function collapse() {
    const rows = sample.split("\n");
    const pixels = Uint8Array.from([...rows.join("")].flatMap((symbol) => [symbol.charCodeAt(0), 0, 0, 255]));
    const model = new OverlappingModel(pixels, rows[0].length, rows.length, 3, 64, 64, true, true, 8);
    while (!model.generate(() => ROT.RNG.getUniform()));
    model.graphics();
  }

  /** @type {Record<string, () => void>} */
  const PEERS = {
    "rot.js cave": () => cellular(256, 256, 15),
    "rot.js level": () => cellular(256, 256, 4).connect(null, 1),
    "rot.js small level": () => cellular(80, 50, 4).connect(null, 1),
    "rot.js digger": () => new ROT.Map.Digger(80, 50).create(() => {}),
    wavefunctioncollapse: collapse,
  };

  const frame = () => runOffScreen("frame", "");
  /** The frame in which the page opens `link`. @param {string} link */
  const open = (link) => once(() => (runOffScreen("open", link), frame()));
  /** Shows another kind of world, so that nothing that has been painted can be used again. */
  const forget = () => open("#g=names&count=1");

  return {
    /** Making the world of a link, or a peer's. @param {string} job */
    generate(job) {
      /** @param {number} seed */
      const make = (seed) => (job in PEERS ? (ROT.RNG.setSeed(seed + 1), PEERS[job]()) : runOffScreen("generate", `${job}&seed=${seed}`));
      const first = once(() => make(0));
      if (first > 500) return quantile([first, once(() => make(1)), once(() => make(2))], 0.5);
      // The browser's clock ticks in tenths of a millisecond, so quick worlds are timed in batches.
      const batch = once(() => make(1)) < 1.5 ? 10 : 1;
      /** @param {number} number */
      const time = (number) => once(() => Array.from({ length: batch }, (_, seed) => make(number * batch + seed))) / batch;
      return quantile(bests(first > 50 ? 2 : 7, () => SEEDS.map(time)), 0.5);
    },

    /** The median frame that opens each of `links` in turn, after the first. @param {string[]} links */
    sweep: (links) => quantile(bests(2, () => (forget(), links.map(open).slice(1))), 0.5),

    /** What the page's own thread does with a world that has been made. @param {string} link */
    show(link) {
      runOffScreen("generate", link);
      const [scene, landing, metrics] = bests(3, () => ["scene", "landing", "metrics"].map((task) => once(() => runOffScreen(task, ""))));
      return { scene, landing, metrics };
    },

    /** The mean and the 99th percentile of twenty seconds of frames, with the bot playing. @param {string} link */
    play(link) {
      const frames = bests(3, () => {
        forget();
        open(link);
        runOffScreen("bot", "");
        return Array.from({ length: 1200 }, () => once(frame));
      });
      return { mean: frames.reduce((sum, ms) => sum + ms) / frames.length, slow: quantile(frames, 0.99) };
    },
  };
}
