// The preview: a canvas for each sprite or animation, beside the same in its own colours.
import { byId, element } from "./dom.js";
import { shrink } from "./shrink.js";

const MOST_FITTED_ZOOM = 32;
const MOST_SHRINKING = 64;

const largest = (frames, side) => frames.reduce((most, frame) => Math.max(most, frame[side]), 1);

export class Stage {
  #node = byId("stage");
  #clips = [];
  #bytes;
  #isPaused = matchMedia("(prefers-reduced-motion: reduce)").matches;
  #frameRequest;
  /** A side of this many pixels is shown as one. */
  #shrinking = 1;

  constructor() {
    byId("zoom").addEventListener("input", () => this.#zoom());
    new ResizeObserver(() => this.#zoom()).observe(this.#node, { box: "border-box" });
    byId("pause").addEventListener("click", () => {
      this.#isPaused = !this.#isPaused;
      this.#play();
    });
  }

  show({ clips, originals, hiddenClips, format, isAlpha }, bytes) {
    this.#bytes = bytes;
    this.#clips = [];
    const title = isAlpha ? `On the display: ${format}, drawn white on black` : `On the display: ${format}`;
    const panes = clips.length > 0 ? [this.#pane(title, clips, isAlpha ? "pane alpha" : "pane")] : [];
    if (hiddenClips > 0) panes[0].append(element("p", {}, `and ${hiddenClips} more`));
    if (originals) panes.push(this.#pane("Original", originals, "pane original"));
    this.#node.replaceChildren(...panes);
    this.#zoom();
    this.#play();
  }

  #pane(title, clips, className) {
    const figures = clips.map((clip) => {
      const [width, height] = [largest(clip.frames, "width"), largest(clip.frames, "height")];
      const canvas = element("canvas", { role: "img", ariaLabel: clip.name });
      this.#clips.push({ ...clip, width, height, canvas });
      const count = clip.frames.length > 1 ? `, ${clip.frames.length} frames` : "";
      return element("figure", {}, canvas, element("figcaption", {}, `${clip.name} ${width}×${height}${count}`));
    });
    return element("div", { className }, element("h3", {}, title), element("div", {}, ...figures));
  }

  #draw(clip, time) {
    const moment = time % clip.steps.at(-1).end;
    const { frame } = clip.steps.find((step) => moment < step.end) ?? clip.steps[0];
    if (frame === clip.shown) return;
    clip.shown = frame;
    const { width, height, at } = clip.frames[frame];
    const whole = { data: new Uint8ClampedArray(this.#bytes, at, width * height * 4), width, height };
    const picture = this.#shrinking > 1 ? shrink(whole, this.#shrinking) : whole;
    const context = clip.canvas.getContext("2d");
    context.clearRect(0, 0, clip.canvas.width, clip.canvas.height);
    context.putImageData(new ImageData(picture.data, picture.width, picture.height), 0, 0);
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

  /** A zoom counts the screen's own pixels, as pixels of uneven size would make stripes in dithering. */
  #zoom() {
    const chosen = Math.round(Number(byId("zoom").value) * devicePixelRatio);
    this.#node.classList.remove("stacked");
    const zoom = chosen || this.#fit();
    this.#resize(zoom);
    this.#shrinking = Math.ceil(1 / zoom - 1e-9);
    byId("shrunk").textContent = this.#shrinking > 1 ? `Shown at 1/${this.#shrinking} size` : "";
    for (const clip of this.#clips) {
      clip.canvas.width = Math.ceil(clip.width / this.#shrinking);
      clip.canvas.height = Math.ceil(clip.height / this.#shrinking);
      clip.shown = undefined;
      this.#draw(clip, 0);
    }
  }

  /** The largest whole zoom, or whole fraction, that needs no scrolling, side by side or stacked. */
  #fit() {
    const node = this.#node;
    const most = Math.round(MOST_FITTED_ZOOM * devicePixelRatio);
    const zooms = Array.from({ length: most }, (_, step) => most - step);
    // Many small sprites are better scrolled than shrunk.
    const fractions = this.#clips.length > node.childElementCount ? 0 : MOST_SHRINKING - 1;
    zooms.push(...Array.from({ length: fractions }, (_, step) => 1 / (step + 2)));
    for (const zoom of zooms) {
      this.#resize(zoom);
      for (const isStacked of [false, true]) {
        node.classList.toggle("stacked", isStacked);
        if (node.scrollWidth <= node.clientWidth && node.scrollHeight <= node.clientHeight) return zoom;
      }
    }
    return zooms.at(-1);
  }

  #resize(zoom) {
    const length = (pixels) => `${Math.ceil(pixels * zoom - 1e-9) / devicePixelRatio}px`;
    for (const { canvas, width, height } of this.#clips) {
      Object.assign(canvas.style, { width: length(width), height: length(height) });
    }
  }
}
