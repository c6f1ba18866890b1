// The editor for a student's generator, on CodeMirror.
//
// It lies in a shadow root. There CodeMirror adopts its style sheet, which the page's security policy allows,
// where in the document it would add a <style>, which that forbids.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { HighlightStyle, bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorState, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The same as the Code tab's, in code.css. */
const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: "var(--comment)" },
  { tag: [tags.keyword, tags.self], color: "var(--keyword)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: [tags.number, tags.bool], color: "var(--number)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--call)" },
]);

const LOOK = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": {
    fontFamily: "inherit",
    scrollbarColor: "var(--track) transparent",
    scrollbarWidth: "thin",
  },
  "& .cm-content": { caretColor: "var(--text)" },
  "& .cm-gutters": { background: "none", borderColor: "var(--line)", color: "var(--muted)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--track)" },
  ".step": {
    background: "color-mix(in srgb, var(--accent) 13%, transparent)",
    boxShadow: "inset 0 0 0 1px var(--accent)",
  },
  ".fault": {
    background: "color-mix(in srgb, var(--bad) 13%, transparent)",
    textDecoration: "underline wavy var(--bad)",
  },
});

/** @type {import("@codemirror/state").StateEffectType<import("@codemirror/view").DecorationSet>} */
const setMark = StateEffect.define();

/** The one line that is marked. It moves with the text until the next mark comes. */
const MARK = StateField.define({
  create: () => Decoration.none,
  update: (mark, change) =>
    change.effects.find((effect) => effect.is(setMark))?.value ?? mark.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** A dropped file is the page's to open. In the editor it would pass for typing. @param {DragEvent} event */
const isOfFiles = (event) => Boolean(event.dataTransfer?.files.length);

/**
 * Left to itself, Chromium gives such text the colour of what it replaces, by a style that the policy forbids.
 * @param {InputEvent} event @param {EditorView} view
 */
function typeOverSelection({ inputType, data }, view) {
  const { state } = view;
  if (inputType !== "insertText" || !data || state.selection.main.empty || state.readOnly) return false;
  view.dispatch(state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

export class Editor {
  #view;
  #onTyping;

  /** @param {HTMLElement} host @param {(text: string) => void} onTyping */
  constructor(host, onTyping) {
    const root = host.attachShadow({ mode: "open" });
    this.#view = new EditorView({ root, parent: root });
    this.#onTyping = onTyping;
  }

  /** Undo starts afresh too, or it could bring a stranger's code back as if it had been typed. @param {string} text @param {boolean} isLocked */
  open(text, isLocked) {
    const extensions = [
      javascriptLanguage,
      syntaxHighlighting(COLOURS),
      bracketMatching(),
      indentOnInput(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
      lineNumbers(),
      LOOK,
      MARK,
      EditorState.readOnly.of(isLocked),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        "aria-label": "Your generator, in JavaScript. Escape and then Tab leaves it.",
        tabindex: "0",
      }),
      EditorView.domEventHandlers({ drop: isOfFiles, beforeinput: typeOverSelection }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) this.#onTyping(update.state.doc.toString());
      }),
    ];
    // After an undo the same code is still at hand, but another program begins at its top.
    const isAnother = !text.startsWith(this.#view.state.doc.line(1).text);
    this.#view.setState(EditorState.create({ doc: text, extensions }));
    if (isAnother) this.#view.scrollDOM.scrollTop = 0;
  }

  /** @param {number} number From 1; 0 is no line. @param {"step" | "fault"} kind */
  mark(number, kind) {
    const view = this.#view;
    const { doc } = view.state;
    if (number === 0) return view.dispatch({ effects: setMark.of(Decoration.none) });
    const start = doc.line(Math.min(number, doc.lines)).from;
    view.dispatch({ effects: setMark.of(RangeSet.of(Decoration.line({ class: kind }).range(start))) });
    // The text does not move under whoever is typing.
    if (!view.hasFocus) this.#reveal(start);
  }

  /** CodeMirror's own way would scroll the panel too, and take a slider from under the hand. @param {number} position */
  #reveal(position) {
    const pane = this.#view.scrollDOM;
    const { top, bottom } = this.#view.lineBlockAt(position);
    if (top < pane.scrollTop || bottom > pane.scrollTop + pane.clientHeight)
      pane.scrollTop = top - pane.clientHeight / 2;
  }

  close() {
    this.#view.destroy();
  }
}
