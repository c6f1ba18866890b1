// Has a browser make the worlds of tests/catalogue.txt, and keeps the evidence if one comes out wrong.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { native } from "./harness.js";

const EVIDENCE = fileURLToPath(new URL("../../target/wrong-digests", import.meta.url));
const text = readFileSync(new URL("../catalogue.txt", import.meta.url), "utf8");

export const CATALOGUE = [...text.matchAll(/^(\w{16}) (#.*)$/gm)].map(([, digest, link]) => ({
  digest,
  link,
}));
/** The first world of each generator in each version. */
export const ONE_OF_EACH = [
  ...new Map(CATALOGUE.toReversed().map((world) => [world.link.split("&seed")[0], world])).values(),
];

/** Runs in the page. The second try is made at once, while the engine is as it was. */
function makeTwiceIfWrong({ link, digest }) {
  const first = seedscope.generate(link);
  return first.digest === digest
    ? null
    : [first, seedscope.generate(link)].map((document) => JSON.stringify(document));
}

/**
 * A report on each of `worlds` whose digest is wrong. Its folder has the wrong document, the same made again in
 * that page, and the command line's, laid out for `diff`. `run(function, value)` calls a function in the page.
 */
export async function wrongDigests(run, worlds, browser) {
  const reports = [];
  for (const world of worlds) {
    const documents = await run(makeTwiceIfWrong, world);
    if (!documents) continue;
    const [first, again] = documents.map((json) => JSON.parse(json));
    const folder = join(EVIDENCE, `${browser}-${world.digest}`);
    mkdirSync(folder, { recursive: true });
    for (const [name, document] of Object.entries({ first, again, native: native("gen", world.link) })) {
      writeFileSync(join(folder, `${name}.json`), JSON.stringify(document, null, 1));
    }
    reports.push({
      link: world.link,
      expected: world.digest,
      first: first.digest,
      again: again.digest,
      folder,
    });
  }
  return reports;
}
