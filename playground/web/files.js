// Files on their way in and out.
import { byId, element } from "./dom.js";

const MOST_IMAGE_MEGABYTES = 64;
const MOST_TEXT_MEGABYTES = 4;

/** Calls `open` with each file that is dropped on the page or chosen with the button. */
export function onFile(extensions, open) {
  const input = byId("file");
  input.accept = extensions.map((extension) => `.${extension}`).join();
  byId("open").addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    if (input.files.length > 0) open([...input.files]);
    input.value = "";
  });
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") open([...event.dataTransfer.files]);
    });
  }
}

/** Throws an error for the user if the file cannot be taken. */
export async function read(file) {
  if (/\.(dust|pikchr|pic|picjs)$/i.test(file.name)) {
    throw new Error("the playground reads sprites and images; use the command for other languages");
  }
  if (/\.(ttf|otf|ttc|otc|woff2?|bdf|pcf)$/i.test(file.name)) {
    throw new Error("the playground reads no fonts, as their reader is too large to download; use `pixel-dsl show`");
  }
  const isImage = !/\.(pix|txt)$/i.test(file.name);
  const most = isImage ? MOST_IMAGE_MEGABYTES : MOST_TEXT_MEGABYTES;
  if (file.size > most << 20) throw new Error(`it is over ${most} MB; use the command for it`);
  return { name: file.name, isImage, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** UTF-8, or UTF-16 with a byte-order mark, as the language allows. */
export function decodeText(bytes) {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  return new TextDecoder(encoding).decode(bytes);
}

export function save(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
