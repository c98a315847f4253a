// Starts the server and Chromium, and drives the page as a user would.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const paths = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.CHROMIUM ?? paths.find(existsSync) ?? assert.fail("install Chromium, or set CHROMIUM");
}

export async function start() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // Chromium's sandbox does not start as root.
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-gpu", "--disable-quic"],
  });
  const server = spawn(process.execPath, [inRepository("playground/serve.js"), "0"]);
  const [origin] = String(await once(server.stdout, "data")).match(/http:\S+/);
  return {
    /** Runs `use` on a new page, which must log no error and ask nothing of another origin. */
    async visit(use, { fragment = "", ...settings } = {}) {
      const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...settings });
      const complaints = [];
      context.on("request", (request) => request.url().startsWith(origin) || complaints.push(request.url()));
      const page = await context.newPage();
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
      try {
        await page.goto(origin + fragment);
        await settled(page);
        const result = await use(page);
        assert.deepEqual(complaints, []);
        return result;
      } finally {
        await context.close();
      }
    },
    async stop() {
      server.kill();
      await browser.close();
    },
  };
}

export const settled = (page) => page.locator("#state", { hasText: "problem" }).waitFor();

export async function replaceText(page, text) {
  await page.getByLabel("Pixel-DSL source").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** `true` ticks a box. */
export async function choose(page, options) {
  for (const [name, value] of Object.entries(options)) {
    const control = page.locator(`#option-${name}`);
    if (value === true) await control.check();
    else if ((await control.evaluate((node) => node.tagName)) === "SELECT") await control.selectOption(value);
    else await control.fill(value);
    await settled(page);
  }
}

export async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(([name, base64]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))], name));
    return transfer;
  }, [name, bytes.toString("base64")]);
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  await page.waitForFunction((name) => document.getElementById("name").textContent === name, name);
  await settled(page);
}

/** The file that a button saves. */
export async function saved(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export const download = async (page, kind) => (await saved(page, `[data-download=${kind}]`)).bytes;

export async function share(page) {
  await page.click("#share");
  await page.getByText("Link copied.").waitFor();
  return new URL(await page.evaluate(() => navigator.clipboard.readText())).hash;
}

/** The RGBA of the first picture. */
export function pixels(page) {
  const read = (canvas) => [...canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data];
  return page.locator("canvas").first().evaluate(read);
}

/** What the command writes to `output`. */
export function command({ verb, name, bytes, output, flags }) {
  const folder = mkdtempSync(join(tmpdir(), "playground-"));
  try {
    writeFileSync(join(folder, name), bytes);
    const path = mkdtempSync(join(folder, "out-")) + `/${output}`;
    const program = inRepository("target/debug/pixel-dsl");
    execFileSync(program, [verb, name, "-o", path, ...flags.split(" ").filter(Boolean)], { cwd: folder });
    return readFileSync(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
