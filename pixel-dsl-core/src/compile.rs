//! Runs `parse` and `check`, which give a sheet.

use crate::raster::Drawing;
use crate::request::Text;
use crate::{Diagnostics, Request, Sheet, check, limits, parse};
use alloc::vec::Vec;

impl Sheet {
    /// Parses and checks a source. Nothing is drawn yet, so sizes can be vetted first.
    ///
    /// # Errors
    /// Every independent error of the source and the request.
    pub fn compile(source: &str, request: &Request<'_>) -> Result<Self, Diagnostics> {
        let (sheet, errors) = Self::analyze(source, request);
        errors.into_result(sheet)
    }

    /// Like [`compile`](Self::compile), but an invalid source still gives the names it declares.
    /// If there is any error, each sprite is one transparent pixel.
    pub fn analyze(source: &str, request: &Request<'_>) -> (Self, Diagnostics) {
        let mut errors = [Diagnostics::default()];
        let sheet = Self::analyze_files(&[Text { name: "", text: source }], request, &mut errors);
        let [errors] = errors;
        (sheet, errors)
    }

    /// Like [`analyze`](Self::analyze), for one or more files that share their palettes. `errors`
    /// has a list for each.
    #[doc(hidden)]
    pub fn analyze_files(
        files: &[Text<'_>],
        request: &Request<'_>,
        errors: &mut [Diagnostics],
    ) -> Self {
        let mut programs = Vec::new();
        for (file, errors) in files.iter().zip(&mut *errors) {
            if let Err(error) = limits::check_source_length(file.text.len() as u64) {
                errors.push(error);
                return Self::default();
            }
            programs.push(parse::parse(file.text, errors));
        }
        let mut sheet = check::check(files, programs, request, errors);
        if !errors.iter().all(Diagnostics::is_empty) {
            sheet.others.clear();
            for sprite in &mut sheet.selected {
                (sprite.drawing, sprite.scale) = (Drawing::BLANK, 1);
            }
        }
        sheet
    }
}
