// Starts `pixel-dsl lsp` for .pix files.

const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async () => {
  const command = workspace.getConfiguration("pixel-dsl").get("path");
  const documentSelector = [{ language: "pix" }];
  client = new LanguageClient("pixel-dsl", "Pixel-DSL", { command, args: ["lsp"] }, { documentSelector });
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`Cannot run "${command} lsp". Install the command, or set pixel-dsl.path.`);
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
