//! Mistakes on the command line get their cure, and the cure works.

use crate::art::{grey, with_picture};

#[test]
fn a_wrong_flag_or_value_is_answered_with_a_right_one() {
    let folder = with_picture(8, 8, |x, _| if x < 4 { grey(255) } else { [255, 0, 255, 255] });
    for (wrong, right) in [
        ("--resize 4x4", "--width 4"),
        ("--depth 4", "--format gray4"),
        ("--cf LV_COLOR_FORMAT_I4", "--format indexed"),
        ("--transparent f0f", "--key f0f"),
        ("--rotate -90", "--rotate 270"),
        ("--rgb565", "--format rgb565"),
        ("rgb565", "--format rgb565"),
        ("format=rgb565", "--format rgb565"),
        ("--grayscale", "--format gray8"),
        ("--flip-x", "--flip h"),
        ("--key magenta", "--key f0f"),
        ("--crop 2x3+4+5", "--crop 4,5,2,3"),
        ("--width 4x2", "--width 4"),
        ("--scale 2x", "--scale 2"),
        ("--size 4x4", "--width 4"),
        ("--size 4x2", "--height 2"),
        ("--format=compressed", "--compress fast"),
    ] {
        let run = folder.run(&format!("build a.png {wrong} -o a.bin"));
        assert!(run.status != 0 && run.err.contains(&format!("`{right}`")), "{wrong}: {}", run.err);
        folder.succeeds(&format!("build a.png {right} -o a.bin"));
    }
    for (flags, cure) in [
        ("--format gb", "`--format gameboy`"),
        ("--size-constraints POT", "`--power-of-two`"),
        ("--threshold 50%", "`--threshold 128`"),
        ("--threshold 0.5", "from 1 to 255"),
        ("--bold", "the font's Bold"),
        ("--format bgr565", "that layout is not offered"),
        ("--format png", "the ending of `-o`"),
        ("--dither bayer", "`--dither ordered`"),
        ("-scale 2", "`--scale`"),
        ("--scale 0.5", "`--width`"),
        ("--blur 2", "no option does that"),
    ] {
        let run = folder.run(&format!("build a.png {flags} -o a.bin"));
        assert!(
            run.err.contains(cure) && run.err.matches('`').count() < 20,
            "{flags}: {}",
            run.err
        );
    }
    folder.fails("import a.png -o b.png", 2, "use `pixel-dsl build`");
    folder.fails("run a.png", 2, "use `pixel-dsl show`");
    folder.fails("convert a.png", 2, "`pixel-dsl build FILE -o OUT`");
    folder.fails(
        "build a.png --zoom 2 -o a.bin --message-format json",
        2,
        r#""code":"cli.bad_flag""#,
    );
}

#[test]
fn a_file_or_path_that_is_not_what_it_seems_is_named() {
    let folder = with_picture(1, 1, |_, _| grey(0));
    folder.write("art/Hero.png", folder.read("a.png"));
    folder.write("big.pix", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n");
    folder.write("page.png", "\n<!DOCTYPE html>");
    folder.write("art/Hero.ase", "");
    folder.write("art/my hero.png", "../a.png");
    folder.write("link.png", "art/Hero.png");
    folder.write("a.tga", [0, 0, 2, 0, 0]);
    folder.write("a.pcx", [10, 5, 1, 8, 0xff]);
    folder.write("icon.h", "#define a_width 8\n#define a_height 1\nstatic char a_bits[] = {0};");
    folder.write("spin.json", r#"{"v": "5.7.4", "fr": 30, "ip": 0, "op": 60, "layers": []}"#);
    folder.write("ic.xml", "<!-- Licence -->\n<vector xmlns:android='a'><path/></vector>");
    folder.write("page.ttf", "<!DOCTYPE html><html><body><svg viewBox='0 0 1 1'/></body></html>");
    folder.write("page.svg", folder.read("page.ttf"));
    folder.write("empty.pikchr", "# to do");
    for (path, cure) in [
        ("art\\Hero.png", "write `art/Hero.png`: `/`"),
        ("Art/hero.png", "write `art/Hero.png`: upper and lower case"),
        ("Hero.png", "did you mean `art/Hero.png`?"),
        ("artHero.png", "did you mean `art/Hero.png`?"),
        ("art/my", "needs quotes"),
        ("link.png", "a link that Git checked out as text"),
        ("big.pix", "`git lfs pull`"),
        ("page.png", "download the raw file"),
        ("a.tga", "a TGA image"),
        ("a.pcx", "a PCX image"),
        ("icon.h", "an XBM image"),
        ("spin.json", "a Lottie animation"),
        ("ic.xml", "an Android vector drawable"),
        ("page.ttf", "a web page"),
        ("page.svg", "a web page"),
        ("empty.pikchr", "the diagram draws nothing"),
    ] {
        let run = folder.run(&format!("build {path} -o out.png"));
        assert!(run.err.contains(cure) && run.err.lines().count() == 2, "{path}: {}", run.err);
    }
}
