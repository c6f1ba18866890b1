// A server of a test's own, with a copy of the site. It can misbehave, publish a new release and go down.
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../scripts/server.js";
import { DESKTOP, visit } from "./harness.js";

export const PAGE = /^\/(index\.html)?(\?|$)/;
export const SCRIPT = /seedscope-.*\.js$/;
export const SOURCE = /seedscope-.*\.json$/;
export const MODULE = /\.wasm$/;

const sendHalf = (response, file, then) =>
  response.writeHead(200, { "content-length": file.length }).write(file.subarray(0, file.length >> 1), then);

/** Ways to answer badly. Each is given the response and the file. */
export const FAULTS = {
  missing: (response) => response.writeHead(404).end(),
  dropped: (response, file) => sendHalf(response, file, () => response.destroy()),
  stalled: (response, file) => sendHalf(response, file),
  shortened: (response, file) =>
    response.writeHead(200, { "cache-control": "max-age=600" }).end(file.subarray(0, file.length >> 1)),
  replacedByAPage: (response) =>
    response.writeHead(200, { "content-type": "text/html" }).end("<!doctype html><p>Welcome"),
};

class Host {
  folder = mkdtempSync(join(tmpdir(), "seedscope-"));
  #faults = [];

  async start(options) {
    cpSync(new URL("../../dist", import.meta.url), this.folder, { recursive: true });
    Object.assign(this, await serve(0, "/", this.folder, options));
    const [answer] = this.server.listeners("request");
    this.server.removeAllListeners("request").on("request", (request, response) => {
      const fault = this.#faults.find(({ path, times }) => times > 0 && path.test(request.url));
      if (!fault) return answer(request, response);
      fault.times--;
      fault.answer(
        response,
        readFileSync(join(this.folder, PAGE.test(request.url) ? "index.html" : request.url)),
      );
    });
    return this;
  }

  /** Answers requests for `path` with `answer`, so many `times`. */
  fail(path, answer, times = Infinity) {
    this.#faults.push({ path, answer, times });
  }

  mend() {
    this.#faults = [];
  }

  /** Sends half of the next file at `path`, and the rest when the returned function is called. */
  holdHalfway(path) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    this.fail(
      path,
      (response, file) =>
        sendHalf(response, file, () => released.then(() => response.end(file.subarray(file.length >> 1)))),
      1,
    );
    return release;
  }

  /** The same site under other names, as a new build would have. Its <html> has `data-release`. */
  publish(name) {
    const renamed = (text) => text.replace(/seedscope-(?=\w+\.(js|wasm))/g, `seedscope-${name}`);
    const loaderHash = (page) =>
      createHash("sha256")
        .update(page.match(/<script>(.*?)<\/script>/s)[1])
        .digest("base64");
    const rewrite = (file, change) =>
      writeFileSync(join(this.folder, file), change(readFileSync(join(this.folder, file), "utf8")));
    for (const file of readdirSync(this.folder))
      renameSync(join(this.folder, file), join(this.folder, renamed(file)));
    rewrite("offline.js", (worker) => renamed(worker).replace(/name:"\w+"/, `name:"${name}"`));
    rewrite("index.html", (page) =>
      renamed(page)
        .replace(loaderHash(page), loaderHash(renamed(page)))
        .replace("<html", `<html data-release="${name}"`),
    );
  }

  goDown() {
    this.server.close().closeAllConnections();
  }
}

/** Like `visit`, on a host of its own. The browser's reports of failed requests are expected there. */
export function visitHost(name, body, { device = DESKTOP, encoding } = {}) {
  visit(
    name,
    async (visitor, page) => {
      const host = await new Host().start({ encoding });
      visitor.home = host.url;
      try {
        await body(visitor, page, host);
      } finally {
        await page.close();
        host.goDown();
        rmSync(host.folder, { recursive: true });
        visitor.complaints = visitor.complaints.filter(
          (complaint) => !complaint.startsWith("Failed to load resource"),
        );
      }
    },
    { ...device, reducedMotion: "reduce" },
  );
}
