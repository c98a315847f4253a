// Builds the page into dist/.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const TARGET = "wasm32-unknown-unknown";
const OUTPUT = "../target/playground";
// Otherwise the linker pads every address to five bytes.
const SMALLER = "-Clink-arg=--compress-relocations";

const output = (program, ...rest) => execFileSync(program, rest, { encoding: "utf8" }).trim();

function debianProgram(packageName, name) {
  const files = output("dpkg", "-L", packageName).split("\n");
  return files.find((path) => path.endsWith(`bin/${name}`));
}

/** rustup's target if it is installed, or else Debian's compiler and library source. */
function toolchain() {
  if (existsSync(output("rustc", "--print", "target-libdir", "--target", TARGET))) {
    return { cargo: "cargo", flags: [], env: {} };
  }
  try {
    return {
      cargo: debianProgram("cargo-web", "cargo"),
      flags: ["-Zbuild-std=std,panic_abort"],
      env: {
        RUSTC: debianProgram("rustc-web", "rustc"),
        RUSTC_BOOTSTRAP: "1",
        CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld",
      },
    };
  } catch {
    console.error(`Rust cannot build WebAssembly yet. Run: rustup target add ${TARGET}`);
    process.exit(1);
  }
}

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const { cargo, flags, env } = toolchain();
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
for (const [name, features] of [["pipeline", ""], ["with-svg", "svg"]]) {
  execFileSync(
    cargo,
    ["build", "--release", "--locked", "--target", TARGET, "--target-dir", OUTPUT, "--features", features, ...flags],
    { env: { ...process.env, ...env, CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: SMALLER }, stdio: "inherit" },
  );
  copyFileSync(`${OUTPUT}/${TARGET}/release/pixel_dsl_playground.wasm`, `dist/${name}.wasm`);
}
await build({
  entryPoints: ["web/index.html", "web/style.css", "web/main.js", "web/worker.js"],
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".html": "copy", ".md": "text", ".pix": "text", ".aseprite": "binary", ".jpg": "file", ".svg": "binary" },
});
console.log("Built playground/dist. Serve it with: npm --prefix playground start");
