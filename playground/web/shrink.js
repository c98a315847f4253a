// Shrinks a picture as the eye would from afar. Dropping pixels would turn dithering into streaks.

const toLight = (level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
const toLevel = (light) => (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
const LIGHT = Float32Array.from({ length: 256 }, (_, level) => toLight(level / 255));

/** Each pixel of the result is the mean light of `factor` by `factor` pixels, weighted by alpha. */
export function shrink({ data, width, height }, factor) {
  const [columns, rows] = [Math.ceil(width / factor), Math.ceil(height / factor)];
  const result = new Uint8ClampedArray(columns * rows * 4);
  for (let place = 0; place < columns * rows; place++) {
    const [left, top] = [(place % columns) * factor, Math.floor(place / columns) * factor];
    const [right, bottom] = [Math.min(left + factor, width), Math.min(top + factor, height)];
    const sums = [0, 0, 0];
    let alphas = 0;
    for (let y = top; y < bottom; y++) {
      for (let at = (y * width + left) * 4; at < (y * width + right) * 4; at += 4) {
        for (let channel = 0; channel < 3; channel++) sums[channel] += LIGHT[data[at + channel]] * data[at + 3];
        alphas += data[at + 3];
      }
    }
    const alpha = alphas / ((right - left) * (bottom - top));
    result.set([...sums.map((sum) => 255 * toLevel(sum / (alphas || 1))), alpha], place * 4);
  }
  return { data: result, width: columns, height: rows };
}
