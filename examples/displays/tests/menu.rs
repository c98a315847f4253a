//! A crate that takes only a `MonoFont`, with one that `include_font!` makes.

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::text::{Baseline, Text};
use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
use embedded_menu::{Menu, MenuStyle};

const CYRILLIC: MonoFont = pixel_dsl::include_font!(
    "$OUT_DIR/mono.ttf",
    size = 11,
    chars = [' '..='~', 'А'..='я'],
    mono_font
);

#[test]
fn embedded_menu_shows_its_items_in_our_font() {
    let style = MenuStyle::new(BinaryColor::On).with_font(&CYRILLIC).with_title_font(&CYRILLIC);
    let mut menu = Menu::with_style("Меню", style)
        .add_item("Звук", ">", |_| ())
        .add_item("Язык", ">", |_| ())
        .build();
    let mut shown = MockDisplay::new();
    shown.set_allow_overdraw(true);
    shown.set_allow_out_of_bounds_drawing(true);
    menu.update(&shown);
    menu.draw(&mut shown).unwrap();

    // The last item is not selected, so somewhere on the display it stands in plain text.
    let mut word = MockDisplay::new();
    let plain = MonoTextStyle::new(&CYRILLIC, BinaryColor::On);
    Text::with_baseline("Язык", Point::zero(), plain, Baseline::Top).draw(&mut word).unwrap();
    let area = word.affected_area();
    assert!(area.size.width > 3 * CYRILLIC.character_size.width);
    let is_on = |display: &MockDisplay<_>, at| display.get_pixel(at) == Some(BinaryColor::On);
    let places = embedded_graphics::primitives::Rectangle::new(Point::zero(), Size::new(30, 50));
    let has_word =
        |shift: Point| area.points().all(|at| is_on(&word, at) == is_on(&shown, at + shift));
    assert!(places.points().any(has_word), "{shown:?}");
}
