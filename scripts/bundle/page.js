// index.html. Its styles and its loader stand in it, so that it can always say what is going on.
import { transform } from "esbuild";
import { BROWSERS, TARGETS } from "./browsers.js";
import { checksum, dataUrl, read, take } from "./site.js";

const STYLE_SHEET = /<link rel="stylesheet" href="([^"]+)"[^>]*>\s*/g;
/** The address of a picture or a font of the site. Trunk begins those that it writes with `./`. */
const ASSET = /(?:\.\/)?([\w-]+\.(svg|webp|woff2))\b/g;

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Fills each `%NAME%` that `values` has. @param {string} text @param {Record<string, string>} values */
const filled = (text, values) => text.replace(/%([A-Z]+)%/g, (whole, name) => values[name] ?? whole);

/** The module draws the picture, and points the link at the visitor's word. @param {Card} card */
function generatorCard({ name, kind, title, summary, link, code }) {
  const picture = code
    ? `<pre aria-hidden="true">${escaped(code)}</pre>`
    : `<img data-link="${escaped(link)}" alt="" width="480" height="320" />`;
  const words = `<small>${escaped(kind)}</small><h3>${escaped(title)}</h3><p>${escaped(summary)}</p>`;
  return `<li><a data-name="${escaped(name)}" data-kind="${escaped(kind)}" data-link="${escaped(link)}">${picture}${words}</a></li>`;
}

/** @param {Card} card */
function lessonCard({ name, title, summary, link }) {
  return `<li><a data-name="${escaped(name)}" href="${escaped(link)}"><h3>${escaped(title)}</h3><p>${escaped(summary)}</p></a></li>`;
}

/** @typedef {{html: string, style: string}} Page Its `html` still lacks the style, the scripts and the policy. */

/** Takes the page and its style sheets out of the site. @param {Shelves} shelves @returns {Promise<Page>} */
export async function takePage(shelves) {
  const staged = take("index.html").toString();
  const sheets = [...staged.matchAll(STYLE_SHEET)].map(([, name]) => take(name));
  const { code: style } = await transform(sheets.join(""), { loader: "css", minify: true, target: TARGETS });
  const html = filled(staged.replace(STYLE_SHEET, ""), {
    // Most chat programs show a link's picture only if its address is whole.
    SITE: process.env.SITE_URL ? escaped(new URL(process.env.SITE_URL.replace(/\/?$/, "/")).href) : "",
    BROWSERS,
    GENERATORS: shelves.generators.map(generatorCard).join(""),
    LESSONS: shelves.lessons.map(lessonCard).join(""),
  });
  return { html, style };
}

/**
 * The security policy lets exactly this style and these scripts stand in the page.
 * @param {Page} page @param {string[]} scripts @param {string} source Where all else may come from.
 */
function finished({ html, style }, scripts, source) {
  const policy = [
    `default-src ${source}`,
    `script-src 'self' 'wasm-unsafe-eval' ${scripts.map((script) => `'${checksum(script)}'`).join(" ")}`,
    `style-src '${checksum(style)}'`,
    // A student's code runs in a `data:` worker, which this whole policy binds too.
    "worker-src 'self' blob: data:",
    `img-src ${source} blob:`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ];
  return filled(html, { POLICY: policy.join("; ") })
    .replace("<!-- styles -->", () => `<style>${style}</style>`)
    .replace("<!-- loader -->", () => scripts.map((script) => `<script>${script}</script>`).join(""));
}

/** @param {Page} page @param {string} loader */
export const withLoader = (page, loader) => finished(page, [loader], "'self'");

/** The page with all that it loads inside it. @param {Page} page @param {string[]} scripts */
export function selfContained({ html, style }, scripts) {
  /** @param {string} text */
  const inlined = (text) => text.replace(ASSET, (_, name, ending) => dataUrl(read(name), ending));
  const alone = html.replace(
    / *<(link rel="(manifest|apple-touch-icon)"|meta property="og:image")[^>]*>\n/g,
    "",
  );
  return finished({ html: inlined(alone), style: inlined(style) }, scripts, "data:");
}
