// Joins the parts of the page. A work is `{ name, isImage, bytes, options }`.
import { byId, element, notify } from "./dom.js";
import { Editor } from "./editor.js";
import { Engine } from "./engine.js";
import { EXAMPLES } from "./examples.js";
import * as files from "./files.js";
import { setUpHelp } from "./help.js";
import { fromFragment, toFragment } from "./link.js";
import { Options } from "./options.js";
import { showProblems, showSizes } from "./report.js";
import { Stage } from "./stage.js";
import { keep, recall } from "./store.js";

const TYPING_MILLISECONDS = 100;
const [FIRST_EXAMPLE] = EXAMPLES.values();

const previews = new Engine();
// Downloads have a worker of their own, so that typing does not cancel them.
const downloads = new Engine();
const { controls, imageExtensions, failure } = await previews.ask({ ask: "controls" });
if (failure) {
  byId("state").textContent = "The WebAssembly could not be loaded";
  throw new Error(failure);
}
const editor = new Editor(byId("editor"), edited);
const options = new Options(controls, edited);
const stage = new Stage();

let source;
/** The text that an image has taken the place of. */
let lastText = (await recall("text")) ?? FIRST_EXAMPLE;
/** A link or an example does not replace the kept work until it is edited. */
let isOwn = false;
let pendingPreview;

function work() {
  const bytes = source.isImage ? source.bytes : new TextEncoder().encode(editor.text);
  return { name: source.name, isImage: source.isImage, bytes, options: options.values };
}

function ask(engine, question) {
  const { bytes, ...rest } = work();
  return engine.ask({ ask: question, ...rest }, bytes);
}

function load(next, isKept = true) {
  if (source && !source.isImage) {
    lastText = work();
    if (isOwn) keep("text", lastText);
  }
  source = next;
  byId("name").textContent = next.name;
  byId("editor").hidden = next.isImage;
  byId("image").hidden = !next.isImage;
  if (!next.isImage) editor.text = files.decodeText(next.bytes);
  options.load(next);
  stage.show({ clips: [] });
  isOwn = isKept;
  changed();
}

function edited() {
  isOwn = true;
  changed();
}

function changed() {
  notify("");
  // A link in the address bar would no longer be of this work.
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  byId("state").textContent = "Working…";
  byId("copy").disabled = true;
  clearTimeout(pendingPreview);
  const turn = setTimeout(async () => {
    const [reply] = await Promise.all([ask(previews, "preview"), isOwn && keep("last", work())]);
    if (reply && turn === pendingPreview) show(reply);
  }, TYPING_MILLISECONDS);
  pendingPreview = turn;
}

function show(reply) {
  reply.problems ??= [{ severity: "error", message: reply.failure }];
  const { result } = reply;
  editor.mark(reply.problems);
  options.show(reply);
  showProblems(reply, { editor, options });
  // After an error the last picture stays, dimmed.
  document.body.classList.toggle("stale", !result);
  document.querySelectorAll(".needs-result").forEach((button) => (button.disabled = !result));
  if (!result) return;
  showSizes(result, options.values);
  byId("call").textContent = result.call;
  stage.show(result, reply.bytes);
}

async function copy(text, { done, otherwise }) {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    notify(otherwise);
  }
}

function copyRust() {
  const needsFile = `It reads ${source.name}: use “Save its file”, and put that beside your code.`;
  return copy(byId("call").textContent, {
    done: `Rust copied. ${needsFile}`,
    otherwise: `Select the Rust and copy it by hand. ${needsFile}`,
  });
}

/** The file that the Rust reads. An example or a link is on nobody's disk. */
function saveSource() {
  const { name, bytes } = work();
  files.save(name, bytes);
  notify(`Saved ${name}. Put it beside your code.`);
}

async function share() {
  const fragment = await toFragment(work());
  if (!fragment) {
    const what = source.isImage ? "image" : "source";
    return notify(`This ${what} is too large for a link. Send the file and the Rust line instead.`);
  }
  history.replaceState(null, "", fragment);
  await copy(location.href, { done: "Link copied.", otherwise: "The link is in the address bar." });
}

/** Gives the file, or says why there is none. */
async function make(kind) {
  notify("Making the file…");
  const reply = await ask(downloads, kind);
  if (!reply?.failure) return reply;
  notify(`The file cannot be made: ${reply.failure}.`);
  return undefined;
}

async function download(kind) {
  const file = await make(kind);
  if (!file) return;
  files.save(file.name, file.bytes);
  notify([`Saved ${file.name}.`, ...file.notes.map((note) => `Note: ${note}.`)].join(" "));
}

async function editAsText() {
  const image = source;
  const file = await make("pix");
  if (!file || source !== image) return;
  const kept = Object.entries(options.values).filter(([name]) => !file.applied.includes(name));
  load({ name: file.name, isImage: false, bytes: new Uint8Array(file.bytes), options: Object.fromEntries(kept) });
}

async function openFile([file, ...others]) {
  try {
    // The display stays the same from one file to the next, but a name is of one file.
    const ofOneFile = { sprite: undefined, layers: undefined, palette: undefined };
    load({ ...(await files.read(file)), options: { ...options.values, ...ofOneFile } });
    if (others.length > 0) notify(`Opened only ${file.name}, as the playground takes one file at a time.`);
  } catch (error) {
    notify(`Cannot open ${file.name}: ${error.message}.`);
  }
}

async function openExample(example) {
  if (typeof example.bytes !== "string") return load(example, false);
  byId("state").textContent = "Loading…";
  const response = await fetch(example.bytes).catch(() => undefined);
  if (response?.ok) return load({ ...example, bytes: new Uint8Array(await response.arrayBuffer()) }, false);
  changed();
  notify("The example could not be loaded; check the connection.");
}

async function openLink() {
  const fragment = location.hash;
  try {
    load(fragment ? await fromFragment(fragment) : ((await recall("last")) ?? FIRST_EXAMPLE), false);
    if (fragment) history.replaceState(null, "", fragment);
  } catch {
    if (!source) load(FIRST_EXAMPLE, false);
    notify("This link is damaged or cut short, so it was not opened.");
  }
}

const menu = byId("examples");
menu.append(...[...EXAMPLES.keys()].map((title) => element("option", {}, title)));
menu.addEventListener("change", () => menu.value && openExample(EXAMPLES.get(menu.value)));
byId("reset").addEventListener("click", () => {
  options.load({ options: {} });
  edited();
});
byId("share").addEventListener("click", share);
byId("convert").addEventListener("click", editAsText);
byId("back").addEventListener("click", () => load(lastText));
byId("dismiss").addEventListener("click", () => notify(""));
byId("copy").addEventListener("click", copyRust);
byId("save").addEventListener("click", saveSource);
for (const button of document.querySelectorAll("[data-download]")) {
  button.addEventListener("click", () => download(button.dataset.download));
}
files.onFile(["pix", ...imageExtensions], openFile);
addEventListener("hashchange", () => location.hash && openLink());
setUpHelp();
await openLink();
