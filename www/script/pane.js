// Puts the editor in the place of the panel's text area for a script. That stays as the control that the module
// reads and writes, and as the editor until the real one has come.

/** @typedef {{text: string, line: number, isFault: boolean, isLocked: boolean}} Wanted */

export class ScriptPane {
  #fetchTools;
  /** @type {Wanted | undefined} */
  #wanted;
  /** @type {{host: HTMLElement, editor: import("./editor.js").Editor, text?: string, isLocked?: boolean} | undefined} */
  #shown;

  /** @param {import("./fetch.js").FetchTools} fetchTools */
  constructor(fetchTools) {
    this.#fetchTools = fetchTools;
  }

  /** @param {string} text @param {number} line The one to mark, or 0. @param {boolean} isFault @param {boolean} isLocked */
  show(text, line, isFault, isLocked) {
    this.#wanted = { text, line, isFault, isLocked };
    // If they do not come, the run of the code fails too, and says so.
    this.#fetchTools().then(
      ({ Editor }) => this.#follow(Editor),
      () => {},
    );
  }

  /** @param {typeof import("./editor.js").Editor} Editor */
  #follow(Editor) {
    const host = document.getElementById("script-editor");
    if (!host || !this.#wanted) return;
    if (this.#shown?.host !== host) {
      this.#shown?.editor.close();
      this.#shown = { host, editor: new Editor(host, (text) => this.#report(text)) };
      host.dataset.ready = "";
    }
    const shown = this.#shown;
    const { text, line, isFault, isLocked } = this.#wanted;
    if (text !== shown.text || isLocked !== shown.isLocked) shown.editor.open(text, isLocked);
    Object.assign(shown, { text, isLocked });
    shown.editor.mark(line, isFault ? "fault" : "step");
  }

  /** @param {string} text What the editor holds after a keystroke. */
  #report(text) {
    const control = /** @type {HTMLTextAreaElement | null} */ (document.querySelector("[name=script]"));
    if (!control || !this.#shown) return;
    this.#shown.text = control.value = text;
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
