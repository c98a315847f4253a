//! From Pixel-DSL source to pictures.

use super::{Art, Clip, Wanted};
use crate::flags;
use pixel_dsl_core::{Diagnostics, Others, Request, Select, Sheet};

pub fn draw(source: &str, flags: &flags::Art, wanted: Wanted) -> Result<Art, Diagnostics> {
    let mut request = Request::default();
    (request.select, request.others) = (Select::All, Others::Ignored);
    let takes_all = flags.atlas || (wanted == Wanted::Everything && flags.sprite.is_none());
    let may_be_group = !takes_all && wanted != Wanted::Sprite;
    let names = if may_be_group { Sheet::analyze(source, &request).0 } else { Sheet::default() };
    let groups = names.frame_groups();
    request.select = match flags.sprite.as_deref() {
        _ if takes_all => Select::All,
        Some(name) if groups.iter().any(|group| group.name == name) => Select::Group(name),
        Some(name) => Select::Named(name),
        None => match groups.first().filter(|group| group.frames.contains(&0)) {
            Some(group) => Select::Group(group.name),
            None => Select::First,
        },
    };
    (request.scale, request.palette) = (flags.scale.unwrap_or(1), flags.palette.as_deref());
    let sheet = Sheet::compile(source, &request)?;
    // Done for an atlas too, so that it refuses the sprites that the macros refuse.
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
