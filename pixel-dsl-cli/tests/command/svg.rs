//! SVG files as sources.

use crate::Folder;
use crate::art::{bytes, with_picture};
use std::io::Write;
use std::{env, fs};

fn svg(body: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2">{body}</svg>"#)
}

fn alphas(pixels: &[u8]) -> Vec<u8> {
    pixels.chunks(4).map(|pixel| pixel[3]).collect()
}

#[test]
fn shapes_are_drawn_at_the_final_size() {
    let folder =
        Folder::with("a.svg", svg(r#"<rect width="0.5" height="2" fill="currentColor"/>"#));
    let own = bytes(&folder, "a.svg");
    assert_eq!((own.len(), &own[..4]), (4 * 2 * 4, &[0, 0, 0, 128][..]));
    // Enlarged pixels would have a soft edge.
    assert_eq!(alphas(&bytes(&folder, "a.svg --width 8"))[..3], [255, 0, 0]);
    assert_eq!(alphas(&bytes(&folder, "a.svg --crop 0,0,1,1 --width 2")), [255, 0, 255, 0]);
    let column = |flags| alphas(&bytes(&folder, flags)).into_iter().step_by(8).collect::<Vec<_>>();
    assert_eq!(column("a.svg --width 8 --height 6"), [0, 255, 255, 255, 255, 0]);
    assert_eq!(column("a.svg --width 8 --height 6 --fit stretch"), [255; 6]);
    folder.fails("build a.svg --width 8 --filter nearest -o a.bin", 2, "images other than SVG");
}

#[test]
fn what_is_not_drawn_is_named_and_no_other_file_is_read() {
    let folder = with_picture(1, 1, |_, _| [255; 4]);
    folder.write("b.svg", svg(r#"<rect id="r" width="4" height="2"/>"#));
    for (body, warning) in [
        (r#"<image href="a.png" width="4" height="2"/>"#, "a linked or embedded image"),
        (r#"<use href="b.svg#r"/>"#, "a shape from another file"),
        (r#"<text y="2">Hi</text>"#, "turn it into paths"),
        (r#"<symbol><rect width="4" height="2"/></symbol>"#, "import.blank_picture"),
    ] {
        folder.write("a.svg", svg(body));
        folder.fails("build a.svg -o a.bin", 0, warning);
        assert_eq!(folder.read("a.bin"), [0; 32]);
    }
}

#[test]
fn the_aspect_ratio_is_taken_before_rounding() {
    let folder =
        Folder::with("a.svg", r#"<svg viewBox="0 0 1.4 1"><rect width="1" height="1"/></svg>"#);
    let row = alphas(&bytes(&folder, "a.svg --height 5"));
    assert_eq!((row.len(), &row[..7]), (35, &[255, 255, 255, 255, 255, 0, 0][..]));
}

#[test]
fn a_file_may_be_compressed_with_gzip() {
    let gzip = |text: &str| {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        encoder.write_all(text.as_bytes()).unwrap();
        encoder.finish().unwrap()
    };
    let folder =
        Folder::with("art/a.svgz", gzip(&svg(r#"<rect width="4" height="2" fill="red"/>"#)));
    assert_eq!(bytes(&folder, "art"), [255, 0, 0, 255].repeat(8));
    // Beside its original, it is passed over.
    folder.write("art/a.svg", svg(r#"<rect width="4" height="2"/>"#));
    assert_eq!(bytes(&folder, "art --all"), [0, 0, 0, 255].repeat(8));
    folder.write("b.svgz", gzip("sprite s 1x1 { . }"));
    folder.fails("build b.svgz -o a.bin", 1, "unpack it");
}

#[test]
fn files_that_would_take_too_long_are_refused() {
    let doubling: String = (1..40)
        .map(|at| format!(r##"<g id="g{at}"><use href="#g{0}"/><use href="#g{0}"/></g>"##, at - 1))
        .collect();
    let filtered = |step: &str| {
        svg(&format!(
            r#"<filter id="f">{step}</filter><rect width="4" height="2" filter="url(#f)"/>"#
        ))
    };
    let mut rng = fastrand::Rng::with_seed(1);
    let scribble: String = (0..160_000).map(|_| format!(".{:03} ", rng.u32(..1000))).collect();
    let attributes: String = (0..6000).map(|at| format!("a{at}='' ")).collect();
    for (file, code) in [
        (svg(&"<g>".repeat(50_000)), "limit.nesting"),
        (svg(r##"<g id="a"><use href="#a"/></g>"##), "limit.nesting"),
        (svg(&format!(r#"<rect id="g0" width="1" height="1"/>{doubling}"#)), "limit.size"),
        (
            format!(r#"<!DOCTYPE svg [<!ENTITY a "b"><!ENTITY c "&a;&a;">]>{}"#, svg("")),
            "limit.size",
        ),
        (
            filtered(&r#"<feTurbulence numOctaves="9" baseFrequency="1"/>"#.repeat(20)),
            "limit.paint",
        ),
        (svg(r#"<path d="M0 0A1e30 1e30 0 1 1 1e30 1e30"/>"#), "limit.size"),
        (svg(r#"<circle r="1e37"/>"#), "limit.size"),
        (svg(r#"<path d="M0 0C1 1 2 1 3 0" stroke="red" stroke-width="1e9"/>"#), "limit.paint"),
        (
            svg(
                r#"<path d="M0 1H4" stroke="red" stroke-dasharray="3e-5" stroke-linecap="round"/>"#,
            ),
            "limit.paint",
        ),
        (svg(&format!(r#"<polygon points="{scribble}"/>"#)), "limit.paint"),
        (svg(&format!("<g {attributes}/>")), "limit.size"),
        (
            format!(r#"<!DOCTYPE svg [<!ENTITY a "{:250}">]>{}"#, "", svg(&"&a;".repeat(70_000))),
            "limit.size",
        ),
        (filtered(r#"<feMorphology radius="100"/>"#), "limit.paint"),
        (svg(r##"<path d="M0 0H9000" stroke="#000" stroke-dasharray=".0001"/>"##), "limit.paint"),
        (svg("<g>"), "import.bad_image"),
    ] {
        Folder::with("a.svg", file).fails("build a.svg --width 512 -o a.bin", 1, code);
    }
}

#[test]
fn layers_cost_no_more_in_tiles_than_whole() {
    let clip = |id| {
        format!(
            "<clipPath id='{id}'><rect width='320' height='240'/></clipPath><g clip-path='url(#{id})'>"
        )
    };
    let body =
        format!("{}{}<rect width='320' height='240' fill='red'/></g></g>", clip("a"), clip("b"));
    let folder = Folder::with("a.svg", format!("<svg width='320' height='240'>{body}</svg>"));
    assert_eq!(bytes(&folder, "a.svg --tile 40x40 --all"), [255, 0, 0, 255].repeat(320 * 240));
}

#[test]
fn a_decoders_panic_is_an_error_on_its_file() {
    let folder =
        Folder::with("a.svg", svg(r#"<rect x="-1e9" y="-1e9" width="2e9" height="2e9"/>"#));
    let run = folder.run("build a.svg --width 100 -o a.bin");
    assert!(
        run.status == 1 && run.err.starts_with("a.svg:1:1: error[import.bad_image]"),
        "{}",
        run.err
    );
}

#[test]
#[ignore = "needs SVG_ICONS: a folder with NAME.svg, NAME_24.png and NAME_96.png from another renderer"]
fn icons_are_close_to_another_renderers() {
    let paths =
        fs::read_dir(env::var_os("SVG_ICONS").unwrap()).unwrap().map(|it| it.unwrap().path());
    let icons: Vec<_> = paths.filter(|it| it.extension().is_some_and(|it| it == "svg")).collect();
    assert!(!icons.is_empty());
    for (icon, side) in icons.iter().flat_map(|icon| [(icon, 24), (icon, 96)]) {
        let folder = Folder::with("a.svg", fs::read(icon).unwrap());
        let ours = alphas(&bytes(&folder, &format!("a.svg --width {side}")));
        let picture = format!("{}_{side}.png", icon.with_extension("").display());
        let theirs = alphas(&image::open(&picture).unwrap().into_rgba8());
        let distance: usize =
            ours.iter().zip(&theirs).map(|(a, b)| usize::from(a.abs_diff(*b))).sum();
        assert!(ours.len() == theirs.len() && distance <= 4 * ours.len(), "{picture}: {distance}");
    }
}
