// All that a student's generator is given: a grid, a random source, sliders and `step`. The page's isolated worker
// and the npm package both run this file, which is why they make the same levels.

/** @typedef {{width: number, height: number, sliders: Record<string, number>, withSteps: boolean}} Settings */
/** @typedef {{line: number, caption: string, cells: number[], tiles: string}} Step The cells that have changed. */

const WALL = "#";
const MOST_STEPS = 10_000;
const MOST_CHANGES = 2_000_000;
const LONGEST_CAPTION = 200;

/** @param {unknown} value */
const quoted = (value) => (typeof value === "string" ? JSON.stringify(value) : String(value));

/** @param {string} name @param {unknown} value */
function expectWhole(name, value) {
  if (!Number.isInteger(value)) throw new TypeError(`${name} must be a whole number, not ${quoted(value)}`);
}

/** @param {unknown} tile */
function expectTile(tile) {
  if (typeof tile !== "string" || tile.length !== 1 || tile <= " " || tile > "~")
    throw new TypeError(`a tile is one character, such as "#" or ".", not ${quoted(tile)}`);
}

class Grid {
  #tiles;
  #onChange;

  /** @param {number} width @param {number} height @param {string[]} tiles @param {(cell: number) => void} [onChange] */
  constructor(width, height, tiles, onChange) {
    this.width = width;
    this.height = height;
    this.#tiles = tiles;
    this.#onChange = onChange;
    Object.freeze(this);
  }

  /** @param {number} x @param {number} y @returns {number | undefined} Nothing outside the grid. */
  #cellAt(x, y) {
    expectWhole("x", x);
    expectWhole("y", y);
    if (x >= 0 && x < this.width && y >= 0 && y < this.height) return y * this.width + x;
  }

  /** @param {number} x @param {number} y */
  get(x, y) {
    const cell = this.#cellAt(x, y);
    return cell === undefined ? WALL : this.#tiles[cell];
  }

  /** @param {number} x @param {number} y @param {string} tile */
  set(x, y, tile) {
    const cell = this.#cellAt(x, y);
    expectTile(tile);
    if (cell === undefined || this.#tiles[cell] === tile) return;
    this.#tiles[cell] = tile;
    this.#onChange?.(cell);
  }

  /** @param {number} x @param {number} y @param {number} width @param {number} height @param {string} tile */
  fill(x, y, width, height, tile) {
    for (const [name, value] of Object.entries({ x, y, width, height })) expectWhole(name, value);
    expectTile(tile);
    const right = Math.min(x + width, this.width);
    const bottom = Math.min(y + height, this.height);
    for (let row = Math.max(y, 0); row < bottom; row++)
      for (let column = Math.max(x, 0); column < right; column++) this.set(column, row, tile);
  }

  copy() {
    return new Grid(this.width, this.height, [...this.#tiles]);
  }

  toString() {
    const rows = [];
    for (let start = 0; start < this.#tiles.length; start += this.width)
      rows.push(this.#tiles.slice(start, start + this.width).join(""));
    return rows.join("\n");
  }
}

/** Blackman and Vigna's xoshiro128++. It needs only 32-bit integers, which all engines agree on. @param {number[]} seed */
function createRandom([a, b, c, d]) {
  const rotated = (/** @type {number} */ bits, /** @type {number} */ by) =>
    (bits << by) | (bits >>> (32 - by));

  function random() {
    const bits = (rotated(a + d, 7) + a) >>> 0;
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotated(d, 11);
    return bits / 2 ** 32;
  }

  /** @param {number} low @param {number} high */
  random.between = (low, high) => {
    expectWhole("the low end", low);
    expectWhole("the high end", high);
    if (low > high) throw new RangeError(`there is no number from ${low} to ${high}`);
    return low + Math.floor(random() * (high - low + 1));
  };

  /** @param {number} probability */
  random.chance = (probability) => random() < probability;

  /** @template T @param {ArrayLike<T>} items */
  random.pick = (items) => {
    if (!items?.length) throw new RangeError("there is nothing to pick from");
    return items[random.between(0, items.length - 1)];
  };

  return random;
}

/** What the code reports. Each step holds only the cells that have changed since the one before. */
class Timeline {
  /** @type {Step[]} */
  steps = [];
  /** @type {Set<number>} */
  changed = new Set();
  #changes = 0;

  /** @param {number} line @param {unknown} caption @param {string[]} tiles */
  add(line, caption, tiles) {
    this.#changes += this.changed.size;
    if (this.steps.length === MOST_STEPS)
      throw new RangeError(`the code has reported more than ${MOST_STEPS} steps; call step() less often`);
    if (this.#changes > MOST_CHANGES)
      throw new RangeError(`the steps have changed more than ${MOST_CHANGES} tiles; call step() less often`);
    const cells = [...this.changed];
    this.changed.clear();
    this.steps.push({
      line,
      caption: String(caption).slice(0, LONGEST_CAPTION),
      cells,
      tiles: cells.map((cell) => tiles[cell]).join(""),
    });
  }
}

/** @param {unknown} result */
function levelText(result) {
  if (typeof result === "string" || result instanceof Grid) return String(result);
  if (Array.isArray(result)) return result.map((row) => (Array.isArray(row) ? row.join("") : row)).join("\n");
  throw new TypeError(`the code may return level text, a list of rows or a grid, but not ${quoted(result)}`);
}

/** Half an emoji, as a cut caption may end in, is no text to the core. @param {string} _ @param {unknown} value */
const withoutHalves = (_, value) => (typeof value === "string" ? value.replace(/\p{Cs}/gu, "\ufffd") : value);

/**
 * The source of a function that has `script` for its body, with every line where it was. The student's own names
 * may hide the kit's.
 * @param {string} script
 */
export const asFunction = (script) =>
  `(function ({ grid, random, slider, step, Math }) { return function () { "use strict"; ${script}\n}(); })`;

/**
 * Makes one level. It returns JSON for the core to check, and throws whatever the code throws.
 * @param {(kit: object) => unknown} generate See `asFunction`.
 * @param {Settings} settings
 * @param {number[]} seed
 * @param {() => number} [lineOfStep] The line that is calling `step`, where that is known.
 */
export function runOnce(generate, { width, height, sliders, withSteps }, seed, lineOfStep = () => 0) {
  const timeline = new Timeline();
  const tiles = Array(width * height).fill(WALL);
  const grid = new Grid(width, height, tiles, (cell) => timeline.changed.add(cell));
  const random = createRandom(seed);

  /** @param {string} label */
  function slider(label) {
    if (Object.hasOwn(sliders, label)) return sliders[label];
    throw new SyntaxError('a slider needs a line of its own, such as const size = slider("Size", 1, 20, 8);');
  }

  const step = (/** @type {unknown} */ caption = "") => timeline.add(lineOfStep(), caption, tiles);
  // Math.random() is seeded too, since it is what every tutorial uses.
  const seededMath = Object.create(Math, { random: { value: random } });
  const level = levelText(generate({ grid, random, slider, step, Math: seededMath }) ?? grid);
  return JSON.stringify({ level, steps: withSteps ? timeline.steps : [] }, withoutHalves);
}
