// Partitioning: cut the map in two, build in each half, and join them.
const least = slider("Least leaf", 5, 20, 9);

// Each of these returns a tile that it has dug.
function digRoom(x, y, width, height) {
  const wide = random.between(3, width - 2);
  const tall = random.between(3, height - 2);
  const left = random.between(x + 1, x + width - wide - 1);
  const top = random.between(y + 1, y + height - tall - 1);
  grid.fill(left, top, wide, tall, ".");
  step("This piece is too small to cut, so it gets a room.");
  return { x: left + 1, y: top + 1 };
}

function join(a, b) {
  grid.fill(Math.min(a.x, b.x), a.y, Math.abs(a.x - b.x) + 1, 1, ".");
  grid.fill(b.x, Math.min(a.y, b.y), 1, Math.abs(a.y - b.y) + 1, ".");
  step("A corridor joins the two halves.");
  return random.pick([a, b]);
}

function build(x, y, width, height) {
  const longer = Math.max(width, height);
  if (longer < 2 * least) return digRoom(x, y, width, height);
  const cut = random.between(least, longer - least);
  if (width > height) {
    const left = build(x, y, cut, height);
    return join(left, build(x + cut, y, width - cut, height));
  }
  const upper = build(x, y, width, cut);
  return join(upper, build(x, y + cut, width, height - cut));
}

build(0, 0, grid.width, grid.height);
