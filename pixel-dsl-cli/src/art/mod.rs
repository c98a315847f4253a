//! From a source and the flags to encoded pictures.

pub mod diagram;
mod sprites;

use crate::files::Input;
use crate::flags;
use crate::language::Language;
use crate::report::Reporter;
use pixel_dsl_core::tools::decode_pixels;
use pixel_dsl_core::{Diagnostics, Encoded, Encoding, Image};

/// How much of a source a command wants, unless a flag says otherwise.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Sprite,
    Animation,
    Everything,
}

pub struct Art {
    pub clips: Vec<Clip>,
    pub encoding: Encoding,
    pub frames_per_second: u32,
    /// For an atlas, each sprite's name and its x, y, width and height.
    pub regions: Vec<(String, [u32; 4])>,
}

/// A frame group, or a sprite as its only frame.
pub struct Clip {
    pub name: String,
    pub frames: Vec<Encoded>,
}

impl Art {
    pub fn new(clips: Vec<Clip>, flags: &flags::Art) -> Self {
        let frames_per_second = flags.fps.unwrap_or(8);
        Self { clips, encoding: flags.encoding(), frames_per_second, regions: Vec::new() }
    }

    /// What a display would show of each frame.
    pub fn pictures(&self, clip: &Clip) -> Vec<Image> {
        clip.frames.iter().map(|frame| decode_pixels(frame, self.encoding.format)).collect()
    }
}

pub fn draw(
    input: &Input,
    language: Language,
    flags: &flags::Art,
    wanted: Wanted,
    reporter: &Reporter,
) -> Result<Art, Diagnostics> {
    if !language.is_diagram() {
        return sprites::draw(&input.text, flags, wanted);
    }
    diagram::draw(input, &diagram::scenes(input, language, flags, wanted, reporter)?, flags, wanted)
}
