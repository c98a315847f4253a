//! From a source and the flags to encoded pictures.

use crate::flags;
use pixel_dsl_core::tools::decode_pixels;
use pixel_dsl_core::{Diagnostics, Encoded, Encoding, Image, Others, Request, Select, Sheet};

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

pub fn from_sprites(source: &str, flags: &flags::Art, wanted: Wanted) -> Result<Art, Diagnostics> {
    let mut request = Request::default();
    (request.select, request.others) = (Select::All, Others::Ignored);
    let is_grouped = wanted != Wanted::Sprite;
    let names = if is_grouped { Sheet::analyze(source, &request).0 } else { Sheet::default() };
    let groups = names.frame_groups();
    request.select = match (flags.sprite.as_deref(), wanted) {
        _ if flags.atlas => Select::All,
        (Some(name), _) if groups.iter().any(|group| group.name == name) => Select::Group(name),
        (Some(name), _) => Select::Named(name),
        (None, Wanted::Everything) => Select::All,
        (None, _) => match groups.first().filter(|group| group.frames.contains(&0)) {
            Some(group) => Select::Group(group.name),
            None => Select::First,
        },
    };
    (request.scale, request.palette) = (flags.scale.unwrap_or(1), flags.palette.as_deref());
    let sheet = Sheet::compile(source, &request)?;
    let mut frames: Vec<_> = sheet.encode(&flags.encoding())?.into_iter().map(Some).collect();
    if flags.atlas {
        return atlas(&sheet, flags);
    }

    let is_grouped = matches!(request.select, Select::All | Select::Group(_));
    let groups = if is_grouped { sheet.frame_groups() } else { Vec::new() };
    let alone = sheet.sprites().iter().enumerate().map(|(at, sprite)| (sprite.name(), vec![at]));
    let mut clips = Vec::new();
    for (name, members) in groups.into_iter().map(|group| (group.name, group.frames)).chain(alone) {
        let frames: Vec<_> = members.iter().filter_map(|&at| frames[at].take()).collect();
        if !frames.is_empty() {
            clips.push((members[0], Clip { name: name.into(), frames }));
        }
    }
    clips.sort_by_key(|&(place, _)| place);
    Ok(Art::new(clips.into_iter().map(|(_, clip)| clip).collect(), flags))
}

fn atlas(sheet: &Sheet, flags: &flags::Art) -> Result<Art, Diagnostics> {
    let atlas = sheet.atlas(&flags.encoding(), flags.padding.unwrap_or(0))?;
    let regions = (sheet.sprites().iter().zip(atlas.corners))
        .map(|(sprite, (x, y))| (sprite.name().into(), [x, y, sprite.width(), sprite.height()]))
        .collect();
    let clip = Clip { name: "atlas".into(), frames: vec![atlas.texture] };
    Ok(Art { regions, ..Art::new(vec![clip], flags) })
}
