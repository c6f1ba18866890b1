// What is measured, and the targets.

import { readFileSync } from "node:fs";

export const SAMPLE = readFileSync("crates/core/tests/cases/wfc/rooms.txt", "utf8").trim();
const WFC = `#g=wfc&n=3&symmetry=8&wrap_output=true&width=64&height=64&sample=${encodeURIComponent(SAMPLE)}`;
const CAVE = "#g=cave&width=256&height=256&iterations=15&connect=false";
const CELLULAR = "#g=dungeon.cellular&width=256&height=256";
const BSP = "#g=dungeon.bsp&width=80&height=50";

/** The work, our job, the peer's job, and how many times faster we mean to be. @type {[string, string, string, number][]} */
export const DUELS = [
  ["`cave` 256×256, 15 steps", CAVE, "mapgen cave", 25],
  ["`cave` 256×256, 15 steps", CAVE, "rot.js cave", 100],
  ["`dungeon.cellular` 256×256", CELLULAR, "mapgen level", 5],
  ["`dungeon.cellular` 256×256", CELLULAR, "rot.js level", 100],
  ["`dungeon.bsp` 80×50", BSP, "rot.js digger", 20],
  ["its rooms and corridors alone", "our rooms", "mapgen rooms", 1],
  ["`wfc` 64×64, wrapped", WFC, "wfc crate", 10],
  ["`wfc` 64×64, wrapped", WFC, "wavefunctioncollapse", 1],
];

export const MANY_QUESTS = "#g=quests&regions=1000&quests=100";

const DUNGEONS = ["bsp", "cellular", "agents", "cyclic", "grammar", "tinykeep", "hybrid", "evolved", "pipeline"].map((name) => `dungeon.${name}`);
const TENFOLD_DUNGEON = "width=177&height=133";

/** A generator, a size, and ten times that size. @type {string[][]} */
export const GROWTH = [
  ["galaxy", "stars=3000", "stars=30000"],
  ["galaxy", "shape=aggregation&stars=3000", "shape=aggregation&stars=30000"],
  ["system", "stars=3000", "stars=30000"],
  ["planet", "width=200&height=140", "width=632&height=443"],
  ...DUNGEONS.map((id) => [id, "width=56&height=42", TENFOLD_DUNGEON]),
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

export const LARGEST = [
  "#g=galaxy&stars=100000",
  "#g=planet&width=1024&height=512",
  "#g=dungeon.bsp&width=512&height=512",
  "#g=dungeon.cellular&width=512&height=512",
  "#g=dungeon.agents&width=512&height=512",
  "#g=cave&width=1024&height=1024",
  "#g=zones&width=512&height=512",
  "#g=worms&width=4096&height=1024",
  "#g=terrain&width=1024&height=1024",
  "#g=quests&width=768&height=768&regions=1000&quests=1000",
  "#g=tree&iterations=11",
  "#g=names&count=100000&unique=false",
  "#g=elements&width=256&height=192",
];

export const GAMES = [
  "#g=dungeon.bsp&mode=play",
  "#v=2&g=dungeon.bsp&mode=play&descent=campaign",
  "#g=dungeon.cellular&width=512&height=512&mode=play",
  "#g=planet&water=1&lava=1&fuel=1&vents=60&mode=play",
  "#v=2&g=planet&landform=ocean&mode=play",
  "#g=planet&width=1024&height=512&water=1&lava=1&fuel=1&vents=60&mode=play",
  "#g=worms&width=4096&height=1024&mode=play",
  "#g=elements&mode=play",
  "#g=galaxy&stars=100000&mode=play",
];
