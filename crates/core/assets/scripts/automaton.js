// A cellular automaton: each tile goes with the crowd round it.
const rock = slider("Rock", 0, 1, 0.45);
const crowd = slider("Crowd", 1, 9, 5);
const rounds = slider("Rounds", 0, 12, 4);

function forEachTile(visit) {
  for (let y = 1; y < grid.height - 1; y++)
    for (let x = 1; x < grid.width - 1; x++) visit(x, y);
}

function wallsNear(map, x, y) {
  let walls = 0;
  for (let row = y - 1; row <= y + 1; row++)
    for (let column = x - 1; column <= x + 1; column++)
      if (map.get(column, row) === "#") walls++;
  return walls;
}

forEachTile((x, y) => grid.set(x, y, random.chance(rock) ? "#" : "."));
step("Each tile is rock or floor by chance.");

for (let round = 1; round <= rounds; round++) {
  // All tiles decide at once, so they look at the map as it was.
  const before = grid.copy();
  forEachTile((x, y) => {
    grid.set(x, y, wallsNear(before, x, y) >= crowd ? "#" : ".");
  });
  step(`Round ${round}: a tile is rock if ${crowd} of its 9 are.`);
}
