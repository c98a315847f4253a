//! Describes an atlas as Aseprite describes a sprite sheet, in its array form.

use pixel_dsl_core::Atlas;
use pixel_dsl_core::art::{Direction, Rectangle, Slice};
use pixel_dsl_pipeline::{Artwork, identifier};
use serde_json::{Value, json};

/// What Aseprite gives a frame that is in no animation.
const STILL_MILLISECONDS: u32 = 100;

/// `image` is the texture's file, from the folder of this one.
pub fn sheet_json(artwork: &Artwork, atlas: &Atlas, image: &str) -> String {
    let sprites = &artwork.catalog.sprites;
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
        let direction = match animation.timing.direction {
            Direction::Forward => "forward",
            Direction::Reverse => "reverse",
            Direction::PingPong => "pingpong",
            Direction::PingPongReverse => "pingpong_reverse",
        };
        tags.push(json!({ "name": animation.name.identifier(), "from": from, "to": from + count - 1, "direction": direction }));
    }
    order.extend((0..sprites.len()).filter(|&at| listed_at[at].is_empty()));

    let frame = |&at: &usize| {
        let ((x, y), part, whole) =
            (atlas.corners[at], atlas.parts[at], &artwork.pixels.sprites[at]);
        json!({
            "filename": sprites[at].name.identifier(),
            "frame": { "x": x, "y": y, "w": part.width, "h": part.height },
            "rotated": false,
            "trimmed": (part.width, part.height) != (whole.width, whole.height),
            "spriteSourceSize": { "x": part.left, "y": part.top, "w": part.width, "h": part.height },
            "sourceSize": { "w": whole.width, "h": whole.height },
            "duration": durations[at],
        })
    };
    let slices = artwork.catalog.images.iter().flat_map(|image| {
        let first_frame = order.iter().position(|&at| sprites[at].place.file == image.place.file);
        image.slices.iter().map(move |it| slice(it, first_frame.unwrap_or(0)))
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

fn slice(slice: &Slice, frame: usize) -> Value {
    let sides =
        |Rectangle { x, y, width, height }| json!({ "x": x, "y": y, "w": width, "h": height });
    let first = slice.keys[0];
    let mut key = json!({ "frame": frame, "bounds": sides(first.bounds) });
    if let Some(center) = first.center {
        key["center"] = sides(center);
    }
    if let Some((x, y)) = first.pivot {
        key["pivot"] = json!({ "x": x, "y": y });
    }
    json!({ "name": identifier(&slice.name), "color": "#0000ffff", "keys": [key] })
}
