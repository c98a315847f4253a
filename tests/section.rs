//! The option `section`, as this test's own linked image shows it.

#![cfg(all(target_os = "linux", target_pointer_width = "64", target_endian = "little"))]
#![forbid(unsafe_code)]

use pixel_dsl::{Rgba, include_font, include_pix, picjs, pix};

/// The bytes of a section of this program's ELF file.
fn section(name: &str) -> Vec<u8> {
    let elf = std::fs::read(std::env::current_exe().unwrap()).unwrap();
    let field = |at: usize, size: usize| {
        elf[at..at + size].iter().rfold(0, |all, &it| all << 8 | usize::from(it))
    };
    let header = |number: usize| field(0x28, 8) + number * field(0x3a, 2);
    let names = field(header(field(0x3e, 2)) + 0x18, 8);
    let is_named =
        |&at: &usize| elf[names + field(at, 4)..].starts_with(format!("{name}\0").as_bytes());
    let at = (0..field(0x3c, 2)).map(header).find(is_named).expect(name);
    elf[field(at + 0x18, 8)..][..field(at + 0x20, 8)].to_vec()
}

#[track_caller]
fn holds(name: &str, parts: &[&[u8]]) {
    let stored = section(name);
    for part in std::hint::black_box(parts) {
        assert!(stored.windows(part.len()).any(|it| it == *part), "{name} lacks {part:?}");
    }
}

fn bytes(table: &[Rgba]) -> Vec<u8> {
    table.iter().flat_map(|it| it.to_array()).collect()
}

#[test]
fn every_kind_of_value_is_in_its_section_whole() {
    let masked =
        include_pix!("examples/art/slime.pix", format = rgb565, section = ".masked", align = 32);
    holds(".masked", &[masked.data(), masked.mask().unwrap()]);
    assert_eq!(masked.data().as_ptr().addr() % 32, 0);

    let packed = include_pix!(
        "examples/art/slime.pix",
        scale = 4,
        format = indexed,
        compress,
        section = ".packed"
    );
    holds(".packed", &[packed.data(), &bytes(packed.table())]);

    let font = include_font!("examples/art/tiny.bdf", section = ".font");
    assert_eq!(section(".font"), std::hint::black_box(font).data());

    let mono = include_font!("examples/art/tiny.bdf", chars = "AB", mono_font, section = ".mono");
    let range = [65u32, 66, 0].map(u32::to_le_bytes).concat();
    assert_eq!(std::hint::black_box(mono).character_size.width, 4);
    holds(".mono", &[&range]);
    // Three cells of 4x6 take two bytes a row.
    assert_eq!(section(".mono").len(), range.len() + 12);

    let frames = picjs!(
        "b = Box  rotate b by 90 take 1",
        height = 8,
        fps = 2,
        format = indexed,
        section = ".frames"
    );
    holds(".frames", &[frames[0].data(), frames[1].data(), &bytes(frames[1].table())]);

    pix!(mod art, { sprite a 2x1 { #123 . } sprite b 1x2 { #456 / #789 } }, format = indexed, atlas, section = ".art");
    holds(
        ".art",
        &[art::A.data(), &bytes(art::B.table()), art::ATLAS.data(), &bytes(art::ATLAS.table())],
    );
}
