//! The exit status and the output of command lines. Standard error is free to change.

use crate::table::{self, Run};
use image::AnimationDecoder;
use image::codecs::gif::GifDecoder;
use pixel_dsl_core::{Format, Request, Select, Sheet};
use std::error::Error;
use std::io::Cursor;

type Decoded = Result<Vec<u8>, Box<dyn Error>>;

#[test]
fn sprites() {
    table::check("sprites.tsv", describe);
}

#[test]
fn diagrams() {
    table::check("diagrams.tsv", describe);
}

#[test]
fn images() {
    table::check("images.tsv", describe);
}

#[test]
fn fonts() {
    table::check("fonts.tsv", describe);
}

#[test]
fn flags() {
    table::check("flags.tsv", describe);
}

/// FNV-1a, 64 bits.
pub fn digest(bytes: &[u8]) -> String {
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}

/// The digest of what was written, or `-`. Only `run` and `check --fix` promise what they print.
fn describe(run: &Run) -> String {
    if run.line.starts_with("run ") {
        return digest(&run.output.stdout);
    }
    if run.line.starts_with("check --fix - ") {
        return summary(sprites_of(&run.output.stdout));
    }
    let Some(file) = run.file.as_ref().filter(|file| file.exists()) else {
        return "-".into();
    };
    if run.line.starts_with("skill install ") {
        return if file.join("pixel-dsl/SKILL.md").is_file() { "installed" } else { "-" }.into();
    }
    let bytes = std::fs::read(file).unwrap();
    let content = match file.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("png") => png(&bytes),
        Some("gif") => gif(&bytes),
        Some("pix") if run.line.contains("--keep-indices") => indices_of(&bytes),
        Some("pix") => sprites_of(&bytes),
        Some("h") => released_declarations(&bytes),
        _ => Ok(bytes),
    };
    summary(content)
}

pub fn summary(content: Decoded) -> String {
    content.map_or_else(|error| format!("unreadable: {error}"), |content| digest(&content))
}

/// A header may gain declarations, which break no program: so far, the arrays of its frames.
fn released_declarations(file: &[u8]) -> Decoded {
    let lines = std::str::from_utf8(file)?.split_inclusive('\n');
    Ok(lines.filter(|line| !line.contains("uint8_t *const")).collect::<String>().into())
}

pub fn picture(width: u32, height: u32, pixels: &[u8]) -> Vec<u8> {
    [&width.to_le_bytes(), &height.to_le_bytes(), pixels].concat()
}

pub fn png(file: &[u8]) -> Decoded {
    let image = image::load_from_memory_with_format(file, image::ImageFormat::Png)?.into_rgba8();
    Ok(picture(image.width(), image.height(), &image))
}

/// What a viewer shows: whether it loops, and each whole frame with its delay.
fn gif(file: &[u8]) -> Decoded {
    let mut content = vec![u8::from(gif::Decoder::new(file)?.repeat() == gif::Repeat::Infinite)];
    for frame in GifDecoder::new(Cursor::new(file))?.into_frames() {
        let frame = frame?;
        let (milliseconds, divisor) = frame.delay().numer_denom_ms();
        let mut image = frame.into_buffer();
        image.pixels_mut().filter(|pixel| pixel[3] == 0).for_each(|pixel| pixel.0 = [0; 4]);
        content.extend((milliseconds / divisor).to_le_bytes());
        content.extend(picture(image.width(), image.height(), &image));
    }
    Ok(content)
}

/// The names and pixels of an imported source, whose layout may improve.
fn sprites_of(file: &[u8]) -> Decoded {
    let (mut request, mut content) = (Request::default(), Vec::new());
    request.select = Select::All;
    for sprite in Sheet::compile(std::str::from_utf8(file)?, &request)?.sprites() {
        content.extend(sprite.name().bytes());
        content.extend(picture(sprite.width(), sprite.height(), sprite.render().data()));
    }
    Ok(content)
}

/// The indices and the table of an imported source's first sprite.
fn indices_of(file: &[u8]) -> Decoded {
    let sheet = Sheet::compile(std::str::from_utf8(file)?, &Request::default())?;
    let sprite = sheet.encode(&Format::Indexed.into())?.remove(0);
    let table = sprite.table.iter().flat_map(|color| color.to_array());
    Ok(sprite.data.iter().copied().chain(table).collect())
}
