// The browser's half of the timing; src/main.rs is the native half, and follows the same rule.
// It is sent to the page as text, so the function uses nothing from outside itself.

/**
 * @param {any} ROT
 * @param {any} OverlappingModel That of the package wavefunctioncollapse.
 * @param {string} sample
 */
export function stopwatch(ROT, OverlappingModel, sample) {
  const TURNS = 9;
  const TURN_MILLISECONDS = 60;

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
    "rot.js connected cave": () => cellular(256, 256, 15).connect(null, 1),
    "rot.js small level": () => cellular(80, 50, 4).connect(null, 1),
    "rot.js digger": () => new ROT.Map.Digger(80, 50).create(() => {}),
    wavefunctioncollapse: collapse,
  };

  /**
   * A peer's name, a link, or `document` and a link.
   * @param {string} name @returns {(seed: number) => unknown}
   */
  function jobOf(name) {
    if (name in PEERS) return (seed) => (ROT.RNG.setSeed(seed + 1), PEERS[name]());
    const make = name.startsWith("document") ? seedscope.generate : seedscopeBoot.makeWorld;
    return (seed) => make(`${name.slice(name.indexOf("#"))}&seed=${seed}`);
  }

  /** The mean time of a world, each from a new seed. @param {(seed: number) => unknown} job @param {number} turn */
  function takeTurn(job, turn) {
    const start = performance.now();
    let made = 0;
    while (performance.now() - start < TURN_MILLISECONDS) job(100_000 * turn + made++);
    return (performance.now() - start) / made;
  }

  /** Each job's median turn, in milliseconds. The first round warms up and is not counted. @param {string[]} names */
  return (names) => {
    const jobs = names.map(jobOf);
    const rounds = Array.from({ length: TURNS + 1 }, (_, turn) =>
      jobs.map((job) => takeTurn(job, turn)),
    ).slice(1);
    return jobs.map((_, job) => rounds.map((round) => round[job]).toSorted((a, b) => a - b)[TURNS >> 1]);
  };
}
