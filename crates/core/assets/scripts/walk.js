// A drunkard's walk: one digger staggers through solid rock.
const steps = slider("Steps", 200, 6000, 2500);
const turning = slider("Chance to turn", 0, 1, 0.6);

let x = Math.floor(grid.width / 2);
let y = Math.floor(grid.height / 2);
let way = "right";

for (let count = 1; count <= steps; count++) {
  grid.set(x, y, ".");
  if (count % 25 === 0) step(`The digger has taken ${count} steps.`);

  if (random.chance(turning))
    way = random.pick(["left", "right", "up", "down"]);
  if (way === "left" && x > 1) x--;
  if (way === "right" && x < grid.width - 2) x++;
  if (way === "up" && y > 1) y--;
  if (way === "down" && y < grid.height - 2) y++;
}
