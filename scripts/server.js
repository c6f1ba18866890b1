// A static file server for dist/, for scripts/serve and the browser tests. It listens on this machine only.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const SITE = fileURLToPath(new URL("../dist", import.meta.url));

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".jpg": "image/jpeg",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

/** @typedef {"gzip" | "br"} Encoding */

/** Gzip is made here, and brotli is the build's copy, if it wrote one. @param {string} path @param {Encoding} [encoding] */
async function readPacked(path, encoding) {
  if (encoding === "gzip") return { body: gzipSync(await readFile(path)), packedAs: encoding };
  if (encoding === "br" && existsSync(`${path}.br`))
    return { body: await readFile(`${path}.br`), packedAs: encoding };
  return { body: await readFile(path) };
}

/**
 * @param {number} port 0 takes any free one.
 * @param {string} folder The path that the site appears under, with a slash at both ends.
 * @param {string} root Where its files are.
 * @param {{encoding?: Encoding}} options How it packs what it sends, as a public host does.
 * @returns {Promise<{server: import("node:http").Server, url: string}>}
 */
export function serve(port, folder = "/", root = SITE, { encoding } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url ?? "/", "http://localhost");
      if (!pathname.startsWith(folder)) throw new Error("outside the site");
      const name = normalize(`/${pathname.slice(folder.length) || "index.html"}`);
      const { body, packedAs } = await readPacked(join(root, name), encoding);
      if (packedAs) response.setHeader("content-encoding", packedAs);
      const type = TYPES[extname(name)] ?? "text/plain; charset=utf-8";
      response.writeHead(200, {
        "content-type": type,
        "content-length": body.length,
        "cache-control": "max-age=0",
      });
      response.end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ server, url: `http://127.0.0.1:${address.port}${folder}` });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = process.argv[2];
  try {
    const { url } = await serve(Number(port));
    console.log(`Seedscope is at ${url} (Ctrl-C stops it)`);
  } catch (error) {
    console.error(`Cannot serve on port ${port}; try another, as in: scripts/serve 8081\n${error}`);
    process.exitCode = 1;
  }
}
