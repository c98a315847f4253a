// What the menu offers. The page opens on the first. In place of its bytes, a photograph has its address.
import hero from "../../examples/art/hero.aseprite";
import slime from "../../examples/art/slime.pix";
import splash from "../../examples/art/splash.pix";
import things from "../../examples/art/things.pix";
import rain from "../../examples/displays/art/icons/rain.svg";
import lake from "../../examples/displays/art/lake.jpg";
import game from "../../examples/game/art.pix";

const text = (name, source, options) => ({ name, isImage: false, bytes: new TextEncoder().encode(source), options });

const image = (name, bytes, options) => ({ name, isImage: true, bytes, options });

export const EXAMPLES = new Map([
  ["A game's animated sprites", text("art.pix", game, { format: "rgb565" })],
  ["One sprite, cell by cell", text("slime.pix", slime, { format: "indexed" })],
  ["Cells and shapes", text("things.pix", things, {})],
  ["A splash screen for a TFT", text("splash.pix", splash, { sprite: "splash", format: "rgb565", compress: "" })],
  ["A splash screen for an OLED", text("splash.pix", splash, { sprite: "splash", format: "ssd1306", dither: "ordered" })],
  ["An Aseprite file", image("hero.aseprite", hero, { format: "indexed" })],
  ["A photograph for e-paper", image("lake.jpg", lake, { format: "mono", width: "360", dither: "", gamma: "2.2" })],
  ["An SVG icon for any colour", image("rain.svg", rain, { format: "alpha4", height: "32" })],
]);
