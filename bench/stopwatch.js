// Runs in the page. It is sent there as text, so the function uses nothing from outside itself.

/**
 * @param {(task: string, text: string) => void} rehearse See src/web/api.rs.
 * @param {any} ROT
 */
export function stopwatch(rehearse, ROT) {
  const SEEDS = [0, 1, 2, 3, 4];

  /** @param {() => void} work */
  function once(work) {
    const start = performance.now();
    work();
    return performance.now() - start;
  }

  /** The best of a few batches, each long enough for the browser's coarse clock. @param {() => void} work */
  function best(work) {
    const first = once(work);
    if (first > 500) return first;
    const runs = Math.ceil(4 / Math.max(first, 0.1));
    const batch = () => once(() => Array.from({ length: runs }, work)) / runs;
    return Math.min(batch(), batch(), batch());
  }

  /** @param {number[]} values @param {number} share */
  const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

  /** @param {number} width @param {number} height @param {number} steps */
  function cellular(width, height, steps) {
    const map = new ROT.Map.Cellular(width, height).randomize(0.5);
    for (let step = 0; step < steps; step++) map.create();
    return map;
  }

  /** @type {Record<string, () => void>} */
  const PEERS = {
    "rot.js cave": () => cellular(256, 256, 15),
    "rot.js level": () => cellular(256, 256, 4).connect(null, 1),
    "rot.js small level": () => cellular(80, 50, 4).connect(null, 1),
    "rot.js digger": () => new ROT.Map.Digger(80, 50).create(() => {}),
  };

  const frame = () => rehearse("frame", "");
  /** The frame in which the page opens `link`. @param {string} link */
  const open = (link) => once(() => (rehearse("open", link), frame()));

  return {
    /** Making the world of a link, or a peer's. @param {string} job */
    generate(job) {
      /** @param {number} seed */
      const make = (seed) => (job in PEERS ? (ROT.RNG.setSeed(seed + 1), PEERS[job]()) : rehearse("generate", `${job}&seed=${seed}`));
      return quantile(SEEDS.map((seed) => best(() => make(seed))), 0.5);
    },

    /** The median frame that opens each of `links` in turn, after the first. @param {string[]} links */
    sweep: (links) => quantile(links.map(open).slice(1), 0.5),

    /** What the page's own thread does with a world that has been made. @param {string} link */
    show(link) {
      rehearse("generate", link);
      /** @param {string} task */
      const time = (task) => Math.min(...[0, 1].map(() => once(() => rehearse(task, ""))));
      return { scene: time("scene"), landing: time("landing"), metrics: time("metrics") };
    },

    /** The mean and the 99th percentile of twenty seconds of frames, with the bot playing. @param {string} link */
    play(link) {
      open(link);
      rehearse("bot", "");
      const frames = Array.from({ length: 1200 }, () => once(frame));
      return { mean: frames.reduce((sum, ms) => sum + ms) / frames.length, slow: quantile(frames, 0.99) };
    },
  };
}
