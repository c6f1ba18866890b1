// The scripts, on machines that are set up differently. Stand-ins on PATH play the tools.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function scratch(context) {
  const folder = mkdtempSync(join(tmpdir(), "seedscope-"));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

const withSetup = (command, cwd, env) =>
  execFileSync("bash", ["-euc", `source "$0/scripts/setup.sh"; ${command}`, ROOT], {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: "pipe",
  }).trim();

test("on Node 18 the scripts fetch a newer one for themselves", (context) => {
  const folder = scratch(context);
  mkdirSync(join(folder, "bin"));
  const tool = (name, body) =>
    writeFileSync(join(folder, "bin", name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  tool("node", "echo v18.19.0");
  tool(
    "npm",
    'mkdir -p "$3/node_modules/.bin"; cd "$3/node_modules/.bin"; echo "echo v${4#node@}" >node; chmod +x node',
  );
  const version = withSetup("need_node; node --version", folder, {
    PATH: `${folder}/bin:/usr/bin:/bin`,
    XDG_CACHE_HOME: folder,
  });
  assert.ok(parseInt(version.slice(1)) >= 20, version);
});

test("the scripts find the binary under CARGO_TARGET_DIR, even a relative one", (context) => {
  const folder = scratch(context);
  assert.equal(
    withSetup('echo "$SEEDSCOPE"', folder, { CARGO_TARGET_DIR: "out", SEEDSCOPE: "" }),
    join(folder, "out/debug/seedscope"),
  );
});

test("a checkout that asks for CRLF still has LF in its scripts and built-in texts", (context) => {
  const folder = scratch(context);
  const files = ["scripts/test", "assets/lessons.txt"];
  execFileSync("git", ["-c", "core.autocrlf=true", "checkout-index", `--prefix=${folder}/`, ...files], {
    cwd: ROOT,
  });
  for (const file of files) assert.ok(!readFileSync(join(folder, file), "utf8").includes("\r"), file);
});
