//! Describes an atlas as Aseprite describes a sprite sheet, in its array form.

use pixel_dsl_core::Atlas;
use pixel_dsl_core::art::{Direction, Rectangle, Slice, SliceKey};
use pixel_dsl_pipeline::{Artwork, Catalog, Grouping, Name, Place};
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// What Aseprite gives a frame that is in no animation.
const STILL_MILLISECONDS: u32 = 100;

/// `image` is the texture's file, from the folder of this one.
pub fn sheet_json(artwork: &Artwork, atlas: &Atlas, image: &str) -> String {
    let Catalog { sprites, namespaces, .. } = &artwork.catalog;
    let mut durations = vec![STILL_MILLISECONDS; sprites.len()];
    // A tag is a run of frames, so each animation's are listed together.
    let mut order: Vec<usize> = Vec::new();
    let mut listed_at: Vec<Vec<usize>> = vec![Vec::new(); sprites.len()];
    let mut tags = Vec::new();
    for animation in &artwork.catalog.animations {
        let count = animation.frames.len();
        let mut runs = listed_at[animation.frames[0]].iter().copied();
        let from =
            runs.find(|&at| order[at..].starts_with(&animation.frames)).unwrap_or_else(|| {
                for &frame in &animation.frames {
                    listed_at[frame].push(order.len());
                    order.push(frame);
                }
                order.len() - count
            });
        for (&frame, duration) in animation.frames.iter().zip(animation.timing.durations(count)) {
            durations[frame] = duration;
        }
        // One file whose name ends in a number is no animation.
        if count == 1
            && animation.grouping != Grouping::Tag
            && matches!(sprites[animation.frames[0]].name, Name::Free(_))
        {
            continue;
        }
        let direction = match animation.timing.direction {
            Direction::Forward => "forward",
            Direction::Reverse => "reverse",
            Direction::PingPong => "pingpong",
            Direction::PingPongReverse => "pingpong_reverse",
        };
        let name = namespaces.original_path(animation.place.file, &animation.name);
        let mut tag =
            json!({ "name": name, "from": from, "to": from + count - 1, "direction": direction });
        if let Some(repeats) = animation.timing.repeats {
            // Aseprite writes it as text.
            tag["repeat"] = repeats.to_string().into();
        }
        tags.push(tag);
    }
    order.extend((0..sprites.len()).filter(|&at| listed_at[at].is_empty()));

    let frame = |&at: &usize| {
        let ((x, y), part, whole) =
            (atlas.corners[at], atlas.parts[at], &artwork.pixels.sprites[at]);
        json!({
            "filename": namespaces.original_path(sprites[at].place.file, &sprites[at].name),
            "frame": { "x": x, "y": y, "w": part.width, "h": part.height },
            "rotated": false,
            "trimmed": (part.width, part.height) != (whole.width, whole.height),
            "spriteSourceSize": { "x": part.left, "y": part.top, "w": part.width, "h": part.height },
            "sourceSize": { "w": whole.width, "h": whole.height },
            "duration": durations[at],
        })
    };
    // Where each frame of each file is first listed.
    let mut places = BTreeMap::new();
    for (place, &at) in order.iter().enumerate() {
        places.entry((sprites[at].place.file, sprites[at].frame)).or_insert(place);
    }
    let slices = artwork.catalog.slices().map(|(Place { file, .. }, Slice { name, keys })| {
        let mut keys: Vec<_> = keys.iter().filter_map(|key| Some((*places.get(&(file, key.frame))?, key))).collect();
        keys.sort_by_key(|&(frame, _)| frame);
        let name = namespaces.original_path(file, &Name::Free(name.clone()));
        json!({ "name": name, "color": "#0000ffff", "keys": Value::from_iter(keys.into_iter().map(key)) })
    });
    let sheet = json!({
        "frames": Value::from_iter(order.iter().map(frame)),
        "meta": {
            "app": "pixel-dsl",
            "version": env!("CARGO_PKG_VERSION"),
            "image": image,
            "format": if atlas.texture.table.is_empty() { "RGBA8888" } else { "I8" },
            "size": { "w": atlas.texture.width, "h": atlas.texture.height },
            "scale": "1",
            "frameTags": tags,
            "layers": [],
            "slices": Value::from_iter(slices),
        },
    });
    format!("{sheet:#}\n")
}

fn key((frame, &SliceKey { bounds, center, pivot, .. }): (usize, &SliceKey)) -> Value {
    let sides =
        |Rectangle { x, y, width, height }| json!({ "x": x, "y": y, "w": width, "h": height });
    let mut key = json!({ "frame": frame, "bounds": sides(bounds) });
    if let Some(center) = center {
        key["center"] = sides(center);
    }
    if let Some((x, y)) = pivot {
        key["pivot"] = json!({ "x": x, "y": y });
    }
    key
}
