// Run by Trunk after each build, on the site as Trunk has staged it. It makes one script of www/, gl.js
// and wasm-bindgen's bindings, writes the service worker, and packs the whole site into one HTML file.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { build, transform } from "esbuild";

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
/** @param {string | Buffer} content @param {"hex" | "base64"} encoding */
const hash = (content, encoding = "hex") => createHash("sha256").update(content).digest(encoding);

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
        plugin.onResolve({ filter: /^env$/ }, () => ({ path: "env", namespace: "env" }));
        plugin.onLoad({ filter: /./, namespace: "env" }, () => ({ contents: env }));
      },
    }],
  });
  return outputFiles[0].text;
}

async function pageScript() {
  const glJs = readGlJs();
  const worker = await bundle("www/worker.js", `module.exports = ${stubsFor(glJs)};`, {});
  const constants = { MODULE_BYTES: read(stagedFile(".wasm")).length, WORKER_SOURCE: worker };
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

/** @param {string} name @param {string} type */
const dataUrl = (name, type) => `data:${type};base64,${read(name).toString("base64")}`;

/** The page with all that it loads inside it. @param {string} page @param {string} script */
function selfContained(page, script) {
  const policy = `default-src 'none'; script-src 'sha256-${hash(script, "base64")}' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; ` +
    "worker-src blob:; img-src blob: data:; font-src data:; connect-src data:; base-uri 'none'; form-action 'none'";
  const style = (/** @type {string} */ name) => read(name).toString().replace(/[\w-]+\.woff2/, (font) => dataUrl(font, "font/woff2"));
  return page
    .replace(/ *<(link rel="(manifest|apple-touch-icon)"|meta property="og:image")[^>]*>\n/g, "")
    .replace(/content="default-src[^"]*"/, `content="${policy}"`)
    .replace(/<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (_, name) => `<style>${style(name)}</style>`)
    .replace(/href="([^"]+\.svg)"/, (_, name) => `href="${dataUrl(name, "image/svg+xml")}"`)
    .replace(/<link id="module"[^>]*>/, () => `<link id="module" href="${dataUrl(stagedFile(".wasm"), "application/wasm")}" />`)
    .replace(/<script src="[^"]+"><\/script>/, () => `<script>${script}</script>`);
}

const script = await pageScript();
const scriptName = `seedscope-${hash(script).slice(0, 16)}.js`;
// Most chat programs show a link's picture only if its address is whole.
const siteUrl = process.env.SITE_URL ? new URL(process.env.SITE_URL.replace(/\/?$/, "/")).href : "";
const page = read("index.html").toString().replace("%SITE%", () => siteUrl).replace("%MODULE%", stagedFile(".wasm")).replace("%SCRIPT%", scriptName);
rmSync(join(site, stagedFile(".js")));
writeFileSync(join(site, scriptName), script);
writeFileSync(join(site, "index.html"), page);

const files = readdirSync(site, { withFileTypes: true }).filter((entry) => entry.isFile() && entry.name !== "preview.jpg").map((entry) => entry.name);
const release = { name: hash(Buffer.concat(files.map(read))).slice(0, 16), files };
writeFileSync(join(site, "offline.js"), await bundle("www/offline.js", "", { RELEASE: release }));

mkdirSync("dist-single", { recursive: true });
writeFileSync("dist-single/seedscope.html", selfContained(page, script));
