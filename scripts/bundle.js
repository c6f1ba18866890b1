// Run by Trunk after each build, on the site as Trunk has staged it. It shrinks and splits the module, makes one
// script of www/, gl.js and wasm-bindgen's bindings, writes the service worker, and packs the site into one HTML file.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { build, transform } from "esbuild";
import { OPENINGS } from "./openings.js";
import { split, stripped } from "./split.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const staged = readdirSync(site);

/** @param {string} ending */
function stagedFile(ending) {
  const name = staged.find((file) => file.endsWith(ending));
  if (!name) throw new Error(`Trunk staged no ${ending} file`);
  return name;
}

/** @param {string} name */
const read = (name) => readFileSync(join(site, name));
/** @param {string | Uint8Array} content @param {"hex" | "base64"} encoding */
const hash = (content, encoding = "hex") => createHash("sha256").update(content).digest(encoding);

const bindings = read(stagedFile(".js")).toString();

/** Takes the module out of the site and passes it through wasm-opt, which also lists who calls whom. */
function takeModule() {
  const path = join(site, stagedFile(".wasm"));
  const features = ["bulk-memory", "nontrapping-float-to-int", "reference-types", "sign-ext"].map((feature) => `--enable-${feature}`);
  const callGraph = execFileSync("wasm-opt", [path, "-o", path, "-Os", "--debuginfo", "--print-call-graph", ...features], { encoding: "utf8", maxBuffer: 256 << 20 });
  const module = new Uint8Array(readFileSync(path));
  rmSync(path);
  return { module, callGraph };
}

/** miniquad's WebGL functions, from the very version that the module was built with. */
function readGlJs() {
  const command = ["metadata", "--format-version=1", "--filter-platform=wasm32-unknown-unknown"];
  /** @type {{name: string, manifest_path: string}[]} */
  const crates = JSON.parse(execFileSync("cargo", command, { encoding: "utf8", maxBuffer: 64 << 20 })).packages;
  const miniquad = crates.find((crate) => crate.name === "miniquad");
  if (!miniquad) throw new Error("miniquad is not among the dependencies");
  // It raises alerts about things that we never use. www/graphics.js checks for those that we do.
  return readFileSync(join(dirname(miniquad.manifest_path), "js", "gl.js"), "utf8").replaceAll(/\balert\(/g, "void (");
}

/**
 * The bindings import gl.js's functions from a module called "env", which `env` is the source of.
 * @param {string} entry @param {string} env @param {Record<string, unknown>} constants
 */
async function bundle(entry, env, constants) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    // The bindings name "env" once for each import, which is harmless.
    logOverride: { "duplicate-object-key": "silent" },
    define: { "import.meta.url": '""', ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])) },
    plugins: [{
      name: "seedscope",
      setup(plugin) {
        plugin.onResolve({ filter: /^seedscope:bindings$/ }, () => ({ path: resolve(site, stagedFile(".js")) }));
        // The bindings keep their imports to themselves, and www/module.js needs them for a second instance.
        plugin.onLoad({ filter: new RegExp(`${stagedFile(".js")}$`) }, () => ({ contents: `${bindings}\nexport { __wbg_get_imports as importsOfModule };` }));
        plugin.onResolve({ filter: /^env$/ }, () => ({ path: "env", namespace: "env" }));
        plugin.onLoad({ filter: /./, namespace: "env" }, () => ({ contents: env }));
      },
    }],
  });
  return outputFiles[0].text;
}

/** @param {typeof MODULE} module */
async function pageScript(module) {
  const glJs = readGlJs();
  const worker = await bundle("www/worker.js", `module.exports = ${stubsFor(glJs)};`, {});
  const constants = { MODULE: module, WORKER_SOURCE: worker };
  // gl.js comes first and is not bundled, since its variables have to stay global.
  return (await transform(glJs, { minify: true })).code + (await bundle("www/boot.js", "module.exports = importObject.env;", constants));
}

/** A worker never draws, but it cannot load the module without something for each import. @param {string} glJs */
function stubsFor(glJs) {
  // Just enough of a page for gl.js to define its functions.
  const page = { document: { querySelector: () => ({ focus() {} }) }, window: {} };
  const names = runInNewContext(`${glJs}; JSON.stringify(Object.keys(importObject.env))`, page);
  return `Object.fromEntries(${names}.map((name) => [name, () => {}]))`;
}

/** @param {Uint8Array} content @param {string} type */
const dataUrl = (content, type) => `data:${type};base64,${Buffer.from(content).toString("base64")}`;

/** The page with all that it loads inside it. @param {string} page @param {Uint8Array} module */
async function selfContained(page, module) {
  const script = await pageScript({ openings: {}, parts: [{ file: "", bytes: module.length, openings: [] }] });
  const policy = `default-src 'none'; script-src 'sha256-${hash(script, "base64")}' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; ` +
    "worker-src blob:; img-src blob: data:; font-src data:; connect-src data:; base-uri 'none'; form-action 'none'";
  const style = (/** @type {string} */ name) => read(name).toString().replace(/[\w-]+\.woff2/, (font) => dataUrl(read(font), "font/woff2"));
  return page
    .replace(/ *<(link rel="(manifest|apple-touch-icon)"|meta property="og:image")[^>]*>\n/g, "")
    .replace(/content="default-src[^"]*"/, `content="${policy}"`)
    .replace(/<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (_, name) => `<style>${style(name)}</style>`)
    .replace(/href="([^"]+\.svg)"/, (_, name) => `href="${dataUrl(read(name), "image/svg+xml")}"`)
    .replace(/<link id="module"[^>]*>/, () => `<link id="module" href="${dataUrl(module, "application/wasm")}" />`)
    .replace(/<script src="[^"]+"><\/script>/, () => `<script>${script}</script>`);
}

const { module, callGraph } = takeModule();
const parts = split(module, callGraph).map(({ openings, content }) => {
  const file = `seedscope-${hash(content).slice(0, 16)}.wasm`;
  writeFileSync(join(site, file), content);
  return { file, bytes: content.length, openings };
});
const script = await pageScript({ parts, openings: Object.fromEntries(Object.entries(OPENINGS).map(([name, { link }]) => [name, link])) });
const scriptName = `seedscope-${hash(script).slice(0, 16)}.js`;
// Most chat programs show a link's picture only if its address is whole.
const siteUrl = process.env.SITE_URL ? new URL(process.env.SITE_URL.replace(/\/?$/, "/")).href : "";
const page = read("index.html").toString().replace("%SITE%", () => siteUrl).replace("%MODULE%", parts[0].file).replace("%SCRIPT%", scriptName);
writeFileSync(join(site, scriptName), script);
writeFileSync(join(site, "index.html"), page);
const single = await selfContained(page, stripped(module));
rmSync(join(site, stagedFile(".js")));

const files = readdirSync(site, { withFileTypes: true }).filter((entry) => entry.isFile() && entry.name !== "preview.jpg").map((entry) => entry.name);
const release = { name: hash(Buffer.concat(files.map(read))).slice(0, 16), files };
writeFileSync(join(site, "offline.js"), await bundle("www/offline.js", "", { RELEASE: release }));

mkdirSync("dist-single", { recursive: true });
writeFileSync("dist-single/seedscope.html", single);
