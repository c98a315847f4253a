// The controls, one for each row of the pipeline's table of options.
import { byId, element, prose } from "./dom.js";

const option = (value, label = value) => element("option", { value }, label);

/** Gives a select a value even if it has no such choice, so that a bad one can be seen and changed. */
function select(input, value) {
  if (![...input.options].some((it) => it.value === value)) input.append(option(value));
  input.value = value;
}

/** A field has its nodes, and reads and writes its option's text, which is undefined if it is off. */
function flagField({ name }) {
  const input = element("input", { type: "checkbox" });
  return {
    input,
    nodes: [element("label", {}, input, name)],
    read: () => (input.checked ? "" : undefined),
    write: (text) => (input.checked = text !== undefined),
  };
}

function listField({ name, words }) {
  const boxes = words.map((value) => element("input", { type: "checkbox", value }));
  const labels = boxes.map((box) => element("label", {}, box, box.value));
  return {
    nodes: [element("legend", {}, name), ...labels],
    read: () => boxes.filter((box) => box.checked).map((box) => box.value).join() || undefined,
    write: (text) => boxes.forEach((box) => (box.checked = Boolean(text?.split(",").includes(box.value)))),
    /** Shows only these words, and those that are ticked or have the focus. */
    offer(offered) {
      for (const box of boxes) {
        box.parentNode.hidden = !offered.includes(box.value) && !box.checked && box !== document.activeElement;
      }
    },
  };
}

function valueField({ name, kind, words, meanings, example, bare, default: usual }) {
  const isSelect = kind === "choice" || name === "sprite";
  const explained = words.map((value, at) => element("option", { value, title: meanings[at] }, value));
  const choices = explained.filter(({ value }) => value !== usual);
  const input = isSelect
    ? element("select", {}, option("", usual ?? (name === "sprite" ? "all" : "not set")), ...choices)
    : element("input", { type: "text", placeholder: `e.g. ${example}`, spellcheck: false, autocapitalize: "off" });
  if (kind === "number") input.inputMode = "numeric";
  return {
    input,
    nodes: [element("label", { htmlFor: `option-${name}` }, name), input],
    read: () => input.value.trim() || undefined,
    // Released links have `compress` as a flag, whose text is empty.
    write(given) {
      const text = (given === "" ? bare : given) ?? "";
      if (isSelect) select(input, text === usual ? "" : text);
      else input.value = text;
    },
  };
}

/** The meaning of each choice, unless they are too many to read. Those show theirs on hover. */
function values({ kind, words, meanings }) {
  if (kind !== "choice" || words.length > 3) return [];
  return words.map((word, at) => element("div", {}, ...prose(`\`${word}\`: ${meanings[at]}`)));
}

function field(control) {
  const made = ({ flag: flagField, list: listField }[control.kind] ?? valueField)(control);
  const help = element("small", { id: `help-${control.name}` }, ...prose(control.help), ...values(control));
  const tag = control.kind === "list" ? "fieldset" : "div";
  const node = element(tag, { className: "field", title: control.help }, ...made.nodes, help);
  const input = made.input ?? node;
  input.id = `option-${control.name}`;
  input.setAttribute("aria-describedby", help.id);
  return { ...control, ...made, input, node };
}

export class Options {
  #fields;
  #groups = new Map();

  constructor(controls, onChange) {
    this.#fields = new Map(controls.map((control) => [control.name, field(control)]));
    for (const { task, node } of this.#fields.values()) {
      if (!this.#groups.has(task)) {
        const fields = element("div", { className: "fields" });
        this.#groups.set(task, fields);
        byId("controls").append(element("div", { className: "task" }, element("h3", {}, task), fields));
      }
      this.#groups.get(task).append(node);
      node.addEventListener("input", onChange);
    }
  }

  /** The text of each option that is on, by its name. */
  get values() {
    const entries = [...this.#fields.values()].map(({ name, read }) => [name, read()]);
    return Object.fromEntries(entries.filter(([, text]) => text !== undefined));
  }

  load({ options, isImage }) {
    for (const { name, write, isForImages } of this.#fields.values()) {
      write(isForImages && !isImage ? undefined : options[name]);
    }
  }

  /** Offers the source's sprites and the options that apply, and marks those that problems point at. */
  show({ names = [], applying, problems }) {
    const { input } = this.#fields.get("sprite");
    const { value } = input;
    const offered = [...input.options].slice(1).map((it) => it.value);
    if (names.length > 0 && names.join() !== offered.join()) {
      input.replaceChildren(input.options[0], ...names.map((name) => option(name)));
      select(input, value);
    }
    // A warning is allowed by the last part of its code.
    const warnings = problems.filter((it) => it.severity === "warning");
    this.#fields.get("allow").offer(warnings.map((it) => it.code.split(".").at(-1)));
    for (const { name, input, node } of this.#fields.values()) {
      const isBlamed = problems.some((it) => it.option === name && it.severity === "error");
      input.setAttribute("aria-invalid", isBlamed);
      if (applying) node.hidden = !applying.includes(name) && !node.contains(document.activeElement);
    }
  }

  focus(name) {
    this.#fields.get(name)?.input.focus();
  }
}
