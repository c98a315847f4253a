// The built page in Chromium. It needs dist/ and target/debug/pixel-dsl.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, parse } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { fromFragment, toFragment } from "../web/link.js";
import { choose, command, download, drop, inRepository, pixels, replaceText, saved, settled, share, start } from "./browser.js";

const { visit, stop } = await start();
after(stop);

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const FLAG = "sprite flag 2x1 { #f00 #00f }";
const MARKUP = '<img src=x onerror="alert(1)"><marquee>';

const editorText = (page) => page.locator(".cm-line").allTextContents().then((lines) => lines.join("\n"));

test("all that is loaded at first is at most 600 KB gzipped", (t) => {
  const dist = inRepository("playground/dist");
  const names = readdirSync(dist).filter((name) => name !== "with-svg.wasm" && !name.endsWith(".jpg"));
  const size = names.reduce((sum, name) => sum + gzipSync(readFileSync(`${dist}/${name}`)).length, 0);
  t.diagnostic(`${size} bytes`);
  assert.ok(size <= 600_000, `${size} bytes`);
});

test("the first example plays, and no example has a problem", () => visit(async (page) => {
  const first = await page.locator("canvas").first().evaluate((canvas) => canvas.toDataURL());
  await page.waitForFunction((first) => document.querySelector("canvas").toDataURL() !== first, first);
  for (const title of (await page.locator("#examples option").allTextContents()).slice(1)) {
    await page.selectOption("#examples", title);
    await settled(page);
    assert.equal(await page.textContent("#state"), "No problems", title);
  }
}));

test("a typed mistake is underlined, and fixed by button or by key", () => visit(async (page) => {
  const fixes = [() => page.getByRole("button", { name: "Fix" }).click(), () => page.keyboard.press("ControlOrMeta+.")];
  for (const fix of fixes) {
    // The comment's length differs in bytes, characters and UTF-16.
    await replaceText(page, "// é😀\n");
    await page.keyboard.type("sprite dot 1x1 { fil #f00 }");
    await settled(page);
    assert.equal(await page.textContent(".cm-lintRange-error"), "fil");
    assert.match(await page.textContent("#problems"), /error: .*fill.*Line 2/);
    assert.ok(await page.isDisabled("[data-download=bin]"));
    await fix();
    await settled(page);
    assert.equal(await editorText(page), "// é😀\nsprite dot 1x1 { fill #f00 }");
    assert.deepEqual(await pixels(page), RED);
  }
}));

test("the format decides the picture, the sizes and the Rust", () => visit(async (page) => {
  const sizes = (row) => page.locator(`#${row} td`).allTextContents();
  await replaceText(page, "sprite s 3x1 { #eee #111 . }");
  await choose(page, { format: "mono" });
  assert.deepEqual(await pixels(page), [255, 255, 255, 255, 0, 0, 0, 255, 0, 0, 0, 0]);
  assert.deepEqual(await sizes("plain"), ["1", "1", "–", "2"]);
  await choose(page, { format: "indexed", scale: "+8", compress: "small" });
  // 24x8 pixels of two bits, and three colours of four bytes.
  assert.deepEqual(await sizes("plain"), ["48", "–", "12", "60"]);
  assert.equal((await sizes("small"))[0], String((await download(page, "bin")).length));
  await choose(page, { compress: "fast" });
  assert.equal((await sizes("fast"))[0], String((await download(page, "bin")).length));
  await page.click("#copy");
  await page.getByText("Rust copied.").waitFor();
  assert.deepEqual((await page.evaluate(() => navigator.clipboard.readText())).split("\n"), [
    '// In Cargo.toml: features = ["compress"]',
    '// Save "art.pix" beside this file.',
    "use pixel_dsl::{Compressed, format::Indexed, include_pix, stream::Fast};",
    'const S: Compressed<Indexed, 24, Fast> = include_pix!("art.pix", format = indexed, scale = 8, compress = fast);',
  ]);
}));

test("the copied Rust names its file, which the page saves", () => visit(async (page) => {
  async function check(name, bytes) {
    await settled(page);
    await page.click("#copy");
    await page.getByText(`Rust copied. It reads ${name}: use “Save its file”`).waitFor();
    const rust = await page.evaluate(() => navigator.clipboard.readText());
    assert.ok(rust.includes(`// Save "${name}" beside this file.\n`), rust);
    assert.equal(rust.match(/include_pix!\(.*?"(.*?)"/)[1], name);
    assert.deepEqual(await saved(page, "#save"), { name, bytes });
  }
  await check("art.pix", readFileSync(inRepository("examples/game/art.pix")));
  await replaceText(page, FLAG);
  await check("art.pix", Buffer.from(FLAG));
  await page.selectOption("#examples", "A photograph for e-paper");
  await check("lake.jpg", readFileSync(inRepository("examples/displays/art/lake.jpg")));
}));

test("a bad option is marked, with the pipeline's reason", () => visit(async (page) => {
  await choose(page, { compress: "small", format: "ssd1306" });
  assert.match(await page.textContent("#problems"), /compress needs a format that is stored row by row/);
  await choose(page, { scale: "big" });
  assert.match(await page.textContent("#problems"), /scale takes a whole number from 1 up/);
  assert.equal(await page.getAttribute("#option-scale", "aria-invalid"), "true");
}));

const DOWNLOADS = [
  {
    path: "examples/art/things.pix",
    options: { sprite: "night", format: "rgb565", scale: "2", compress: "small", progmem: true },
    flags: "--sprite night --format rgb565 --scale 2",
    more: { png: "", bin: "--compress", h: "--compress --progmem" },
  },
  {
    path: "docs/img/game.png",
    options: { format: "gray2", dither: "floyd_steinberg", rotate: "90" },
    flags: "--format gray2 --dither --rotate 90",
    more: { png: "", bin: "", h: "", pix: "" },
  },
  {
    path: "examples/displays/art/lake.jpg",
    options: { format: "rgb888", width: "50", height: "50", fit: "cover", crop: "10, 10, 150, 100" },
    flags: "--format rgb888 --width 50 --height 50 --fit cover --crop 10,10,150,100",
    more: { png: "", bin: "" },
  },
  {
    path: "examples/displays/art/icons/rain.svg",
    options: { format: "bgra8888", height: "40" },
    flags: "--format bgra8888 --height 40",
    more: { png: "", bin: "" },
  },
  {
    path: "examples/art/hero.aseprite",
    options: { format: "indexed", flip: "h" },
    flags: "--format indexed --flip h",
    more: { png: "", bin: "--all", h: "--all", pix: "" },
  },
  {
    path: "examples/game/art.pix",
    options: { format: "rgb888", atlas: true, padding: "1" },
    flags: "--format rgb888 --atlas --padding 1",
    more: { png: "", bin: "", h: "" },
  },
];

for (const { path, options, flags, more } of DOWNLOADS) {
  test(`downloads of a dropped ${path} equal the command's files`, () => visit(async (page) => {
    const name = basename(path);
    const bytes = readFileSync(inRepository(path));
    await replaceText(page, FLAG);
    await drop(page, name, bytes);
    await choose(page, options);
    for (const [kind, extra] of Object.entries(more)) {
      const verb = kind === "pix" ? "import" : "build";
      const expected = command({ verb, name, bytes, output: `${parse(name).name}.${kind}`, flags: `${flags} ${extra}` });
      assert.deepEqual(await download(page, kind), expected, kind);
    }
    if (name.endsWith(".pix")) assert.deepEqual(await download(page, "pix"), bytes);
  }));
}

test("an image becomes text with the same pixels, and a link holds it too", async () => {
  const { fragment, seen } = await visit(async (page) => {
    await drop(page, "heart.png", readFileSync(inRepository("docs/img/heart.png")));
    await choose(page, { rotate: "90" });
    const shared = { fragment: await share(page), seen: await pixels(page) };
    await page.click("#convert");
    await page.locator("#name", { hasText: "heart.pix" }).waitFor();
    await settled(page);
    assert.deepEqual(await pixels(page), shared.seen);
    return shared;
  });
  assert.deepEqual(await visit(pixels, { fragment }), seen);
});

test("a link brings back source and options, and markup stays text", async () => {
  const name = `${MARKUP}$.pix`;
  const source = `// ${MARKUP}\n${FLAG}`;
  const fragment = await visit(async (page) => {
    await drop(page, name, Buffer.from(source));
    await choose(page, { flip: "h", name: MARKUP });
    return share(page);
  });
  await visit(async (page) => {
    assert.equal(await editorText(page), source);
    assert.equal(await page.textContent("#name"), name);
    assert.equal(await page.inputValue("#option-name"), MARKUP);
    assert.deepEqual(await pixels(page), [...BLUE, ...RED]);
    assert.ok((await page.textContent("#call")).includes(String.raw`("<img src=x onerror=\"alert(1)\"><marquee>$$.pix"`));
    await choose(page, { palette: "<marquee>" });
    assert.match(await page.textContent("#problems"), /<marquee>/);
    assert.equal(await page.locator("img[src=x], marquee").count(), 0);
  }, { fragment });
  const notice = await visit((page) => page.textContent("#notice"), { fragment: fragment.slice(0, -9) });
  assert.match(notice, /damaged or cut short/);
});

// People keep these links, so none is ever changed or made again.
const RELEASED_TEXT_LINK =
  "#v1.eJwVzr0NwyAQBtDeU6AvLYpdWiwQZQrrQg4LCTgE_ossz5ItsoAXi9y_4u1IFBkGLtB4z36Dhq_PSCPDOAqVNSRPXlKF2eGk" +
  "RJpgMFLkl3ygMfnAg5Q3FxhYCXNMFRpWYiZ7UWhQCLLCYE68cBqKrFWLc4OltFDFcTRtqx7l_J1fbmoufmJ1hVS_9WpXzoegbl3n" +
  "1NH8ARmiPLM";

test("released links hold the same source and options", async () => {
  assert.deepEqual(await fromFragment(RELEASED_TEXT_LINK), {
    name: "flag.pix",
    isImage: false,
    options: { format: "gameboy", tile_order: "columns", compact: "", allow: "uneven_rows,off_canvas" },
    bytes: new TextEncoder().encode("// Größe\nsprite flag 8x8 { fill #00f }\n"),
  });
  const image =
    "#v1.eJyrVspLzE1VslJKyS_RK8hLV9JRyiz2zE1MT1WyKikqTdVRyi8oyczPK1ayqlbKTq1UslJSTjNIU9JRKsovSSwB6bQ0UKqt" +
    "5eoM8HPn5ZLiYmBg4PX0cAliYGBgBGEOJgYGhgnlwfcYGBh4PF0cQypuJb_YasPLwPSCcVLl3M3WDAwMDJ6ufi7rnBKaAHgYJ2Q";
  assert.deepEqual(await fromFragment(image), {
    name: "dot.png",
    isImage: true,
    options: { key: "#f0f", rotate: "90" },
    bytes: new Uint8Array(readFileSync(inRepository("pixel-dsl-cli/tests/release/fixtures/images/dot.png"))),
  });
});

test("a released link's bare compress is the small stream", () => visit(async (page) => {
  const bytes = new TextEncoder().encode("sprite s 1x1 { #f00 }");
  const fragment = await toFragment({ name: "a.pix", isImage: false, bytes, options: { compress: "" } });
  await page.evaluate((hash) => (location.hash = hash), fragment);
  await page.getByText("compress = small").waitFor();
  assert.equal(await page.inputValue("#option-compress"), "small");
}));

test("work outlasts a reload and a look at an example, and options outlast their image", () => visit(async (page) => {
  const reload = () => page.reload().then(() => settled(page));
  await replaceText(page, FLAG);
  await choose(page, { flip: "h" });
  await page.selectOption("#examples", { index: 2 });
  await settled(page);
  await reload();
  assert.deepEqual([await editorText(page), await pixels(page)], [FLAG, [...BLUE, ...RED]]);

  const image = readFileSync(inRepository("docs/img/heart.png"));
  await drop(page, "a.png", image);
  await choose(page, { width: "7" });
  await drop(page, "b.png", image);
  await reload();
  assert.deepEqual([await page.textContent("#name"), (await pixels(page)).length], ["b.png", 7 * 6 * 4]);
  await page.click("#back");
  assert.equal(await editorText(page), FLAG);
}));

test("only controls that apply are shown, and all that matters fits a small laptop", () => visit(async (page) => {
  const shown = (...names) => Promise.all(names.map((name) => page.isVisible(`#option-${name}`)));
  await drop(page, "hero.aseprite", readFileSync(inRepository("examples/art/hero.aseprite")));
  assert.deepEqual(await shown("layers", "width", "fit", "threshold", "padding"), [true, true, false, false, false]);
  await choose(page, { format: "mono", width: "32", height: "20", atlas: true });
  assert.deepEqual(await shown("fit", "threshold", "padding", "bits", "sprite"), [true, true, true, false, false]);
  for (const button of ["#copy", "[data-download=bin]"]) {
    const { y, height } = await page.locator(button).boundingBox();
    assert.ok(y >= 0 && y + height <= 660, `${button} ends at ${y + height}`);
  }
  await page.click("#help-open");
  assert.match(await page.locator("dialog").innerText(), /circle X,Y R C/);
}, { viewport: { width: 1366, height: 660 } }));

const offeredWarnings = (page) => page.locator("#option-allow label:visible").allTextContents();

test("allow offers the warnings that occurred, and one that is allowed stays", () => visit(async (page) => {
  assert.deepEqual(await offeredWarnings(page), []);
  await replaceText(page, "sprite s 2x3 {\n#000 #000 #000\n#fff #fff #fff\n}");
  await settled(page);
  assert.deepEqual(await offeredWarnings(page), ["uneven_rows"]);
  await page.getByLabel("uneven_rows").check();
  await settled(page);
  assert.equal(await page.textContent("#state"), "No problems");
  await replaceText(page, "sprite s 1x1 { fill #000 pixel 9,9 #fff }");
  await settled(page);
  assert.deepEqual(await offeredWarnings(page), ["uneven_rows", "off_canvas"]);
  // A box does not vanish from under the keyboard.
  await page.getByLabel("uneven_rows").uncheck();
  await settled(page);
  assert.deepEqual(await offeredWarnings(page), ["uneven_rows", "off_canvas"]);
  await choose(page, { scale: "2" });
  assert.deepEqual(await offeredWarnings(page), ["off_canvas"]);
}));

test("a released link shows the warnings that it allows, though none occurs", () => visit(async (page) => {
  assert.equal(await page.textContent("#state"), "No problems");
  assert.deepEqual(await offeredWarnings(page), ["uneven_rows", "off_canvas"]);
  assert.match(await page.textContent("#call"), /allow = \[uneven_rows, off_canvas\]/);
}, { fragment: RELEASED_TEXT_LINK }));

test("a message names controls, not the parts of a call", () => visit(async (page) => {
  const bytes = new TextEncoder().encode(FLAG);
  const fragment = await toFragment({ name: "a.pix", isImage: false, bytes, options: { sprite: "flag", atlas: "" } });
  await page.evaluate((hash) => (location.hash = hash), fragment);
  await page.getByText("an atlas holds every sprite").waitFor();
  assert.doesNotMatch(await page.textContent("#problems"), /mod NAME|--/);
}));

test("a broken image is an error, and a large one is too large for a link", () => visit(async (page) => {
  await drop(page, "noise.png", createHash("shake256", { outputLength: 20_000 }).digest());
  assert.match(await page.textContent("#problems"), /not an image, whatever its name says/);
  await page.click("#share");
  await page.getByText("This image is too large for a link.").waitFor();
  await page.click("#back");
  await settled(page);
  assert.match(await editorText(page), /^palette meadow/);
}));

test("a font is refused with the reason", () => visit(async (page) => {
  const font = readFileSync(inRepository("examples/art/tiny.bdf"));
  await page.setInputFiles("#file", { name: "tiny.bdf", mimeType: "text/plain", buffer: font });
  await page.getByText("the playground reads no fonts").waitFor();
  assert.equal(await page.textContent("#name"), "art.pix");
}));

test("a dithered picture that is shrunk to fit keeps its brightness, beside its original", () => visit(async (page) => {
  // Half of white's light is level 188. Dropping pixels would leave black or white stripes.
  await replaceText(page, "sprite grey 1536x768 { fill #bcbcbc }");
  await choose(page, { format: "mono", dither: "ordered", gamma: "2.2" });
  assert.match(await page.textContent("#shrunk"), /1\/\d size/);
  const reds = (await pixels(page)).filter((_, at) => at % 4 === 0);
  assert.deepEqual(reds.filter((level) => Math.abs(level - 188) > 25), []);
  assert.deepEqual(await page.locator(".pane h3").allTextContents(), ["On the display: mono", "Original"]);
}));

test("an alpha format is shown on black, and options can be reset", () => visit(async (page) => {
  await page.selectOption("#examples", "An SVG icon for any colour");
  await settled(page);
  const backdrop = () => page.locator("canvas").first().evaluate((it) => getComputedStyle(it).backgroundColor);
  assert.equal(await backdrop(), "rgb(0, 0, 0)");
  await page.click("#reset");
  await settled(page);
  assert.match(await page.textContent("#call"), /Sprite<Rgba8888> = include_pix!\("rain.svg"\);/);
}));

for (const viewport of [{ width: 1366, height: 660 }, { width: 1024, height: 600 }, { width: 360, height: 640 }]) {
  test(`at a width of ${viewport.width}, Copy Rust stays in sight and nothing is cut off`, () => visit(async (page) => {
    await page.selectOption("#examples", "A photograph for e-paper");
    await settled(page);
    for (const top of [0, 9999]) {
      await page.evaluate((top) => scrollTo(0, top), top);
      const { y, height } = await page.locator("#copy").boundingBox();
      assert.ok(y >= 0 && y + height <= viewport.height, `${y}`);
    }
    await page.click("#copy");
    await page.getByText("Rust copied.").waitFor();
    await page.evaluate(() => scrollTo(0, 9999));
    const [notice, save] = await Promise.all(["#toast", "#save"].map((id) => page.locator(id).boundingBox()));
    assert.ok(notice.x + notice.width <= save.x || notice.y >= save.y + save.height, "the notice covers Save");
    const cutOff = (nodes) => nodes.filter((it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight);
    assert.deepEqual(await page.locator("section, #stage").evaluateAll(cutOff), []);
  }, { viewport }));
}

test("slow input leaves the page usable, and its worker is replaced", { timeout: 60_000 }, () => visit(async (page) => {
  const [worker] = page.workers();
  const closed = new Promise((resolve) => worker.on("close", resolve));
  await choose(page, { dither: "floyd_steinberg" });
  await replaceText(page, `sprite slow 4096x4096 { ${"circle 2048,2048 2000 #f80 ".repeat(100)} }`);
  // The page's timers run in order, so the request is sent before this one ends.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 150)));
  assert.equal(await page.textContent("#state"), "Working…");
  await replaceText(page, FLAG);
  await settled(page);
  assert.deepEqual(await pixels(page), [...RED, ...BLUE]);
  await closed;
}));

test("the policy names no other origin", () => visit(async (page) => {
  const policy = await page.getAttribute("meta[http-equiv=Content-Security-Policy]", "content");
  assert.match(policy, /^default-src 'none';/);
  const sources = policy.split(";").flatMap((directive) => directive.trim().split(" ").slice(1));
  assert.deepEqual(sources.filter((source) => !/^('.*'|data:)$/.test(source)), []);
}));

test("at a phone's width nothing overflows, controls have labels, and Tab leaves the editor", () => visit(async (page) => {
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  const unlabelled = (controls) => controls.filter((it) => !it.labels.length && !it.ariaLabel).map((it) => it.id);
  assert.deepEqual(await page.locator("input, select").evaluateAll(unlabelled), []);
  await page.getByLabel("Pixel-DSL source").focus();
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.id), "explain");
}, { viewport: { width: 360, height: 740 } }));
