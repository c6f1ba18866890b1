// The Code tab: a file of the core's Rust, with the line that reported the step on show marked.
import { element } from "./loader/curtain.js";

/** All files begin with this, so the menu leaves it out. */
const CORE = /^crates\/core\/src\/(generators\/)?/;
/** How far down the pane a marked line stands. The work that it reports comes before it. */
const MARK_HEIGHT = 0.7;
/** The file that the steps of a student's own generator name. */
const SCRIPT = "script";

/** @param {SourceCode} source @param {string} file @returns {HTMLElement[]} */
function drawLines({ files, kinds }, file) {
  const { text, spans } = files[file];
  const lines = text.split("\n").map((line) => {
    const item = document.createElement("li");
    // A long line wraps, and goes on under its own beginning.
    item.style.setProperty("--indent", String(line.length - line.trimStart().length));
    return item;
  });
  let line = 0;
  let at = 0;
  /** @param {number} length @param {string} [kind] */
  function add(length, kind) {
    for (const [index, part] of text
      .slice(at, (at += length))
      .split("\n")
      .entries()) {
      if (index > 0) line++;
      const span =
        kind && Object.assign(document.createElement("span"), { className: kind, textContent: part });
      lines[line].append(span || part);
    }
  }
  for (let index = 0; index < spans.length; index += 3) {
    const [gap, length, kind] = spans.slice(index, index + 3);
    add(gap);
    add(length, kinds[kind]);
  }
  add(text.length - at);
  return lines;
}

export class CodePane {
  #address;
  /** @type {SourceCode | undefined} */
  #source;
  #isFetching = false;
  /** The file is empty for a finished world. */
  #wanted = { generator: "", file: "", line: 0 };
  /** @type {string | undefined} */
  #script;
  #drawnFile = "";
  #menu = /** @type {HTMLSelectElement} */ (element("code-file"));
  #list = element("code");

  /** @param {string} address Where the source is. It is fetched when it is first wanted. */
  constructor(address) {
    this.#address = address;
    this.#menu.addEventListener("change", () => this.#open(this.#menu.value));
    addEventListener("online", () => this.#wanted.generator && this.#fetch());
    // The pane has no size while a phone's panel is shut.
    new ResizeObserver(() => this.#drawnFile && this.#open(this.#drawnFile)).observe(this.#list);
  }

  /** @param {string} generator @param {string} file @param {number} line @param {string} [script] */
  show(generator, file, line, script) {
    if (script !== this.#script) this.#drawnFile = "";
    this.#script = script;
    this.#wanted = { generator, file, line };
    if (this.#source) this.#followTimeline(this.#source);
    else this.#fetch();
  }

  async #fetch() {
    if (this.#source || this.#isFetching) return;
    this.#isFetching = true;
    const status = element("code-status");
    status.textContent = "Fetching the code…";
    try {
      const response = await fetch(this.#address);
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      this.#source = await response.json();
      status.textContent = "";
    } catch {
      status.textContent =
        "The code could not be fetched. Check your connection and open this tab again, or reload the page.";
    }
    this.#isFetching = false;
    if (this.#source) this.#followTimeline(this.#source);
  }

  /** Opens the file of the step, and offers the generator's own file and the blocks that the two use. @param {SourceCode} source */
  #followTimeline(source) {
    const top = source.generators[this.#wanted.generator].file;
    source.files[SCRIPT] = { text: this.#script ?? "", spans: [], blocks: [] };
    const own = this.#wanted.file in source.files ? this.#wanted.file : top;
    const files = new Set([own, top, ...source.files[own].blocks, ...source.files[top].blocks]);
    this.#menu.replaceChildren(...[...files].map((file) => new Option(file.replace(CORE, ""), file)));
    this.#menu.hidden = false;
    this.#open(own);
  }

  /** @param {string} file */
  #open(file) {
    if (!this.#source) return;
    const list = this.#list;
    const isNew = file !== this.#drawnFile;
    if (isNew) {
      list.replaceChildren(...drawLines(this.#source, file));
      list.scrollTop = 0;
      this.#drawnFile = file;
    }
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const top = this.#source.generators[this.#wanted.generator];
    if (file === this.#wanted.file) {
      list.children[this.#wanted.line - 1]?.setAttribute("aria-current", "step");
      this.#scrollTo(this.#wanted.line, MARK_HEIGHT);
    } else if (file === top.file) {
      this.#scrollTo(top.line, 0);
    }
  }

  /** @param {number} number @param {number} height From 0 at the top of the pane to 1. */
  #scrollTo(number, height) {
    const list = this.#list;
    const line = /** @type {HTMLElement | undefined} */ (list.children[number - 1]);
    if (!line) return;
    // A mark that moves within the view leaves the text at rest.
    const below = line.offsetTop - list.scrollTop;
    const isWellInView = below > list.clientHeight / 4 && below + 3 * line.offsetHeight < list.clientHeight;
    if (height === 0 || !isWellInView) list.scrollTop = line.offsetTop - height * list.clientHeight;
  }
}
