// What is measured.

import { readFileSync } from "node:fs";

export const SAMPLE = readFileSync("crates/core/tests/cases/wfc/rooms.txt", "utf8").trim();
const WFC = `#g=wfc&n=3&symmetry=8&wrap_output=true&width=64&height=64&sample=${encodeURIComponent(SAMPLE)}`;
const JOINED_CAVE = "#v=1&g=cave&width=256&height=256&iterations=15";
const CAVE = `${JOINED_CAVE}&connect=false`;
const CELLULAR = "#v=1&g=dungeon.cellular&width=256&height=256";

/** The work, our job and the peer's. A peer's job is named in src/main.rs or in stopwatch.js. */
export const PEERS = {
  native: [
    ["`cave` 256×256, 15 steps, `connect=false`", CAVE, "mapgen cave"],
    ["The same, connected", JOINED_CAVE, "mapgen connected cave"],
    ["`dungeon.cellular` 256×256", CELLULAR, "mapgen level"],
    ["`dungeon.bsp` 80×50, rooms and corridors alone", "our rooms", "mapgen rooms"],
    ["`wfc` 64×64, wrapped", WFC, "wfc crate"],
  ],
  browser: [
    ["`cave` 256×256, 15 steps, `connect=false`", CAVE, "rot.js cave"],
    ["The same, connected", JOINED_CAVE, "rot.js connected cave"],
    ["`dungeon.cellular` 80×50", "#v=1&g=dungeon.cellular&width=80&height=50", "rot.js small level"],
    ["`dungeon.bsp` 80×50", "#v=1&g=dungeon.bsp&width=80&height=50", "rot.js digger"],
    ["`wfc` 64×64, wrapped", WFC, "wavefunctioncollapse"],
  ],
};

const DUNGEONS = [
  "bsp",
  "cellular",
  "agents",
  "cyclic",
  "grammar",
  "tinykeep",
  "hybrid",
  "evolved",
  "pipeline",
];

/** A generator, a size, and ten times that size. */
export const GROWTH = [
  ["galaxy", "stars=3000", "stars=30000"],
  ["galaxy", "shape=aggregation&stars=3000", "shape=aggregation&stars=30000"],
  ["planet", "width=200&height=140", "width=632&height=443"],
  ...DUNGEONS.map((name) => [`dungeon.${name}`, "width=56&height=42", "width=177&height=133"]),
  ["cave", "width=112&height=84", "width=354&height=266"],
  ["maze", "width=41&height=31", "width=129&height=99"],
  ["wfc", "width=56&height=42", "width=177&height=133"],
  ["zones", "width=96&height=72", "width=304&height=228"],
  ["worms", "width=336&height=196", "width=1062&height=620"],
  ["terrain", "width=320&height=180", "width=1012&height=569"],
  ["quests", "regions=100", "regions=1000"],
  ["quests", "width=240&height=180", "width=759&height=569"],
  ["names", "count=480", "count=4800"],
  ["elements", "width=80&height=54", "width=253&height=171"],
];

export const ARRIVALS = [
  ["The front page", ""],
  ["A planet's workbench", "#v=latest&g=planet"],
  ["Fluky", "#v=2&mode=play&descent=campaign"],
];

export const GAMES = [
  ["Fluky's campaign", "#v=2&mode=play&descent=campaign"],
  ["A 512×512 dungeon", "#g=dungeon.cellular&width=512&height=512&mode=play"],
  ["An ocean planet", "#v=2&g=planet&landform=ocean&mode=play"],
  [
    "A 1024×512 planet full of water, lava and fuel",
    "#g=planet&width=1024&height=512&water=1&lava=1&fuel=1&vents=60&mode=play",
  ],
];
