// The grammar, through the tokenizer that VS Code uses.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const [declared] = require("./package.json").contributes.grammars;
const wasm = fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const grammar = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: async () => require(declared.path),
}).loadGrammar(declared.scopeName);

/** Each token that has a scope of its own, as "text scope". */
async function scopes(source) {
  const found = [];
  let state = textmate.INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = (await grammar).tokenizeLine(line, state);
    state = ruleStack;
    for (const { startIndex, endIndex, scopes } of tokens.filter((it) => it.scopes.length > 1)) {
      found.push(`${line.slice(startIndex, endIndex)} ${scopes.at(-1).replace(/\.pix$/, "")}`);
    }
  }
  return found;
}

test("a palette", async () => {
  assert.deepEqual(await scopes("palette ink { // sprite }\n black k #000 #12345 }"), [
    "palette storage.type",
    "ink entity.name.namespace",
    "// sprite } comment.line.double-slash",
    "black variable.other.property",
    "k variable.other.enummember",
    "#000 constant.other.color",
    "#12345 invalid.illegal",
  ]);
});

test("a sprite, with its header over several lines", async () => {
  assert.deepEqual(await scopes("sprite\nlines 2x1 palette =\nink { pixel 0,1 filler flip h . }"), [
    "sprite storage.type",
    "lines entity.name.type",
    "2x1 constant.numeric",
    "palette keyword.other",
    "ink entity.name.namespace",
    "pixel keyword.control",
    "0 constant.numeric",
    "1 constant.numeric",
    "filler variable.other.enummember",
    "flip keyword.control",
    "h constant.language",
    ". punctuation.transparent",
  ]);
});

test("a missing brace does not spoil the next declaration", async () => {
  for (const open of ["sprite a 1x1 { k", "palette p { black k #000", "sprite a"]) {
    assert.deepEqual((await scopes(`${open}\nsprite b`)).slice(-2), ["sprite storage.type", "b entity.name.type"]);
  }
});

test("the example game has nothing invalid", async () => {
  const found = await scopes(fs.readFileSync(path.join(__dirname, "../../examples/game/art.pix"), "utf8"));
  assert.ok(found.includes("sprite storage.type"));
  assert.deepEqual(found.filter((it) => it.endsWith("invalid.illegal")), []);
});
