// The list of problems and the table of sizes.
import { byId, element, prose } from "./dom.js";

const FIX_KEY = /Mac|iP/.test(navigator.platform) ? "Cmd+." : "Ctrl+.";

const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function showProblems({ problems, omitted = 0 }, { editor, options }) {
  const button = (label, onclick, className = "") => element("button", { onclick, className }, label);
  const items = problems.map((problem) => {
    const { severity, code, message, hint, line, option, fix } = problem;
    const title = element("b", {}, `${severity}: `);
    const advice = hint && element("small", {}, ...prose(hint), ` [${code}]`);
    return element(
      "li",
      { className: severity },
      element("div", {}, title, ...prose(message), advice),
      line && button(`Line ${line}`, () => editor.goTo(problem)),
      option && button(option, () => options.focus(option)),
      fix && button(`Fix (${FIX_KEY})`, () => editor.fix(problem), "primary"),
    );
  });
  if (omitted > 0) items.push(element("li", {}, `and ${omitted} more`));
  byId("problems").replaceChildren(...items);
  const count = problems.length + omitted;
  byId("state").textContent = count === 0 ? "No problems" : counted(count, "problem");
}

export function showSizes(sizes, { compress = "plain" }) {
  for (const [id, title] of [["plain", "Plain"], ["fast", "Compressed, fast"], ["small", "Compressed, small"]]) {
    fillRow(byId(id), title, sizes[id]);
    byId(id).classList.toggle("chosen", id === compress);
  }
}

function fillRow(row, title, { data, mask, table, reason }) {
  const cell = (size) => element("td", {}, size ? size.toLocaleString("en") : "–");
  const cells = reason
    ? [element("td", { colSpan: 4, title: reason.replaceAll("`", "") }, "Not possible")]
    : [data, mask, table, data + mask + table].map(cell);
  row.replaceChildren(element("th", { scope: "row" }, title), ...cells);
}
