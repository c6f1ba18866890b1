// The files of the site, in the folder where Trunk stages it.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SITE = process.env.TRUNK_STAGING_DIR ?? "dist";
const TYPES = {
  js: "text/javascript",
  json: "application/json",
  svg: "image/svg+xml",
  wasm: "application/wasm",
  webp: "image/webp",
  woff2: "font/woff2",
};

export const stagedFiles = () =>
  readdirSync(SITE, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => entry.name);

/** @param {string} ending */
export function stagedFile(ending) {
  const name = stagedFiles().find((file) => file.endsWith(ending));
  if (!name) throw new Error(`Trunk staged no ${ending} file`);
  return name;
}

/** @param {string} name */
export const read = (name) => readFileSync(join(SITE, name));

/** @param {string} name @param {string | Uint8Array} content */
export const write = (name, content) => writeFileSync(join(SITE, name), content);

/** Reads a file and removes it from the site. @param {string} name */
export function take(name) {
  const content = read(name);
  rmSync(join(SITE, name));
  return content;
}

/** Short enough for a file's name. @param {string | Uint8Array} content */
export const hash = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);

/** In the form that browsers check. @param {string | Uint8Array} content */
export const checksum = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;

/** @param {Uint8Array} content @param {keyof TYPES} ending */
export const dataUrl = (content, ending) =>
  `data:${TYPES[ending]};base64,${Buffer.from(content).toString("base64")}`;
