//! `--watch` follows a path, whatever happens on the way to the file.

use crate::Folder;
use std::fs;
use std::os::unix::fs::symlink;

fn grey(level: u8) -> String {
    format!("sprite s 1x1 {{ #0{level}0{level}0{level} }}")
}

#[test]
fn a_folder_may_be_removed_and_made_again() {
    let folder = Folder::with("inks.pix", "palette p { black k #000 }");
    let make = |level| {
        fs::create_dir_all(folder.path("art/hero")).unwrap();
        folder.write("art/hero/a.pix", grey(level));
    };
    make(1);
    let _running = folder.start("build inks.pix art/hero/a.pix -o a.bin -w");
    folder.wait_for("a.bin", &[1; 3]);
    fs::remove_dir_all(folder.path("art")).unwrap();
    folder.wait_for("err", b"file.not_found");
    for level in [2, 3] {
        make(level);
        folder.wait_for("a.bin", &[level; 3]);
    }
}

#[test]
fn a_link_to_the_file_or_its_folder_may_be_retargeted() {
    for (input, suffix) in [("link", "/a.pix"), ("link/a.pix", "")] {
        let folder = Folder::with("unused", "");
        let point_at = |name: &str, level| {
            fs::create_dir(folder.path(name)).unwrap();
            folder.write(&format!("{name}/a.pix"), grey(level));
            symlink(format!("{name}{suffix}"), folder.path("new")).unwrap();
            fs::rename(folder.path("new"), folder.path("link")).unwrap();
        };
        point_at("one", 1);
        let _running = folder.start(&format!("build {input} -o a.bin -w"));
        folder.wait_for("a.bin", &[1; 3]);
        point_at("two", 2);
        folder.wait_for("a.bin", &[2; 3]);
        folder.write("two/a.pix", grey(3));
        folder.wait_for("a.bin", &[3; 3]);
    }
}

#[test]
fn an_input_that_appears_later_is_not_written_over() {
    let folder = Folder::with("new", grey(1));
    let _running = folder.start("build a.bin -o a.bin -w");
    folder.wait_for("err", b"file.not_found");
    fs::rename(folder.path("new"), folder.path("a.bin")).unwrap();
    folder.wait_for("err", b"would replace the input");
    assert_eq!(folder.read("a.bin"), grey(1).as_bytes());
}
