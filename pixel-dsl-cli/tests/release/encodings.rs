//! The blue-first formats, `truncate`, `tile_order` and `premultiply`, in both crates.

use crate::macros::assert_built;
use crate::sprite_api::{any_format, draws, key, plain, strided};
use embedded_graphics_core::pixelcolor::Rgb888;
use pixel_dsl::format::{Bgr888, Bgra8888, GameBoy, Rgb565};
use pixel_dsl::{Rgba, Sprite, include_pix, pix};
use pixel_dsl_core::{Diagnostics, Encoded, Encoding, Format, Request, Select, Setting};
use pixel_dsl_core::{Sheet, TileOrder};

#[test]
fn blue_first_formats() {
    macro_rules! each {
        ($($name:ident $kind:ident)*) => {$({
            plain::<($kind, Sprite<$kind>)>();
            key::<($kind, Sprite<$kind>)>();
            any_format::<$kind, Rgb888>();
            strided::<$kind>();
            draws::<Sprite<$kind>, Rgb888>();
            const ODD: Sprite<$kind> = include_pix!("fixtures/alpha.pix", format = $name);
            assert_built(ODD.data(), concat!("alpha.pix --format ", stringify!($name)));
            assert_eq!(ODD.pixel(0, 0), Some(Rgba::new(0x10, 0x20, 0xf0, 255)));

            let (format, name) = (Format::$kind, stringify!($name));
            assert_eq!((format.name(), Format::from_name(name)), (name, Some(format)));
            assert!(Format::ALL.contains(&format));
        })*};
    }
    each! { bgra8888 Bgra8888  bgr888 Bgr888 }
}

#[test]
fn macro_options() {
    const DOWN: Sprite<Rgb565> = include_pix!("fixtures/alpha.pix", format = Rgb565, truncate);
    assert_built(DOWN.data(), "alpha.pix --format rgb565 --truncate");

    const ROWS: Sprite<GameBoy> =
        include_pix!("fixtures/four.pix", sprite = "holed", format = gameboy, tile_order = rows);
    const COLUMNS: Sprite<GameBoy> =
        include_pix!("fixtures/four.pix", sprite = "holed", format = gameboy, tile_order = columns);
    assert_built(ROWS.data(), "four.pix --sprite holed --format gameboy --tile-order rows");
    assert_built(COLUMNS.data(), "four.pix --sprite holed --format gameboy --tile-order columns");
    assert!(COLUMNS.pixels().eq(ROWS.pixels()));

    const fn is_premultiplied<F>(sprite: &Sprite<F>) -> bool {
        sprite.is_premultiplied()
    }
    const GLASS: Sprite = pix!({ sprite a 1x1 { #ff000080 } }, premultiply);
    assert_eq!(const { (is_premultiplied(&GLASS), is_premultiplied(&DOWN)) }, (true, false));
    assert_eq!(GLASS.data(), [128, 0, 0, 128]);
    assert_eq!(GLASS.pixel(0, 0), Some(Rgba::new(255, 0, 0, 128)));
}

#[test]
fn core_types() {
    plain::<TileOrder>();
    let _: fn(Encoded) -> TileOrder = |it| it.tile_order;
    let Encoding { truncate, tile_order, premultiply, .. } = Encoding::default();
    let fields: (bool, Option<TileOrder>, bool) = (truncate, tile_order, premultiply);
    assert_eq!((fields, TileOrder::default()), ((false, None, false), TileOrder::Rows));
    fn compares<T: Eq>() {}
    compares::<TileOrder>();
    let settings = [Setting::Truncate, Setting::TileOrder, Setting::Premultiply];
    assert_eq!(settings.map(Setting::name), ["truncate", "tile_order", "premultiply"]);
}

#[test]
fn core_encodings() -> Result<(), Diagnostics> {
    let odd = Sheet::compile(include_str!("fixtures/alpha.pix"), &Request::default())?;
    let mut encoding = Encoding::from(Format::Rgb565);
    encoding.truncate = true;
    assert_built(&odd.encode(&encoding)?[0].data, "alpha.pix --format rgb565 --truncate");
    let mut encoding = Encoding::from(Format::Bgra8888);
    encoding.premultiply = true;
    assert_built(&odd.encode(&encoding)?[0].data, "alpha.pix --format bgra8888 --premultiply");

    let (mut request, mut encoding) = (Request::default(), Encoding::from(Format::Gba4));
    (request.select, encoding.tile_order) = (Select::Named("holed"), Some(TileOrder::Columns));
    let tiles = Sheet::compile(include_str!("fixtures/four.pix"), &request)?.encode(&encoding)?;
    assert_built(&tiles[0].data, "four.pix --sprite holed --format gba4 --tile-order columns");
    assert_eq!(tiles[0].tile_order, TileOrder::Columns);
    Ok(())
}
