// Drives Debian's WebKit and Firefox, which Playwright cannot. Both take WebDriver's commands: WebKit over
// HTTP, and Firefox over its own socket, Marionette. Each runs on a virtual display.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** An alert makes the next command fail. */
const CAPABILITIES = { unhandledPromptBehavior: "dismiss and notify", timeouts: { script: 240_000 } };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a program with a home of its own, and waits until it listens. */
async function launch(port, commandIn) {
  const home = mkdtempSync(join(tmpdir(), "seedscope-"));
  const env = {
    ...process.env,
    HOME: home,
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    XDG_CONFIG_HOME: home,
  };
  const child = spawn(
    "xvfb-run",
    ["--auto-servernum", "--server-args=-screen 0 1280x900x24", ...commandIn(home)],
    { env, detached: true, stdio: "ignore" },
  );
  const stop = async () => {
    if (child.exitCode === null) await Promise.all([once(child, "exit"), process.kill(-child.pid)]);
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  for (let attempt = 0; attempt < 600 && child.exitCode === null; attempt++) {
    const socket = connect(port, "127.0.0.1");
    if (await once(socket, "connect").catch(() => false)) return { socket, stop };
    await sleep(200);
  }
  await stop();
  throw new Error(`${commandIn(home)[0]} did not start`);
}

export async function webKit() {
  const port = await freePort();
  const { socket, stop } = await launch(port, () => ["WebKitWebDriver", `--port=${port}`]);
  socket.destroy();
  const post = async (path, body) => {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}/session${path}`, { method: "POST", body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  const { sessionId } = await post("", { capabilities: { alwaysMatch: CAPABILITIES } }).catch((error) =>
    stop().then(() => Promise.reject(error)),
  );
  const paths = { Navigate: "url", ExecuteScript: "execute/sync", PerformActions: "actions" };
  return { send: (command, body) => post(`/${sessionId}/${paths[command]}`, body), stop };
}

export async function firefox() {
  const port = await freePort();
  const { socket, stop } = await launch(port, (home) => {
    const settings = { "marionette.port": port, "webgl.force-enabled": true, "network.dns.disabled": true };
    writeFileSync(
      join(home, "user.js"),
      Object.entries(settings)
        .map(([name, value]) => `user_pref("${name}", ${value});\n`)
        .join(""),
    );
    return ["firefox-esr", "--marionette", "--no-remote", "--profile", home];
  });
  // A message is its length, a colon and JSON.
  const chunks = socket.on("error", () => {})[Symbol.asyncIterator]();
  let received = Buffer.alloc(0);
  const receive = async () => {
    const end = () => received.indexOf(":") + 1 + parseInt(received.toString("latin1", 0, 12));
    while (!received.includes(":") || received.length < end())
      received = Buffer.concat([received, (await chunks.next()).value]);
    const message = JSON.parse(received.subarray(received.indexOf(":") + 1, end()));
    received = received.subarray(end());
    return message;
  };
  const send = async (command, body) => {
    const message = JSON.stringify([0, 1, `WebDriver:${command}`, body]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(`${error.error}: ${error.message}`);
    return result.value;
  };
  await receive();
  await send("NewSession", CAPABILITIES);
  return { send, stop: () => (socket.destroy(), stop()) };
}
