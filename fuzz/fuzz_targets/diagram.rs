//! What every diagram language must hold to.

use pixel_dsl_core::{Diagnostic, Format};
use pixel_dsl_scene::{Scene, Size};

pub fn check(source: &str, result: Result<Vec<Scene>, Diagnostic>) {
    match result {
        Ok(scenes) => {
            let size = Size { width: Some(32), height: Some(24), scale: None };
            let format = [Format::Rgba8888, Format::Mono, Format::Indexed][source.len() % 3];
            let svg = scenes[0].to_svg(size);
            assert_eq!(svg.matches('<').count(), svg.matches('>').count());
            let _ = pixel_dsl_scene::draw(&scenes, size, format, None);
        }
        Err(fault) => assert!(fault.span().is_none_or(|span| source.get(span.range()).is_some())),
    }
}
