#!/usr/bin/env python3
"""Opens a crate in Debian's rust-analyzer, and checks what an editor would show."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CRATE = ROOT / "target/analyzer"
PATIENCE_SECONDS = 600

FILES = {
    "Cargo.toml": f"""[package]
name = "edited"
edition = "2024"
[dependencies]
pixel-dsl = {{ path = {json.dumps(str(ROOT))} }}
[workspace]
""",
    "src/lib.rs": "pub mod enemy;\npub mod player;\npub mod sound;\npub mod typing;\npub mod many;\n",
    "src/many.rs": 'pixel_dsl::include_pix!(pub mod art, "icons/", atlas);\npub const ONE: pixel_dsl::Sprite = art::set_4::ICON_499;\n',
    **{f"icons/set_{n // 100}/icon_{n}.pix": f"sprite s 16x16 {{ fill #{n:06x} }}" for n in range(500)},
    "src/enemy/sprites.pix": "sprite bat 1x1 { #000 } sprite idle 1x1 { #111 }",
    "src/enemy/mod.rs": """use pixel_dsl::{Sprite, include_pix};
pub const BAT: Sprite = include_pix!("sprites.pix", sprite = "bat");
pub const BYTES: [u8; 4] = include_pix!("sprites.pix", array);
include_pix!(pub mod art, "sprites.pix");
pub fn width() -> u32 { art::BAT.width() + art::IDLE.width() }
""",
    "src/player/sprites.pix": "sprite hero 2x1 { #fff #fff } sprite idle 1x1 { #eee }",
    "src/player/mod.rs": """use pixel_dsl::{Sprite, include_pix};
pub const HERO: Sprite = include_pix!("sprites.pix", sprite = "hero");
pub const CHOSEN: Sprite = include_pix!("sprites.pix", sprite = "idle");
pub const BYTES: [u8; 8] = include_pix!("sprites.pix", array);
include_pix!(pub mod art, "sprites.pix");
pub fn width() -> u32 { art::HERO.width() + art::IDLE.width() }
""",
    "src/sound.rs": """use pixel_dsl::{Sprite, format::Rgb565, include_pix, pix};
pub const DOT: Sprite<Rgb565> = pix!({ sprite dot 1x1 { #000 } }, format = Rgb565);
pub const BAT: Sprite = include_pix!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/enemy/sprites.pix"));
pub const LONE: Sprite = pix!({ sprite lone 320x240 { fill #fff } });
pix!(pub mod large, { sprite screen 320x240 { fill #fff } });
pub const BUFFER: [u8; LONE.data().len()] = [0; 320 * 240 * 4];
pub fn width() -> u32 { large::SCREEN.width() + LONE.width() }
""",
    "src/typing.rs": """use pixel_dsl::{Sprite, pix};
pub fn half_typed() -> Sprite { pix!({ sprite s 1x1 { #000 } }, sca) }
pub const GREY: Sprite<pixel_dsl::format::Gray4> = pix!({ sprite s 1x1 { #000 } }, rotate = 90, format = gray4);
pub const UNEVEN: Sprite = pix! {
    sprite s 2x2 {
        #000 #000
        #000
    }
};
pub const TWICE: Sprite = pix! {
    sprite s 1x1 { #000 }
    sprite s 1x1 { #000 }
};
""",
}


class Analyzer:
    """The server, over its standard input and output."""

    def __init__(self):
        # Debian's server expands only macros that Debian's compiler built.
        environment = dict(os.environ, PATH="/usr/bin:/bin", CARGO_PROFILE_DEV_DEBUG="0")
        environment.update(CARGO="/usr/bin/cargo", RUSTC="/usr/bin/rustc", CARGO_HOME=cargo_home())
        self.process = subprocess.Popen(
            ["/usr/bin/rust-analyzer"],
            cwd=CRATE, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
        )
        self.last_id = 0

    def start(self):
        self.ask("initialize", {
            "rootUri": CRATE.as_uri(),
            "capabilities": {
                "experimental": {"serverStatusNotification": True},
                "textDocument": {"diagnostic": {}, "hover": {"contentFormat": ["markdown"]}},
            },
            "initializationOptions": {"checkOnSave": False, "cachePriming": {"enable": False}},
        })
        self.send(method="initialized", params={})
        while not (status := self.receive().get("params") or {}).get("quiescent"):
            pass
        assert status["health"] == "ok", status

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self):
        length = int(self.process.stdout.readline().split(b":")[1])
        self.process.stdout.readline()
        return json.loads(self.process.stdout.read(length))

    def ask(self, method, params):
        content_modified, server_cancelled = -32801, -32802
        while True:
            self.last_id += 1
            self.send(id=self.last_id, method=method, params=params)
            while "method" in (answer := self.receive()) or answer["id"] != self.last_id:
                pass
            if "error" not in answer:
                return answer["result"]
            assert answer["error"]["code"] in (content_modified, server_cancelled), answer

    def errors(self, path):
        found = self.ask("textDocument/diagnostic", {"textDocument": document(path)})
        return [item["message"] for item in found["items"] if item["severity"] == 1]

    def at(self, method, path, word):
        """Asks about the last `word` of a file."""
        before = FILES[path][:FILES[path].rindex(word)].split("\n")
        position = {"line": len(before) - 1, "character": len(before[-1]) + 1}
        return self.ask(f"textDocument/{method}", {"textDocument": document(path), "position": position})

    def hover(self, path, word):
        found = self.at("hover", path, word)
        return found["contents"]["value"] if found else ""

    def completions(self, path, word):
        return [item["label"] for item in (self.at("completion", path, word) or {"items": []})["items"]]


def cargo_home():
    """A home that shares the downloads but has no `bin`, where the server would find rustup."""
    usual = Path(os.environ.get("CARGO_HOME", Path.home() / ".cargo"))
    home = CRATE / "target/home"
    home.mkdir(parents=True, exist_ok=True)
    for name in ["registry", "config.toml"]:
        if (usual / name).exists() and not (home / name).exists():
            (home / name).symlink_to(usual / name)
    return str(home)


def document(path):
    return {"uri": (CRATE / path).as_uri()}


def checks(analyzer):
    """Yields what should hold, whether it does, and what was shown."""
    for path in ["src/enemy/mod.rs", "src/player/mod.rs", "src/sound.rs"]:
        errors = analyzer.errors(path)
        yield f"{path} has no errors", not errors, errors

    shown = analyzer.hover("src/player/mod.rs", "CHOSEN")
    yield "a call reads the file beside it", "238, 238, 238" in shown, shown

    errors = analyzer.errors("src/typing.rs")
    codes = sorted(error.split("]")[0] for error in errors)
    expected = ["[macro.unknown_option", "[render.cell_count_mismatch", "[render.duplicate_sprite"]
    yield "each mistake gives one error", codes == expected, errors
    yield "no hint names a wrong line", not any("line 1" in error for error in errors), errors

    for word, text in [("rotate", "Rotate clockwise"), ("gray4", "4-bit greyscale")]:
        shown = analyzer.hover("src/typing.rs", word)
        yield f"{word} shows its help", text in shown, shown
    for word, label in [("sca", "scale"), ("gray4", "rgb565_le")]:
        shown = analyzer.completions("src/typing.rs", word)
        yield f"{word} can be completed to {label}", label in shown, shown
    for path in ["src/enemy/mod.rs", "src/player/mod.rs"]:
        shown = analyzer.hover(path, "IDLE")
        yield f"{path} shows no picture that may be another's", "IDLE" in shown and "data:" not in shown and "238" not in shown and "17," not in shown, shown

    start = time.perf_counter()
    shown, errors = analyzer.hover("src/many.rs", "ICON_499"), analyzer.errors("src/many.rs")
    yield f"a folder of 500 files works, in {time.perf_counter() - start:.1f} s", "16x16" in shown and not errors, (shown, errors)

    for word, text in [("pix!", "Turns a sprite that is drawn"), ("include_pix!", "Turns an image file")]:
        shown = analyzer.hover("src/sound.rs", word)
        yield f"{word} shows its docs once", shown.count(text) == 1, shown
    for word, text in [("SCREEN", "320x240"), ("LONE", "Sprite")]:
        shown = analyzer.hover("src/sound.rs", word)
        yield f"{word} shows no bytes", text in shown and len(shown) < 2000, (len(shown), shown)


def main():
    for path, text in FILES.items():
        (CRATE / path).parent.mkdir(parents=True, exist_ok=True)
        (CRATE / path).write_text(text)
    shutil.copy(ROOT / "Cargo.lock", CRATE)
    signal.signal(signal.SIGALRM, lambda *_: sys.exit("rust-analyzer does not answer"))
    signal.alarm(PATIENCE_SECONDS)
    analyzer = Analyzer()
    failures = 0
    try:
        analyzer.start()
        for claim, holds, shown in checks(analyzer):
            print(f"ok: {claim}" if holds else f"FAILED: {claim}\n  {shown!r:.900}", flush=True)
            failures += not holds
    finally:
        analyzer.process.kill()
    sys.exit(1 if failures else 0)


if __name__ == "__main__":
    main()
