//! Writing a file changes its contents and nothing else.

use crate::Folder;
use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::process::Command;

const TIDY: &[u8] = b"sprite s 1x1 {\n  fill #123\n}\n";
const SHORTER: &str = "sprite s 1x1{fill #123}";
const LONGER: &str = "sprite      s      1x1      {      fill #123      }";
const NOBODY: u32 = 65534;

#[test]
fn fmt_keeps_hard_links() {
    for source in [SHORTER, LONGER] {
        let folder = Folder::with("a.pix", source);
        fs::hard_link(folder.path("a.pix"), folder.path("b.pix")).unwrap();
        folder.succeeds("fmt a.pix");
        assert_eq!(folder.read("b.pix"), TIDY);
        assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 2);
    }
}

#[test]
fn fmt_keeps_the_owner_and_mode() {
    let folder = Folder::with("a.pix", SHORTER);
    let path = folder.path("a.pix");
    // Only root can give a file away.
    let _ = chown(&path, Some(NOBODY), Some(NOBODY));
    fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
    let identity = || fs::metadata(&path).map(|it| [it.uid(), it.gid(), it.mode()]).unwrap();
    let before = identity();
    folder.succeeds("fmt a.pix");
    assert_eq!(folder.read("a.pix"), TIDY);
    assert_eq!(identity(), before);
}

#[test]
fn fmt_works_in_a_read_only_folder() {
    let folder = Folder::with("a.pix", SHORTER);
    let mut command = folder.command("fmt a.pix");
    // No folder is read-only to root, so another user runs a copy that it can reach.
    if fs::metadata(&folder.0).unwrap().uid() == 0 {
        let copy = folder.path("pixel-dsl");
        let copied = Command::new("cp").arg(command.get_program()).arg(&copy).status();
        assert!(copied.unwrap().success());
        chown(folder.path("a.pix"), Some(NOBODY), None).unwrap();
        command = Command::new(copy);
        command.args(["fmt", "a.pix"]).current_dir(&folder.0).uid(NOBODY).gid(NOBODY);
    }
    fs::set_permissions(&folder.0, Permissions::from_mode(0o555)).unwrap();
    let status = command.status();
    fs::set_permissions(&folder.0, Permissions::from_mode(0o700)).unwrap();
    assert!(status.unwrap().success());
    assert_eq!(folder.read("a.pix"), TIDY);
}

#[test]
fn a_write_that_runs_out_of_room_leaves_the_old_file() {
    let folder = Folder::with("a.pix", "sprite s 99x99 { fill #123 }");
    folder.write("alone.bin", "old");
    folder.write("linked.bin", "old");
    fs::hard_link(folder.path("linked.bin"), folder.path("other.bin")).unwrap();
    for name in ["alone.bin", "linked.bin"] {
        let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" build a.pix -o \"$1\"";
        let arguments = ["-c", script, env!("CARGO_BIN_EXE_pixel-dsl"), name];
        let run = Command::new("sh").args(arguments).current_dir(&folder.0).output().unwrap();
        assert_eq!(run.status.code(), Some(1));
        assert_eq!(folder.read(name), b"old");
    }
}

#[test]
fn build_writes_through_dangling_links_but_never_over_its_input() {
    let folder = Folder::with("a.pix", TIDY);
    fs::create_dir(folder.path("sub")).unwrap();
    symlink("sub/next.bin", folder.path("a.bin")).unwrap();
    symlink("real.bin", folder.path("sub/next.bin")).unwrap();
    folder.succeeds("build a.pix -o a.bin");
    assert_eq!(folder.read("sub/real.bin"), [0x11, 0x22, 0x33, 0xff]);
    assert!(folder.path("a.bin").is_symlink());

    symlink("loop.bin", folder.path("loop.bin")).unwrap();
    folder.fails("build a.pix -o loop.bin", 1, "file.unwritable");
    fs::hard_link(folder.path("a.pix"), folder.path("same.bin")).unwrap();
    folder.fails("build a.pix -o same.bin", 2, "would replace the input");
}
