//! A line of help for each value that an option may be given by name.

use super::{Key, Kind};

impl Key {
    /// Each of its named values with its help, which has no full stop. Most options have none.
    pub fn values(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let words = match self.row().kind {
            Kind::Choice { words, .. } | Kind::List { words, .. } => words,
            _ => &[],
        };
        words.iter().map(move |&word| (word, self.help_for(word)))
    }

    #[rustfmt::skip]
    fn help_for(self, word: &str) -> &'static str {
        match (self, word) {
            (Self::Format, "rgba8888") => "32-bit RGBA, for GPUs and desktop frame buffers",
            (Self::Format, "rgb888") => "24-bit RGB, for the ILI9488 and LED matrices",
            (Self::Format, "bgra8888") => "32-bit BGRA, which is LVGL's ARGB8888",
            (Self::Format, "bgr888") => "24-bit BGR, which is LVGL's RGB888",
            (Self::Format, "rgb565") => "16-bit colour, big-endian, for SPI displays such as the ST7789 and the ILI9341",
            (Self::Format, "rgb565_le") => "16-bit colour, little-endian, for `u16` frame buffers and LVGL",
            (Self::Format, "gray8") => "8-bit greyscale",
            (Self::Format, "gray4") => "4-bit greyscale, for the SSD1322 and the SSD1327",
            (Self::Format, "gray2") => "2-bit greyscale, for four-level e-paper",
            (Self::Format, "mono") => "1-bit monochrome in rows, for OLEDs, e-paper and Adafruit GFX",
            (Self::Format, "xbm") => "1-bit monochrome in XBM's bit order, for U8g2",
            (Self::Format, "ssd1306") => "1-bit monochrome in pages of 8 rows, as in the memory of an SSD1306 or an SH1106",
            (Self::Format, "alpha8") => "8-bit alpha only, for icons and text that are coloured when drawn",
            (Self::Format, "alpha4") => "4-bit alpha only, for antialiased icons and text that are coloured when drawn",
            (Self::Format, "alpha2") => "2-bit alpha only, for antialiased icons and text in less flash",
            (Self::Format, "alpha1") => "1-bit alpha only, for sharp icons and text that are coloured when drawn",
            (Self::Format, "indexed") => "Indexed colour of 1, 2, 4 or 8 bits with a colour table, for any colour display in little flash",
            (Self::Format, "planes") => "Indexed colour as 1-bit planes, for three-colour e-paper",
            (Self::Format, "gba4") => "Game Boy Advance tiles of 4 bits a pixel",
            (Self::Format, "gameboy") => "Game Boy tiles of 2 bits a pixel",
            (Self::Format, "wasm4") => "WASM-4 sprites of 1 or 2 bits a pixel",
            (Self::Flip, "h") => "Mirror left to right",
            (Self::Flip, "v") => "Mirror top to bottom",
            (Self::Flip, "both") => "Mirror both ways, which is a half turn",
            (Self::Rotate, "90") => "A quarter turn clockwise",
            (Self::Rotate, "180") => "A half turn",
            (Self::Rotate, "270") => "A quarter turn anticlockwise",
            (Self::Dither, "floyd_steinberg") => "Floyd-Steinberg error diffusion, which suits photos",
            (Self::Dither, "ordered") => "A fixed 8x8 pattern, which does not flicker between frames",
            (Self::Compress, "fast") => "Decodes quickly, for whatever is drawn while someone waits",
            (Self::Compress, "small") => "Uses less flash, and decodes several times more slowly",
            (Self::Fit, "contain") => "Show the whole image, centred on transparency or on `background`",
            (Self::Fit, "cover") => "Fill the size, and crop what sticks out evenly",
            (Self::Fit, "stretch") => "Fill the size, and change the aspect ratio",
            (Self::Filter, "smooth") => "Average the pixels when shrinking, and interpolate when enlarging",
            (Self::Filter, "nearest") => "Nearest neighbour, which keeps pixel art's colours and indices",
            (Self::TileOrder, "rows") => "Left to right, and then top to bottom",
            (Self::TileOrder, "columns") => "Top to bottom, and then left to right, as the Game Boy's 8x16 objects need",
            (Self::Hinting, "font") => "The font's own hints, or the autohinter if it has none",
            (Self::Hinting, "auto") => "The autohinter, which may give more even stems",
            (Self::Hinting, "none") => "No hinting, which keeps the shapes but blurs or breaks small text",
            (Self::Dialect, "pikchr") => "Plain Pikchr",
            (Self::Dialect, "picjs") => "Classic picjs, which adds loops and colour functions",
            (Self::Allow, "uneven_rows") => "A grid's rows do not match its size",
            (Self::Allow, "off_canvas") => "A drawing operation paints nothing",
            (Self::Allow, "unused_color") => "No sprite uses a colour of a palette",
            (Self::Allow, "lost_mask") => "A dark picture is blank without its transparency mask",
            (Self::Allow, "unused_key") => "No image has the colour of `key`",
            (Self::Allow, "hidden_color") => "An image paints with index 0, which `gba4` never draws",
            (Self::Allow, "cramped_text") => "A diagram's label cannot be read at this size",
            (Self::Allow, "missing_glyph") => "The font lacks a character of a diagram's label",
            (Self::Allow, "ignored_option") => "A picjs option or attribute has no effect",
            (Self::Allow, "left_out") => "Part of an image file is not drawn",
            (Self::Allow, "blank_picture") => "An SVG, a diagram or a font draws nothing",
            (Self::Allow, "slow_photo") => "A large photo slows every build",
            (Self::Allow, "flat_picture") => "The format turns the whole picture into one value",
            (Self::Allow, "moved_indices") => "Transparency moves a palette's indices up by one",
            (Self::Allow, "first_frame") => "Only the first frame of an animation is kept",
            (Self::Allow, "repeated_name") => "Two tags or slices have one name",
            (Self::Allow, "silhouette") => "An alpha format keeps only the outline of a picture",
            (Self::Allow, "unused_palette") => "Nothing uses the palette of a listed file",
            (Self::Allow, "no_saving") => "`compress` makes the data larger",
            (Self::Allow, "large_array") => "An array is too large for AVR",
            (Self::Allow, "skipped_file") => "A folder has a picture of a kind that is not read",
            (Self::Allow, "unused_pattern") => "A pattern of `exclude` matches nothing",
            (Self::Allow, "empty_range") => "The font has no character of a range",
            (Self::Allow, "needs_shaping") => "A script cannot be read without text shaping",
            (Self::Allow, "unnamed_glyphs") => "A glyph sheet has more glyphs than `chars` names",
            (Self::Allow, "light_background") => "A glyph sheet may need `invert`",
            (Self::Allow, "unused_font") => "No character comes from a font of a list",
            (Self::Allow, "literal_chars") => "A string in `chars` looks like a range or a file's name",
            _ => "",
        }
    }
}
