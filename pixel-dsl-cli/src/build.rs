//! `pixel-dsl build`.

use crate::art::{self, Wanted};
use crate::files::{self, Input};
use crate::flags::Build;
use crate::report::{Outcome, Reporter, bad_flag};
use crate::watch::Watch;
use crate::write;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Png,
    Gif,
    Raw,
    Header,
}

pub fn run(flags: &Build, reporter: &Reporter) -> Outcome {
    let extension = flags.output.extension().unwrap_or_default().to_ascii_lowercase();
    let kind = match extension.to_str() {
        Some("png") => Kind::Png,
        Some("gif") => Kind::Gif,
        Some("bin" | "raw") => Kind::Raw,
        Some("h") => Kind::Header,
        _ => {
            let message = format!("cannot tell what to write to `{}`", flags.output.display());
            let hint = "end its name in `.png`, `.gif`, `.bin`, `.raw` or `.h`";
            return Err(reporter.fail(bad_flag(&message, hint)));
        }
    };
    files::check_distinct(&flags.input, &flags.output, reporter)?;
    flags.art.encoding().check().map_err(|errors| reporter.fail(errors))?;
    if !flags.watch {
        return build(flags, kind, reporter);
    }
    let watch = Watch::new(&flags.input, reporter)?;
    loop {
        if build(flags, kind, reporter).is_ok() {
            reporter.note(&format!("wrote {}", flags.output.display()));
        }
        watch.wait(None);
    }
}

fn build(flags: &Build, kind: Kind, reporter: &Reporter) -> Outcome {
    let input = Input::read(&flags.input, reporter)?;
    let wanted = if kind == Kind::Gif { Wanted::Animation } else { Wanted::Sprite };
    let bytes = art::from_sprites(&input.text, &flags.art, wanted).and_then(|art| {
        let clip = &art.clips[0];
        Ok(match kind {
            Kind::Png => write::png(&art.pictures(clip)[0])?,
            Kind::Gif => write::gif(&art.pictures(clip), art.frames_per_second)?,
            Kind::Raw => clip.frames.iter().flat_map(|frame| &frame.data).copied().collect(),
            Kind::Header => write::c_header(&art, clip).into_bytes(),
        })
    });
    files::write(
        &flags.output,
        &bytes.map_err(|errors| reporter.source(&input, &errors))?,
        reporter,
    )
}
