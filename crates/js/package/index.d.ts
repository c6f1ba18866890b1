export type Value = string | number | boolean;

export interface Entity {
  kind: string;
  /** In tiles from the top left. */
  x: number;
  y: number;
  [field: string]: unknown;
}

/** The content of dungeons, caves, mazes, planets and the other maps of tiles. */
export interface TileMap {
  width: number;
  height: number;
  /** A string for each row, from the top. */
  tiles: string[];
  legend: Record<string, { name: string; solid: boolean; tags: string[] }>;
  entities: Entity[];
  [field: string]: unknown;
}

export interface Document<Content = TileMap> {
  format: number;
  generator: string;
  version: number;
  seed: string;
  params: Record<string, Value>;
  /** Gives this world again, here, on the page and on the command line. */
  link: string;
  digest: string;
  metrics: Record<string, number>;
  /** What was decided in reading text that was given. */
  notices?: string[];
  content: Content;
}

export interface Parameter {
  key: string;
  kind: "integer" | "decimal" | "switch" | "choice" | "text" | "grid";
  default: Value;
  /** By version. */
  defaults: Record<string, Value>;
  min: number | null;
  max: number | null;
  step: number | null;
  choices: string[] | null;
  label: string;
  unit: string;
  group: string;
  help: string;
}

export interface Generator {
  id: string;
  title: string;
  summary: string;
  version: number;
  params: Parameter[];
  presets: unknown[];
}

export interface Report {
  verdict: "solvable" | "can_strand" | "unsolvable" | "undecided";
  reason: string;
  faults: string[];
}

/**
 * Makes the world of a link, or of a generator's name. `settings` are parameters, `seed` and `v`.
 * Name `Content` for a generator that makes no tile map. It throws an `Error` with the cause of bad input.
 */
export function generate<Content = TileMap>(
  link: string,
  settings?: Record<string, Value>,
): Document<Content>;

export function list(): Generator[];

/** The solver's verdict on a level's text. It throws if that is no level. */
export function check(level: string): Report;

/**
 * Runs a generator that was written for the page's editor, and gives the level that the page gives, as a painted
 * level. `settings` are `seed`, `width`, `height`, `difficulty`, `depth` and the sliders: "Chance to turn" is
 * `my_chance_to_turn`. Unlike the page, it does not isolate the code, so run only what you would run yourself.
 */
export function run(script: string, settings?: Record<string, Value>): Document;
