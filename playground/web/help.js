// The language in short: the text that `pixel-dsl grammar` prints.
import grammar from "../../pixel-dsl-cli/src/grammar.md";
import { byId, element, prose } from "./dom.js";

function block(text) {
  if (text.startsWith("    ")) return element("pre", {}, text.replaceAll(/^ {4}/gm, ""));
  if (!text.startsWith("- ")) return element("p", {}, ...prose(text));
  return element("ul", {}, ...text.split("\n").map((line) => element("li", {}, ...prose(line.slice(2)))));
}

export function setUpHelp() {
  // The page has a title of its own, and no use for the command.
  const text = grammar.replace(/^# .*\n/, "").replace(/^`pixel-dsl .*\n/m, "");
  const blocks = text.split(/^```.*\n/m).flatMap((part, at) => {
    return at % 2 ? [element("pre", {}, part)] : part.replace(/^\n+|\n+$/g, "").split("\n\n").map(block);
  });
  byId("help-text").append(...blocks);
  byId("help-open").addEventListener("click", () => byId("help").showModal());
  byId("help-close").addEventListener("click", () => byId("help").close());
}
