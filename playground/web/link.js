// A work in a link's fragment: a line of JSON and then the source, deflated, in URL-safe Base64.

const PREFIX = "#v1.";
/** Chat and mail programs cut off much longer links. */
const MOST_CHARACTERS = 16_000;
/** Bounds what a short link can unpack to. */
const MOST_BYTES = 1 << 20;
const NEWLINE = 10;

async function pass(parts, transform) {
  const reader = new Blob(parts).stream().pipeThrough(transform).getReader();
  const chunks = [];
  for (let length = 0; length <= MOST_BYTES; length += chunks.at(-1).length) {
    const { done, value } = await reader.read();
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
  }
  await reader.cancel();
  throw new RangeError("too large for a link");
}

/** Gives nothing if the work is too large. */
export async function toFragment({ bytes, ...rest }) {
  const parts = [`${JSON.stringify(rest)}\n`, bytes];
  if (new Blob(parts).size > MOST_BYTES / 2) return undefined;
  const packed = await pass(parts, new CompressionStream("deflate"));
  if ((packed.length * 4) / 3 > MOST_CHARACTERS) return undefined;
  const base64 = btoa(String.fromCharCode(...packed));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the fragment is not one of ours, or is damaged. */
export async function fromFragment(fragment) {
  if (!fragment.startsWith(PREFIX)) throw new SyntaxError("not a playground link");
  const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
  const packed = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const whole = await pass([packed], new DecompressionStream("deflate"));
  const end = whole.indexOf(NEWLINE);
  const { name, isImage, options } = JSON.parse(new TextDecoder().decode(whole.subarray(0, end)));
  if (![name, ...Object.values(options)].every((text) => typeof text === "string")) {
    throw new TypeError("names and options are text");
  }
  return { name, isImage: isImage === true, options, bytes: whole.slice(end + 1) };
}
