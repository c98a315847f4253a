// The preview: a canvas for each sprite or animation.
import { byId, element } from "./dom.js";

const MOST_FITTED_ZOOM = 24;

const largest = (frames, side) => frames.reduce((most, frame) => Math.max(most, frame[side]), 1);

export class Stage {
  #node = byId("stage");
  #clips = [];
  #bytes;
  #isPaused = matchMedia("(prefers-reduced-motion: reduce)").matches;
  #frameRequest;

  constructor() {
    byId("zoom").addEventListener("input", () => this.#zoom());
    addEventListener("resize", () => this.#zoom());
    byId("pause").addEventListener("click", () => {
      this.#isPaused = !this.#isPaused;
      this.#play();
    });
  }

  show({ clips, hiddenClips }, bytes) {
    this.#bytes = bytes;
    this.#clips = clips.map((clip) => {
      const size = { width: largest(clip.frames, "width"), height: largest(clip.frames, "height") };
      const canvas = element("canvas", { ...size, role: "img", ariaLabel: clip.name });
      return { ...clip, canvas };
    });
    const figures = this.#clips.map(({ name, frames, canvas }) => {
      const count = frames.length > 1 ? `, ${frames.length} frames` : "";
      const caption = element("figcaption", {}, `${name} ${canvas.width}×${canvas.height}${count}`);
      return element("figure", {}, canvas, caption);
    });
    this.#node.replaceChildren(...figures);
    if (hiddenClips > 0) this.#node.append(element("p", {}, `and ${hiddenClips} more`));
    this.#clips.forEach((clip) => this.#draw(clip, 0));
    this.#zoom();
    this.#play();
  }

  #draw(clip, time) {
    const moment = time % clip.steps.at(-1).end;
    const { frame } = clip.steps.find((step) => moment < step.end) ?? clip.steps[0];
    if (frame === clip.shown) return;
    clip.shown = frame;
    const { width, height, at } = clip.frames[frame];
    const pixels = new Uint8ClampedArray(this.#bytes, at, width * height * 4);
    const context = clip.canvas.getContext("2d");
    context.clearRect(0, 0, clip.canvas.width, clip.canvas.height);
    context.putImageData(new ImageData(pixels, width, height), 0, 0);
  }

  #play() {
    const moving = this.#clips.filter((clip) => clip.frames.length > 1);
    byId("pause").hidden = moving.length === 0;
    byId("pause").textContent = this.#isPaused ? "Play" : "Pause";
    cancelAnimationFrame(this.#frameRequest);
    if (this.#isPaused || moving.length === 0) return;
    const tick = (time) => {
      moving.forEach((clip) => this.#draw(clip, time));
      this.#frameRequest = requestAnimationFrame(tick);
    };
    this.#frameRequest = requestAnimationFrame(tick);
  }

  /** "Fit" is the largest whole zoom that needs no scrolling. Only a lone picture goes below 1. */
  #zoom() {
    const chosen = Number(byId("zoom").value);
    if (chosen) return this.#resize(chosen);
    const node = this.#node;
    const least = this.#clips.length === 1 ? 1 / 64 : 1;
    for (let zoom = MOST_FITTED_ZOOM; zoom >= least; zoom = zoom > 1 ? zoom - 1 : zoom / 2) {
      this.#resize(zoom);
      if (node.scrollWidth <= node.clientWidth && node.scrollHeight <= node.clientHeight) return;
    }
  }

  #resize(zoom) {
    for (const { canvas } of this.#clips) {
      canvas.style.width = `${canvas.width * zoom}px`;
      canvas.style.height = `${canvas.height * zoom}px`;
    }
  }
}
