// Serves dist/ to this computer only. The port is the first argument.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const DIST = new URL("dist/", import.meta.url);
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".jpg": "image/jpeg",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};

if (!existsSync(DIST)) {
  console.error("There is nothing to serve yet. Run: npm --prefix playground run build");
  process.exit(1);
}

const server = createServer((request, response) => {
  const name = request.url.split("?")[0].slice(1) || "index.html";
  if (!existsSync(DIST) || !readdirSync(DIST).includes(name)) return response.writeHead(404).end();
  response.writeHead(200, { "Content-Type": TYPES[extname(name)] ?? "text/plain" });
  response.end(readFileSync(new URL(name, DIST)));
});
server.on("error", (error) => {
  console.error(`${error.message}\nFor another port: npm --prefix playground start -- 8081`);
  process.exit(1);
});
server.listen(Number(process.argv[2] ?? 8080), "127.0.0.1", () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
