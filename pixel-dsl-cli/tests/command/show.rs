use crate::Folder;
use std::process::Stdio;

fn block(top: &str, bottom: &str) -> String {
    format!("\x1b[38;2;{top}m\x1b[48;2;{bottom}m▀\x1b[0m")
}

#[test]
fn two_pixels_share_a_character_over_a_checkerboard() {
    let folder = Folder::with("a.pix", "sprite s 3x2 { #f00 . . / #0f0 #fff . }");
    let (light, dark) = ("136;136;136", "116;116;116");
    let row =
        [block("255;0;0", "0;255;0"), block(light, "255;255;255"), block(dark, dark)].concat();
    assert_eq!(folder.succeeds("show a.pix"), format!("s 3x2\n{row}  \n"));
    assert!(folder.succeeds("show a.pix --format mono").contains(&block("0;0;0", "255;255;255")));
}

#[test]
fn a_pipe_gets_each_frame_and_no_color_gets_shades() {
    let folder = Folder::with("a.pix", "sprite a_1 2x1 { #fff . } sprite a_0 2x1 { #000 #888 }");
    let shown = folder.command("show a.pix").env("NO_COLOR", "1").output().unwrap().stdout;
    assert_eq!(String::from_utf8(shown).unwrap(), "a 1/2 2x1  a 2/2 2x1\n..++       @@       \n");
}

#[test]
fn watching_draws_again() {
    let folder = Folder::with("a.pix", "sprite before 1x1 { . }");
    let _running = folder.start("show a.pix --watch");
    folder.wait_for("out", b"before");
    folder.write("a.pix", "sprite after 1x1 { . }");
    folder.wait_for("out", b"after");
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    let folder = Folder::with("a.pix", "sprite s 1x1 { #fff }");
    for arguments in ["show a.pix", "show a.pix --watch", "grammar"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output =
            folder.command(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
fn a_pipe_takes_any_width() {
    let folder = Folder::with("a.pix", "sprite s 65536x1 { fill #f00 }");
    assert_eq!(folder.succeeds("show a.pix").matches('▀').count(), 65536);
}

#[test]
fn a_delta_animation_is_shown_with_its_size() {
    let folder = Folder::with("a.pix", "sprite a_0 2x1 { #fff #000 } sprite a_1 2x1 { #000 #000 }");
    folder.succeeds("build a.pix --format mono --delta -o a.bin");
    // Each frame has a duration of four bytes.
    let title = format!("a, {} bytes of flash, 1/2 2x1", folder.read("a.bin").len() + 8);
    let shown = folder.succeeds("show a.pix --format mono --delta");
    assert!(shown.starts_with(&title), "{shown}");
}
