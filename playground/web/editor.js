// The text editor: highlighting, underlined problems and their fixes.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Decoration, EditorView, MatchDecorator, ViewPlugin, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const language = StreamLanguage.define({
  languageData: { commentTokens: { line: "//" } },
  startState: () => ({ expectsName: false }),
  token(stream, state) {
    if (stream.eatSpace()) return null;
    if (stream.match(/^\/\/.*/)) return "comment";
    const { expectsName } = state;
    state.expectsName = Boolean(stream.match(/^(palette\b=?|sprite\b)/));
    if (state.expectsName || stream.match(/^(fill|pixel|rect|line|circle|flip)\b/)) return "keyword";
    if (stream.match(/^(#\w*|\d+(x\d+)?)/)) return "number";
    if (stream.match(/^\w+/)) return expectsName ? "typeName" : null;
    stream.next();
    return "punctuation";
  },
});

const colors = HighlightStyle.define([
  { tag: tags.comment, color: "var(--quiet)", fontStyle: "italic" },
  { tag: tags.punctuation, color: "var(--quiet)" },
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: tags.number, color: "var(--number)" },
  { tag: tags.typeName, color: "var(--name)", fontWeight: "600" },
]);

const hexColors = new MatchDecorator({
  regexp: /#([\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})\b/gi,
  decoration: ([hex]) => Decoration.mark({ class: "swatch", attributes: { style: `--color:${hex}` } }),
});

const swatches = ViewPlugin.define(
  (view) => ({
    marks: hexColors.createDeco(view),
    update(update) {
      this.marks = hexColors.updateDeco(update, this.marks);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);

/** Chromium takes seconds to type over a selection of many highlighted words, so this does it. */
function typeOverSelection({ inputType, data }, view) {
  if (inputType !== "insertText" || !data || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

export class Editor {
  #view;
  /** Those of the present text. An edit empties this, as it moves their places. */
  #problems = [];

  constructor(parent, onChange) {
    const fixKey = { key: "Mod-.", run: () => this.#fixNearest() };
    this.#view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        language,
        syntaxHighlighting(colors),
        swatches,
        keymap.of([fixKey, ...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": "Pixel-DSL source" }),
        EditorView.domEventHandlers({
          beforeinput: typeOverSelection,
          // The page opens dropped files itself.
          drop: (event) => event.dataTransfer.files.length > 0,
        }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          this.#problems = [];
          onChange();
        }),
      ],
    });
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  set text(insert) {
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  mark(problems) {
    this.#problems = problems.filter((problem) => problem.range);
    const marks = this.#problems.map((problem) => ({
      ...problem.range,
      severity: problem.severity,
      message: `${problem.message}\n${problem.hint}`,
      actions: problem.fix ? [{ name: "Fix", apply: () => this.fix(problem) }] : [],
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  goTo(problem) {
    if (!this.#problems.includes(problem)) return;
    const { from, to } = problem.range;
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }

  fix(problem) {
    if (!this.#problems.includes(problem)) return;
    this.#view.dispatch({
      changes: problem.fix,
      selection: { anchor: problem.fix.from + problem.fix.insert.length },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
    this.#view.focus();
  }

  #fixNearest() {
    const distance = ({ range }) => Math.abs(range.from - this.#view.state.selection.main.head);
    const fixable = this.#problems.filter((problem) => problem.fix);
    this.fix(fixable.sort((a, b) => distance(a) - distance(b))[0]);
    return true;
  }
}
