// Every piece of the page is made here, from nodes and never from markup, so text stays text.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

/** The nodes of a message, with what stands between backticks as code. */
export function prose(text) {
  return text.split("`").map((part, at) => (at % 2 ? element("code", {}, part) : part));
}

/** Shows a message until the next one, or the next change. */
export function notify(text) {
  byId("notice").replaceChildren(...(text ? prose(text) : []));
}
