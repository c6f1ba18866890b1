// `seedscope play` in its own window, on a virtual display, with real keys and a real mouse.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { BINARY } from "./harness.js";

const [WIDTH, HEIGHT] = [1280, 800];
const MOST_LOOKS = 600;

test(
  "the native window draws a world, and obeys the keys and the mouse",
  { skip: process.env.ENGINES === "chromium" },
  async (context) => {
    // The display keeps its pixels in a file in this folder.
    const folder = mkdtempSync(join(tmpdir(), "seedscope-"));
    const display = spawn("Xvfb", [
      "-displayfd",
      "1",
      "-screen",
      "0",
      `${WIDTH}x${HEIGHT}x24`,
      "-fbdir",
      folder,
      "-nocursor",
    ]);
    context.after(() => (display.kill(), rmSync(folder, { recursive: true, force: true })));
    const env = {
      ...process.env,
      DISPLAY: `:${parseInt(await once(display.stdout, "data"))}`,
      WAYLAND_DISPLAY: undefined,
    };
    const game = spawn(BINARY, ["play", "#v=2&g=dungeon.bsp&step=30"], { env, stdio: "ignore" });
    context.after(() => game.kill());

    const pixels = () => readFileSync(join(folder, "Xvfb_screen0")).subarray(-4 * WIDTH * HEIGHT);
    const colours = (screen) => new Set(new Uint32Array(Uint8Array.from(screen).buffer)).size;
    /** Waits for a picture that stands still and `isWanted`. */
    async function picture(isWanted, complaint) {
      for (let look = 0; look < MOST_LOOKS; look++) {
        const screen = pixels();
        await sleep(200);
        if (screen.equals(pixels()) && isWanted(screen)) return screen;
      }
      assert.fail(complaint);
    }
    const use = (...command) => execFileSync("xdotool", command, { env });

    const first = await picture((screen) => colours(screen) > 100, "the window stayed blank");
    use("key", "comma");
    await picture((screen) => !screen.equals(first), "the key did not step back");
    use("key", "period");
    await picture((screen) => screen.equals(first), "the key did not step forward again");
    use("click", "4");
    await picture((screen) => !screen.equals(first), "the wheel did not zoom");
  },
);
