//! `pixel-dsl build`.

use crate::art::{self, Wanted};
use crate::files;
use crate::flags::Build;
use crate::language::Language;
use crate::report::{Outcome, Reporter, bad_flag};
use crate::watch::Watch;
use crate::write;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Png,
    Gif,
    Raw,
    Header,
    Svg,
}

pub fn run(flags: &Build, reporter: &Reporter) -> Outcome {
    let language = Language::with_flags(&flags.input, &flags.art, reporter)?;
    let extension = flags.output.extension().unwrap_or_default().to_ascii_lowercase();
    let kind = match extension.to_str() {
        Some("png") => Kind::Png,
        Some("gif") => Kind::Gif,
        Some("bin" | "raw") => Kind::Raw,
        Some("h") => Kind::Header,
        Some("svg") if language.is_diagram() && flags.art.is_free_of_pixels() => Kind::Svg,
        Some("svg") => {
            let hint = "give a diagram and no flags of the pixel formats, or write a `.png`";
            return Err(reporter.fail(bad_flag("an SVG holds shapes, not pixels", hint)));
        }
        _ => {
            let message = format!("cannot tell what to write to `{}`", flags.output.display());
            let hint = "end its name in `.png`, `.gif`, `.bin`, `.raw`, `.h` or `.svg`";
            return Err(reporter.fail(bad_flag(&message, hint)));
        }
    };
    if flags.art.fps.is_some()
        && kind != Kind::Gif
        && (language != Language::Picjs || matches!(kind, Kind::Png | Kind::Svg))
    {
        return Err(reporter.fail(bad_flag(
            "`--fps` has no use in a single picture",
            "write a `.gif`, or remove it",
        )));
    }
    files::check_distinct(&flags.input, &flags.output, reporter)?;
    if !flags.watch {
        return build(flags, language, kind, reporter);
    }
    let watch = Watch::new(&flags.input, reporter)?;
    loop {
        if build(flags, language, kind, reporter).is_ok() {
            reporter.note(&format!("wrote {}", flags.output.display()));
        }
        watch.wait(None);
    }
}

fn build(flags: &Build, language: Language, kind: Kind, reporter: &Reporter) -> Outcome {
    let input = language.source(&flags.input, flags.art.program_input.as_deref(), reporter)?;
    let draw = |wanted| art::draw(&input, language, &flags.art, wanted, reporter);
    let bytes = match kind {
        Kind::Png => {
            draw(Wanted::Sprite).and_then(|art| Ok(write::png(&art.pictures(&art.clips[0])[0])?))
        }
        Kind::Gif => draw(Wanted::Animation)
            .and_then(|art| Ok(write::gif(&art.pictures(&art.clips[0]), art.frames_per_second)?)),
        Kind::Raw => draw(Wanted::Sprite)
            .map(|art| art.clips[0].frames.iter().flat_map(|it| &it.data).copied().collect()),
        Kind::Header => draw(Wanted::Sprite).map(|art| write::c_header(&art, &art.clips[0]).into()),
        Kind::Svg => art::diagram::scenes(&input, language, &flags.art, Wanted::Sprite, reporter)
            .map(|scenes| {
                scenes[0].on_page(flags.art.encoding().background).to_svg(flags.art.size()).into()
            }),
    };
    files::write(
        &flags.output,
        &bytes.map_err(|errors| reporter.source(&input, &errors))?,
        reporter,
    )
}
