// Plays both games with real keys, knowing only the document and `seedscope.state()`.
import assert from "node:assert/strict";

const SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** The shortest four-way walk from `from` to the nearest tile that `isWanted`, without `from`. */
export function route(from, isOpen, isWanted) {
  const cameFrom = new Map([[String(from), null]]);
  const frontier = [from];
  for (const tile of frontier) {
    if (isWanted(tile)) {
      const walk = [];
      for (let step = tile; step !== from; step = cameFrom.get(String(step))) walk.unshift(step);
      return walk;
    }
    for (const next of SIDES.map(([x, y]) => [tile[0] + x, tile[1] + y])) {
      if (isOpen(next) && !cameFrom.has(String(next))) {
        cameFrom.set(String(next), tile);
        frontier.push(next);
      }
    }
  }
  return null;
}

export const isOpenIn =
  (map) =>
  ([x, y]) =>
    map.legend[map.tiles[y]?.[x]]?.solid === false;

/** Holds `keys` for exactly `frames` frames of the page's clock, which must have been stopped. */
async function steer(visitor, keys, frames) {
  await visitor.hold(keys);
  return visitor.page.evaluate((frames) => clock.advance(frames), frames);
}

function keysTowards(x, y, slack) {
  return [
    [x > slack, "d"],
    [x < -slack, "a"],
    [y > slack, "s"],
    [y < -slack, "w"],
  ].flatMap(([is, key]) => (is ? [key] : []));
}

/** Walks to the goal, by way of every key and door, swinging all the while. Returns each state seen. */
export async function crawlToGoal(visitor) {
  const map = (await visitor.document()).content;
  let left = map.entities.filter(({ kind }) => ["key", "goal_key", "door", "goal"].includes(kind));
  const at = ([x, y]) => left.find((entity) => entity.x === x && entity.y === y);
  const seen = [await visitor.state()];
  await visitor.page.evaluate(() => clock.stop());
  const isFinished = () => visitor.page.getByRole("heading", { name: "Level finished" }).isVisible();
  while (seen.at(-1).player.depth === seen[0].player.depth && !(await isFinished())) {
    const { player } = seen.at(-1);
    assert.ok(!player.dead && seen.length < 3000, `the hero never arrived: ${JSON.stringify(player)}`);
    const here = [Math.floor(player.x), Math.floor(player.y)];
    const isUnderfoot = (entity) => Math.hypot(entity.x + 0.5 - player.x, entity.y + 0.5 - player.y) < 0.7;
    left = left.filter((entity) => entity.kind === "goal" || !isUnderfoot(entity));
    const doorsShut = left.filter(({ kind }) => kind === "door").length;
    const isOpen = (tile) =>
      isOpenIn(map)(tile) && (at(tile)?.kind !== "door" || player.keys > 0 || player.doors < doorsShut);
    const isWayOut = (tile) => at(tile)?.kind === "goal" && (!at(tile).locked || player.goal_key);
    const walk =
      route(here, isOpen, isWayOut) ?? route(here, isOpen, (tile) => at(tile) && at(tile).kind !== "goal");
    const [x, y] = walk[0] ?? here;
    // A frame is a quarter of a tile: more of them at once on a straight, and fewer near a turn.
    const straight = walk.findIndex((tile) => (x === here[0] ? tile[0] !== x : tile[1] !== y));
    const frames = Math.min(Math.max(2 * (straight < 0 ? walk.length : straight) - 1, 1), 8);
    seen.push(
      await steer(visitor, [...keysTowards(x + 0.5 - player.x, y + 0.5 - player.y, 0.18), "Space"], frames),
    );
  }
  await visitor.hold([]);
  await visitor.page.evaluate(() => clock.resume());
  return seen;
}

/** Flies the way that `heading(state)` says until `isThere(state)`. */
export async function fly(visitor, heading, isThere) {
  let state = await visitor.state();
  let before = state.player;
  await visitor.page.evaluate(() => clock.stop());
  for (let turn = 0; !isThere(state); turn++) {
    assert.ok(turn < 1500, `the Rover never arrived: ${JSON.stringify(state.player)}`);
    const [x, y] = heading(state) ?? [0, 0];
    // Steering against the last move keeps it from overshooting.
    const keys = keysTowards(
      x - 1.1 * (state.player.x - before.x),
      y - 1.1 * (state.player.y - before.y),
      0.1,
    );
    before = state.player;
    // Only a hunt has water to dive into. Elsewhere, down would only dig.
    state = await steer(
      visitor,
      keys.filter((key) => key !== "s" || state.expedition?.clues),
      2,
    );
  }
  await visitor.hold([]);
  await visitor.page.evaluate(() => clock.resume());
  return state;
}

/**
 * Runs in the page before all else. While `clock` is stopped, time passes only in `advance`, a
 * twentieth of a second a frame, so a game plays the same on a fast machine and on a slow one.
 *
 * Where WebGL runs in software, painting takes nearly all of the time. So nothing is painted while the clock
 * is stopped, nor in a frame that only carries an animation on, until `clock.catchUp` asks for the picture.
 */
export function installClock() {
  const realNow = Date.now;
  let [offset, stoppedAt] = [0, null];
  Date.now = () => stoppedAt ?? realNow() + offset;
  let [isInFrame, isFollowingOn, isBehind, mustPaint] = [false, false, false, false];
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    const followsOn = isInFrame;
    return request((time) => {
      [isInFrame, isFollowingOn] = [true, followsOn];
      try {
        callback(time);
      } finally {
        isInFrame = isFollowingOn = false;
      }
    });
  };
  const { prototype } = WebGLRenderingContext;
  const { getExtension } = prototype;
  const whenWanted = (draw) =>
    function (...details) {
      isBehind = !mustPaint && (stoppedAt !== null || isFollowingOn);
      if (!isBehind) draw.apply(this, details);
    };
  prototype.clear = whenWanted(prototype.clear);
  prototype.getExtension = function (name) {
    const extension = getExtension.call(this, name);
    if (extension?.drawElementsInstancedANGLE)
      extension.drawElementsInstancedANGLE = whenWanted(extension.drawElementsInstancedANGLE);
    return extension;
  };
  window.clock = {
    stop: (at = Date.now()) => (stoppedAt = at),
    resume() {
      [offset, stoppedAt] = [stoppedAt - realNow(), null];
      window.wasm_exports.frame();
    },
    catchUp: () => isBehind && window.wasm_exports.frame(),
    /** Paints a frame even while the clock is stopped, and returns the picture. */
    paint() {
      mustPaint = true;
      window.wasm_exports.frame();
      mustPaint = false;
      return document.querySelector("canvas").toDataURL();
    },
    advance(frames, milliseconds = 50) {
      for (let frame = 0; frame < frames; frame++) {
        stoppedAt += milliseconds;
        window.wasm_exports.frame();
      }
      return seedscope.state();
    },
  };
}

/** Lets the game run as fast as it can until `isDone(state)`, for at most five minutes of its own time. */
export async function fastForward(visitor, isDone) {
  let state = await visitor.state();
  await visitor.page.evaluate(() => clock.stop());
  for (let second = 0; !isDone(state); second++) {
    assert.ok(second < 300, `it never came true: ${isDone}`);
    state = await visitor.page.evaluate(() => clock.advance(20));
  }
  await visitor.page.evaluate(() => clock.resume());
  return state;
}
