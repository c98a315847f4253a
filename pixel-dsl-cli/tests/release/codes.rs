//! The released diagnostic codes.

use pixel_dsl_core::Code;

pub const RELEASED: &[&str] = &[
    "source.not_text",
    "lex.unknown_char",
    "parse.unexpected",
    "palette.invalid_hex",
    "palette.duplicate_short",
    "palette.duplicate_long",
    "palette.duplicate_palette",
    "render.no_sprites",
    "render.duplicate_sprite",
    "render.unknown_sprite",
    "render.unknown_palette",
    "render.no_palette",
    "render.unknown_palette_ref",
    "render.invalid_hex",
    "render.bad_axis",
    "render.mixed_body",
    "render.cell_count_mismatch",
    "render.zero_size",
    "render.bad_scale",
    "format.bad_option",
    "format.too_many_colors",
    "format.tile_size",
    "limit.source",
    "limit.number",
    "limit.pixels",
    "limit.paint",
    "limit.steps",
    "limit.nesting",
    "limit.size",
    "pikchr.syntax",
    "pikchr.bad_macro",
    "pikchr.unknown_name",
    "pikchr.bad_attribute",
    "pikchr.bad_value",
    "pikchr.failed_assert",
    "picjs.syntax",
    "picjs.unknown_name",
    "picjs.bad_attribute",
    "picjs.bad_value",
    "dust.syntax",
    "dust.bad_label",
    "dust.bad_value",
    "macro.syntax",
    "macro.unknown_option",
    "macro.bad_option",
    "macro.too_many_errors",
    "module.name_collision",
    "module.bad_name",
    "file.not_found",
    "file.ambiguous",
    "file.unreadable",
    "file.unknown_variable",
    "lint.uneven_rows",
    "lint.off_canvas",
    "lint.unused_color",
    "cli.bad_flag",
    "file.unwritable",
    "import.bad_image",
    "import.uneven_tiles",
];

#[test]
fn every_code_is_documented() {
    let page = include_str!("../../../docs/diagnostics.md");
    let lost: Vec<_> =
        RELEASED.iter().filter(|code| !page.contains(&format!("| `{code}`"))).collect();
    assert!(lost.is_empty(), "docs/diagnostics.md has no row for {lost:?}");
}

#[test]
fn constants_keep_their_text() {
    const CONSTANTS: &[(Code, &str)] = &[
        (Code::NOT_FOUND, "file.not_found"),
        (Code::UNREADABLE, "file.unreadable"),
        (Code::NOT_TEXT, "source.not_text"),
        (Code::UNKNOWN_CHAR, "lex.unknown_char"),
        (Code::UNEXPECTED, "parse.unexpected"),
        (Code::PALETTE_INVALID_HEX, "palette.invalid_hex"),
        (Code::DUPLICATE_SHORT, "palette.duplicate_short"),
        (Code::DUPLICATE_LONG, "palette.duplicate_long"),
        (Code::DUPLICATE_PALETTE, "palette.duplicate_palette"),
        (Code::UNKNOWN_SPRITE, "render.unknown_sprite"),
        (Code::NO_SPRITES, "render.no_sprites"),
        (Code::UNKNOWN_PALETTE, "render.unknown_palette"),
        (Code::NO_PALETTE, "render.no_palette"),
        (Code::UNKNOWN_PALETTE_REF, "render.unknown_palette_ref"),
        (Code::INVALID_HEX, "render.invalid_hex"),
        (Code::BAD_AXIS, "render.bad_axis"),
        (Code::MIXED_BODY, "render.mixed_body"),
        (Code::CELL_COUNT_MISMATCH, "render.cell_count_mismatch"),
        (Code::BAD_SCALE, "render.bad_scale"),
        (Code::ZERO_SIZE, "render.zero_size"),
        (Code::DUPLICATE_SPRITE, "render.duplicate_sprite"),
        (Code::FORMAT_OPTION, "format.bad_option"),
        (Code::TOO_MANY_COLORS, "format.too_many_colors"),
        (Code::TILE_SIZE, "format.tile_size"),
        (Code::LIMIT_SOURCE, "limit.source"),
        (Code::LIMIT_NUMBER, "limit.number"),
        (Code::LIMIT_PIXELS, "limit.pixels"),
        (Code::LIMIT_PAINT, "limit.paint"),
        (Code::LIMIT_STEPS, "limit.steps"),
        (Code::LIMIT_NESTING, "limit.nesting"),
        (Code::LIMIT_SIZE, "limit.size"),
    ];
    for &(code, text) in CONSTANTS {
        assert_eq!((code.as_str(), code.to_string().as_str()), (text, text));
    }
}
