// Every button of every screen and dialog is clicked with the mouse. The generators and the tabs come from the
// page, and the list of screens and dialogs from the module, so a new one fails here until a scene leads to it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { Crawler } from "./crawler.js";
import { DESKTOP, useSite, visit } from "./harness.js";

useSite();

const released = (name) =>
  JSON.parse(readFileSync(new URL(`../released/0.2.0/${name}.json`, import.meta.url)));
const RELEASED = released("browser-storage").seedscope_saves;
const PHONE_SIZE = { width: 375, height: 600 };
const HUNT = "#v=2&g=planet&stars=300&mode=play";
/** The home planet of that galaxy, and the vault that the released saves are in. */
const HOME = "#v=2&g=planet&stars=300&star=15&orbit=5&mode=play";
const VAULT = "#v=1&g=dungeon.grammar&seed=vault-6d62f27b&width=48&height=36&mode=play";
const custom = (level) => `#${new URLSearchParams({ g: "dungeon.custom", level, mode: "play" })}`;

/** The released campaign, as it would be saved at its last stairs. */
function wonCampaign() {
  const [key, text] = Object.entries(RELEASED).find(([, text]) => text.includes("descent=campaign"));
  const save = JSON.parse(text);
  save.met = Array.from({ length: 12 }, () => []);
  save.progress.ending = { stairs: null };
  return { saves: { [key]: JSON.stringify(save) }, link: save.run };
}

/** The released hunt, with these facts changed. */
function huntWith(facts) {
  const [key, text] = Object.entries(RELEASED).find(
    ([key, text]) => key.includes("hunt") && text.includes("seed=vega"),
  );
  const save = JSON.parse(text);
  Object.assign(save.hunt, facts);
  return { saves: { [key]: JSON.stringify(save) }, link: `${save.galaxy}&mode=play` };
}

/** Their clues leave only the suspects. */
const relicsOfManyStars = () =>
  Array.from({ length: 8 }, (_, star) => ({
    star,
    orbit: 0,
    number: 0,
    kind: "relic",
    purpose: "tomb",
    ending: "fire",
  }));

/** Runs in the page: lets the bot play until the dialog or the button `title` is on show, and answers any other dialog. */
function playUntil(title) {
  const shown = () => document.querySelector("#dialog:not([hidden]) h2")?.textContent;
  const hasButton = () => !shown() && document.getElementById("screen-tools").textContent.includes(title);
  for (let second = 0; shown() !== title && !hasButton(); second++) {
    if (second > 600) throw new Error(`“${title}” never came`);
    if (shown()) document.querySelector("#dialog button").click();
    else document.querySelector("#screen-tools [title$='(B)'][aria-pressed=false]")?.click();
    clock.advance(10, 100);
  }
}

/** Runs in the page: lets time pass until the dialog `title` is on show. */
function waitFor(title) {
  for (let second = 0; document.querySelector("#dialog:not([hidden]) h2")?.textContent !== title; second++) {
    if (second > 600) throw new Error(`“${title}” never came`);
    clock.advance(10, 100);
  }
}

/** Runs in the page. */
function lowerDifficulty() {
  const slider = document.querySelector("[name=difficulty]");
  slider.stepDown();
  slider.dispatchEvent(new Event("change", { bubbles: true }));
}

/** Runs in the page. */
function showParameters() {
  document.getElementById("show-parameters").click();
}

/** Runs in the page: presses Share, and puts away what stands in for the clipboard. */
function share() {
  document.querySelector("[data-action=share]").click();
  document.getElementById("copying").close();
}

/** Runs in the page: adds a button that does nothing, to show that the crawler would notice. */
function addDecoy(name) {
  document
    .getElementById("top")
    .append(Object.assign(document.createElement("button"), { textContent: name }));
}

/** Runs in the page: drops a file that has `text`, and waits for what that opens. */
async function dropFile({ text, andClose }) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "dropped"));
  dispatchEvent(new DragEvent("drop", { dataTransfer }));
  while (!document.querySelector("#marking[open], #shelf:not([hidden])"))
    await new Promise(requestAnimationFrame);
  if (andClose) document.querySelector("dialog[open] [data-action=close]").click();
}

function handInOfCode() {
  const packed = (text) => deflateRawSync(text).toString("base64url");
  const lesson = packed("stop: A\nlink: #g=cave\n\nstop: B\nlink: #g=dungeon.script\ngoal: fair = yes");
  return `#lesson.z=${lesson}&answers.z=${packed("2: #g=dungeon.script&script=step()")}`;
}

const GAMES = [
  { link: custom("S...c#G"), then: [waitFor, "Out of luck"] },
  { link: custom("S.$.G"), then: [playUntil, "Level finished"] },
  { link: custom("SBBBBBB.......#G"), key: "d", then: [waitFor, "Choose a perk"] },
  { link: "#g=dungeon.bsp&mode=play", key: "d", then: [() => void clock.advance(5)] },
  wonCampaign(),
  { link: VAULT, saves: RELEASED },
  { link: VAULT, saves: RELEASED, then: [playUntil, "The vault opens"] },
  { link: "#g=planet&stars=300&mode=play", then: [playUntil, "Relic scanned"] },
  { link: HUNT, then: [() => void clock.advance(60, 100)] },
  { link: HUNT, then: [share] },
  { link: HOME, key: "b", then: [playUntil, "You have found their home"] },
  { link: "#g=planet&orbit=3&alien_presence=1&mode=play", then: [playUntil, "Enter the vault"] },
  { ...huntWith({ ore: 500 }), key: "r" },
  huntWith({ finds: relicsOfManyStars() }),
  { ...huntWith({}), link: `${huntWith({}).link}&beat=won.7visits.432s` },
  { link: "#g=dungeon.bsp&mode=play", key: "p" },
  { link: released("challenges")[0].link, then: [lowerDifficulty] },
  { link: "#g=elements&mode=play", then: [() => void clock.advance(20)] },
  { link: "#g=quests&mode=play" },
  { link: "#g=dungeon.bsp&mode=play", saves: RELEASED, then: [showParameters] },
  { link: "#g=dungeon.bsp&mode=play", then: [addDecoy, "Decoy in a game"] },
];

const PAGES = [
  { link: "", saves: RELEASED },
  { link: "#g=cave&brith=1", then: [addDecoy, "Decoy"] },
  { link: "#lesson=automata&stop=7", saves: RELEASED },
  { link: released("lessons").link, saves: RELEASED },
  { link: "#g=cave&width=24&height=24&mode=seeds&where=regions+%3E+99" },
  { link: "#g=dungeon.script&script=step()" },
  { link: handInOfCode() },
  { link: "#g=cave", then: [dropFile, { text: handInOfCode() }] },
  { link: "#g=cave", then: [dropFile, { text: handInOfCode(), andClose: true }] },
  { link: "#g=cave", then: [dropFile, { text: '"#SwG#"\n"#S.G#"' }] },
  { link: "#g=cave", size: PHONE_SIZE },
  { link: "#g=cave&fill=40", isFull: true },
];

/** Runs in the page before all else: gives it these saves, or a storage that is full. It has no clipboard. */
function prepareBrowser() {
  if (location.protocol === "about:") return;
  const { saves = {}, isFull } = JSON.parse(window.name || "{}");
  localStorage.clear();
  sessionStorage.clear();
  Object.assign(localStorage, saves);
  if (isFull)
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  Object.defineProperty(navigator, "clipboard", { value: undefined });
}

visit(
  "every button has an effect or is disabled, and every dialog is closed by one",
  async (visitor, page) => {
    await page.addInitScript(prepareBrowser);
    const crawler = await Crawler.start(visitor);
    await visitor.open();
    const declared = await page.evaluate(() => ({
      ...JSON.parse(seedscopeBoot.outline()),
      buttons: probe.declared(),
      pageDialogs: [...document.querySelectorAll("dialog")].map(({ id }) => `#${id}`),
    }));
    const links = (selector) => page.$$eval(selector, (all) => all.map(({ hash }) => ({ link: hash })));
    const generators = await links("#gallery a");
    await visitor.open("#g=dungeon.bsp&width=24&height=24");
    const tabs = await links("#views [data-mode]");

    for (const { link, saves, isFull, size, key, then } of [...GAMES, ...PAGES, ...tabs, ...generators]) {
      await crawler.crawl(async () => {
        await page.setViewportSize(size ?? DESKTOP.viewport);
        await page.evaluate(
          ([name, link]) => {
            window.name = name;
            history.replaceState(null, "", link || "#");
          },
          [JSON.stringify({ saves, isFull }), link],
        );
        await page.reload();
        await visitor.ready();
        if (key) await visitor.hold([key]);
        if (then) await page.evaluate(...then);
        await visitor.hold([]);
        await visitor.state();
      });
    }

    const dialogs = [...declared.dialogs, ...declared.pageDialogs];
    assert.deepEqual(
      {
        doNothing: crawler.with("does nothing"),
        outOfReach: crawler.with("out of reach"),
        buttonsNotSeen: declared.buttons.filter((key) => !crawler.buttons.has(key)),
        screensNotSeen: declared.screens.filter((screen) => !crawler.screens.has(screen)),
        dialogsNotSeen: dialogs.filter((dialog) => !crawler.dialogs.has(dialog)),
        dialogsNotClosed: dialogs.filter((dialog) => !crawler.closed.has(dialog)),
      },
      {
        doNothing: ["#top: Decoy in a game", "#top: Decoy"],
        outOfReach: [],
        buttonsNotSeen: [],
        screensNotSeen: [],
        dialogsNotSeen: [],
        dialogsNotClosed: [],
      },
    );
  },
);

visit("a dialog's switches and offers look as they stand", async (visitor, page) => {
  const { saves, link } = huntWith({ ore: 12, upgrades: ["lamp"] });
  await visitor.open();
  await page.evaluate((saves) => void Object.assign(localStorage, saves), saves);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visitor.open(link);
  const inDialog = (name) => page.locator("#dialog").getByRole("button", { name }).first();
  const look = async (name) => {
    await page.mouse.move(0, 0);
    await visitor.state();
    return inDialog(name).evaluate((button) => {
      const { color, backgroundColor, borderStyle } = getComputedStyle(button);
      return [color, backgroundColor, borderStyle, getComputedStyle(button, "::before").content].join();
    });
  };
  await page.getByRole("button", { name: "Log" }).click();
  const off = await look("Dots");
  await inDialog("Dots").click();
  assert.notEqual(await look("Dots"), off);
  await inDialog("Workshop").click();
  assert.equal(new Set([await look(/buy for/), await look(/short/), await look(/fitted/)]).size, 3);
});
