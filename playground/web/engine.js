// Runs the pipeline in a worker, and restarts the worker when it is too slow.
import { decodeText } from "./files.js";

/** How long a request that is no longer wanted may hold up the next. */
const GRACE_MILLISECONDS = 200;
const MOST_SECONDS = 30;

const compiled = new Map();

/** The module that draws SVG is much larger, so it is fetched only for such a file. */
function moduleFor({ isImage }, source) {
  const name = isImage && /^\s*</.test(decodeText(source.subarray(0, 1024))) ? "with-svg.wasm" : "pipeline.wasm";
  if (!compiled.has(name)) {
    const module = fetch(name).then((response) => response.arrayBuffer()).then(WebAssembly.compile);
    module.catch(() => compiled.delete(name));
    compiled.set(name, module);
  }
  return compiled.get(name);
}

export class Engine {
  #worker;
  #running;
  #latest;

  /** Resolves to the reply, or to nothing if a newer request has taken this one's place. */
  async ask(request, source = new Uint8Array()) {
    this.#latest = request;
    const module = await moduleFor(request, source).catch(() => undefined);
    if (!module) return { failure: "the WebAssembly could not be loaded; check the connection" };
    const running = this.#running;
    if (running) {
      setTimeout(running.stop, GRACE_MILLISECONDS);
      await running.done;
    }
    if (this.#latest !== request) return undefined;
    const reply = await this.#start({ module, request, source });
    return this.#latest === request ? reply : undefined;
  }

  #start(message) {
    const worker = (this.#worker ??= new Worker("worker.js"));
    const running = {};
    running.done = new Promise((resolve) => {
      const finish = (reply) => {
        clearTimeout(timer);
        this.#running = undefined;
        resolve(reply);
      };
      running.stop = (failure) => {
        if (this.#running !== running) return;
        worker.onmessage = null;
        worker.terminate();
        this.#worker = undefined;
        finish({ failure });
      };
      const tooSlow = `this took over ${MOST_SECONDS} seconds; make it smaller, or use the command`;
      const timer = setTimeout(running.stop, MOST_SECONDS * 1000, tooSlow);
      worker.onmessage = ({ data }) => finish(data);
      worker.onerror = () => running.stop("the worker could not be loaded; reload the page");
    });
    this.#running = running;
    worker.postMessage(message);
    return running.done;
  }
}
