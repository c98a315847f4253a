//! `pixel-dsl import`.

use crate::files;
use crate::flags::Import;
use crate::report::{Outcome, Reporter, bad_flag};
use pixel_dsl_core::{__private::ImageKind, Diagnostic, Format, Origin, limits};
use pixel_dsl_pipeline::write::Listing;
use pixel_dsl_pipeline::{self as pipeline, Caller, Job, Language, MOVED_INDICES, Output, Source};

/// Room for the most pixels at 16 bits a channel, uncompressed.
const MOST_BYTES: u64 = limits::MAX_PIXELS * 9;

pub fn run(flags: &Import, reporter: &Reporter) -> Outcome {
    let output = flags.output.as_deref().unwrap_or("-".as_ref());
    files::check_distinct(&flags.image, output, reporter)?;
    let ending = output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if ImageKind::extensions().contains(&&*ending) || ["h", "bin"].contains(&&*ending) {
        let message =
            format!("`import` writes `.pix` source, which is not what a `.{ending}` holds");
        return Err(reporter
            .fail(bad_flag(&message, "use `pixel-dsl build` for an image, bytes or a header")));
    }
    let bytes = files::read(&flags.image, MOST_BYTES).map_err(|it| it.report(reporter))?;
    let name = files::name(&flags.image);
    let image = Source::new(&name, Language::Image, &bytes);

    let mut settings = flags.options.settings.clone();
    if flags.keep_indices && !settings.encoding().format.has_table() {
        settings.format = Some(Format::Indexed);
    }
    let format = settings.encoding().format;
    let pipeline::Outcome { made, mut report } =
        Job::new(Caller::Command, Output::Source, settings).pictures(&[image]);
    let listing = if flags.keep_indices { Listing::every_entry } else { Listing::used_colors }(
        made.unwrap_or_default(),
    );
    if flags.keep_indices && listing.as_ref().is_ok_and(|listing| listing.moves_in(format)) {
        let message = "source has transparency at index 0, so the other indices will be one higher";
        let hint = "build from the image itself, or make its transparent colour the first";
        report.push(0, Diagnostic::warning(MOVED_INDICES, Origin::Whole, message, hint));
    }
    reporter.verdict(&report)?;

    let stem = flags.image.file_stem().unwrap_or_default().to_string_lossy();
    let source = listing.and_then(|listing| listing.write(flags.name.as_deref().unwrap_or(&stem)));
    let source = source.map_err(|errors| reporter.fail_in(&name, "", errors))?;
    files::write(output, source.as_bytes(), reporter)
}
