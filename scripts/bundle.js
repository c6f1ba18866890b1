// Run by Trunk after each build, on the site as Trunk has staged it. It finishes the module, the script and the
// page, and writes the service worker, the brotli copies and the single-file edition.
import { mkdirSync, writeFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { takeModule } from "./bundle/module.js";
import { selfContained, takePage, withLoader } from "./bundle/page.js";
import {
  loaderScript,
  pageScript,
  readShelves,
  scriptTools,
  serviceWorker,
  takeBindings,
} from "./bundle/scripts.js";
import { checksum, dataUrl, hash, read, stagedFiles, write } from "./bundle/site.js";
import { readSource } from "./bundle/source.js";

/** Only chat programs fetch it. */
const PREVIEW = "preview.jpg";
/** Pictures and fonts are packed already. */
const WORTH_PACKING = /\.(html|js|json|wasm|svg|webmanifest)$/;

/** Its name changes with its content, so no cache can mix two releases. @param {string | Uint8Array} content @param {string} ending */
function writeNamedByContent(content, ending, stem = "seedscope") {
  const name = `${stem}-${hash(content)}.${ending}`;
  write(name, content);
  return name;
}

const module = takeModule();
const bindings = takeBindings();
const script = await pageScript(bindings);
const tools = await scriptTools();
const source = Buffer.from(JSON.stringify(readSource()));
const page = await takePage(await readShelves(bindings, module));

const files = {
  script: writeNamedByContent(script, "js"),
  module: writeNamedByContent(module, "wasm"),
  moduleBytes: module.length,
  source: writeNamedByContent(source, "json"),
  tools: writeNamedByContent(tools, "js", "editor"),
};
write("index.html", withLoader(page, await loaderScript(files)));

const kept = stagedFiles().filter((name) => name !== PREVIEW);
const checksums = {
  [files.script]: checksum(script),
  [files.module]: checksum(module),
  [files.source]: checksum(source),
  [files.tools]: checksum(tools),
};
write(
  "offline.js",
  await serviceWorker({ name: hash(Buffer.concat(kept.map(read))), files: kept, checksums }),
);

for (const name of stagedFiles().filter((name) => WORTH_PACKING.test(name)))
  write(`${name}.br`, brotliCompressSync(read(name)));

const loaderWithModule = await loaderScript({
  ...files,
  module: dataUrl(module, "wasm"),
  source: dataUrl(source, "json"),
});
mkdirSync("dist-single", { recursive: true });
writeFileSync("dist-single/seedscope.html", selfContained(page, [script, tools, loaderWithModule]));
