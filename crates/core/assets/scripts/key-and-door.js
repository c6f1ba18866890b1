// A level with its own things. It is judged as it is, with no repairs.
const wanted = slider("Rooms", 3, 8, 5);
const count = Math.min(wanted, Math.floor((grid.width - 1) / 5));
const pitch = Math.floor((grid.width - 1) / count);
const road = Math.floor(grid.height / 2);
const rooms = [];

grid.fill(1, road, count * pitch - 1, 1, ".");
for (let number = 0; number < count; number++) {
  const x = 1 + number * pitch;
  const top = random.between(1, road - 3);
  const bottom = random.between(road + 3, grid.height - 2);
  grid.fill(x, top, pitch - 1, bottom - top + 1, ".");
  rooms.push({ x, top, bottom });
  step("A room opens off the road.");
}

grid.set(1, road, "S");
grid.set(2, road, "w");
grid.set(rooms[count - 1].x + 2, rooms[count - 1].top, "G");
step("The start, with a weapon, and the goal are at the two ends.");

const locked = random.between(1, count - 1);
grid.set(rooms[locked].x - 1, road, "D");
step("A door bars the road.");

// Try any room from `locked` on, and read what the solver says.
const hiding = rooms[random.between(0, locked - 1)];
grid.set(hiding.x + 1, hiding.bottom, "k");
step("Its key lies in a room before it.");

const last = rooms[count - 1];
grid.set(last.x + 1, last.bottom, "$");
grid.set(last.x + 2, last.bottom - 1, "c");
step("A guard stands by the treasure.");
