//! The description of an atlas, read by ggez's loader of Aseprite's sheets.

use crate::{Folder, ROOT};
use aseprite::{Direction, SpritesheetData};
use image::{GenericImageView, RgbaImage, imageops};
use std::fs;

#[test]
fn another_reader_finds_every_frame_and_tag() {
    let hero = fs::read(format!("{ROOT}/examples/art/hero.aseprite")).unwrap();
    let folder = Folder::with("hero.ase", hero);
    folder.write(
        "a.pix",
        "sprite b_1 9x9 { pixel 3,4 #f00 } sprite lone 2x1 { #fff . } sprite b_0 1x1 { #00f }",
    );
    folder.succeeds("build a.pix hero.ase -o sheet.png --atlas --json --trim --extrude 1 --fps 4");
    let sheet: SpritesheetData = serde_json::from_slice(&folder.read("sheet.json")).unwrap();

    let texture = folder.picture(sheet.meta.image.as_deref().unwrap());
    assert_eq!(
        (sheet.frames.len(), texture.dimensions()),
        (9, (sheet.meta.size.w, sheet.meta.size.h))
    );
    for frame in &sheet.frames {
        let (at, offset) = (&frame.frame, &frame.sprite_source_size);
        let mut drawn = RgbaImage::new(frame.source_size.w, frame.source_size.h);
        imageops::replace(
            &mut drawn,
            &*texture.view(at.x, at.y, at.w, at.h),
            offset.x.into(),
            offset.y.into(),
        );
        folder.succeeds(&format!("build a.pix hero.ase -o one.png --sprite {}", frame.filename));
        assert_eq!(drawn, folder.picture("one.png"), "{}", frame.filename);
    }
    let tags = sheet.meta.frame_tags.as_ref().unwrap();
    let played = |name: &str| {
        let tag = tags.iter().find(|tag| tag.name == name).unwrap();
        let frames = sheet.frames[tag.from as usize..=tag.to as usize].iter();
        (frames.map(|it| (it.filename.as_str(), it.duration)).collect::<Vec<_>>(), tag.direction)
    };
    assert_eq!(played("b"), (vec![("b_0", 250), ("b_1", 250)], Direction::Forward));
    let walk = vec![("hero_2", 120), ("hero_3", 80), ("hero_4", 100), ("hero_5", 140)];
    assert_eq!(played("walk"), (walk, Direction::Pingpong));
}

#[test]
fn naming_the_json_writes_its_texture_too() {
    let folder = Folder::with("a.pix", "sprite s 2x1 { #fff . }");
    folder.succeeds("build a.pix -o plain.png --atlas");
    folder.succeeds("build a.pix -o sheet.json");
    assert!(!folder.path("plain.json").exists());
    assert_eq!(folder.read("sheet.png"), folder.read("plain.png"));
    folder.fails("build sheet.png -o sheet.json", 2, "would replace the input");
}
