//! What is left out of a folder.

use crate::Folder;
use crate::art::indexed;
use serde_json::Value;

const PATHS: [&str; 8] = ["a", "ab", "b1", "[x]", "sky/a", "sky/far/b2", "ui/sky", "ui/x/sky/c"];

fn art() -> Folder {
    let folder = Folder::with("art/notes.txt", "");
    PATHS
        .iter()
        .for_each(|path| folder.write(&format!("art/{path}.png"), indexed(1, 1, &[[0; 3]], &[0])));
    folder
}

/// What is kept is what `git ls-files --others --exclude=PATTERN...` lists.
#[test]
fn patterns_are_those_of_gitignore() {
    let folder = art();
    for (patterns, left_out) in [
        ("a.png", "a sky/a"),
        ("/a.png", "a"),
        ("a*", "a ab sky/a"),
        ("a?.png", "ab"),
        ("b[0-1].png", "b1"),
        ("b[!1]*", "sky/far/b2"),
        ("b[^1]*", "sky/far/b2"),
        ("\\[x].png", "[x]"),
        ("sky/", "sky/a sky/far/b2 ui/x/sky/c"),
        ("sky*", "sky/a sky/far/b2 ui/sky ui/x/sky/c"),
        ("sky/*.png", "sky/a"),
        ("**/far", "sky/far/b2"),
        ("ui/**/sky*", "ui/sky ui/x/sky/c"),
        ("sky/**,!sky/a.png", "sky/far/b2"),
        ("*.png,!b?.png", "a ab [x] sky/a ui/sky ui/x/sky/c"),
        ("/sky/,b2.png", "sky/a sky/far/b2"),
        ("*.txt", ""),
    ] {
        folder.succeeds(&format!("build art -o a.json --exclude {patterns}"));
        let sheet: Value = serde_json::from_slice(&folder.read("a.json")).unwrap();
        let is_kept = |path: &&str| {
            sheet["frames"].as_array().unwrap().iter().any(|it| it["filename"] == **path)
        };
        assert_eq!(
            Vec::from_iter(PATHS.into_iter().filter(|it| !is_kept(it))).join(" "),
            left_out,
            "{patterns}"
        );
    }
}

#[test]
fn a_pattern_that_does_nothing_is_warned_of() {
    let folder = art();
    let many_stars = format!("{}z", "*a".repeat(200));
    for patterns in ["A.png", "a.png/", "art/sky/", "sky/,!sky/a.png", "[", "/", &many_stars] {
        folder.fails(
            &format!("build art -o a.png --atlas --exclude {patterns}"),
            0,
            "warning[import.unused_pattern]",
        );
    }
    folder.succeeds("check art --exclude none --allow unused_pattern --deny-warnings");
    folder.fails("check art --exclude none --deny-warnings", 1, "`none`");
    folder.fails("build art -o a.json --exclude *", 1, "not hidden or excluded");
    folder.fails("build art/a.png -o a.json --exclude a*", 2, "only for a folder");
}

#[test]
fn a_picture_that_is_skipped_is_warned_of_unless_its_export_is_there() {
    let folder = art();
    folder.write("art/a.psd", "");
    folder.succeeds("build art -o a.json");
    folder.write("art/ui/walk_2.webp", "");
    folder.fails("build art -o a.json", 0, "`ui/walk_2.webp` is skipped");
    folder.fails("build art -o a.json", 0, "`--exclude '*.webp'`");
    folder.succeeds("build art -o a.json --exclude *.webp");
}

#[test]
fn a_folder_over_the_limit_gets_one_error_with_its_largest_files() {
    let folder = art();
    // Only its header is read.
    let mut huge = indexed(1, 1, &[[0; 3]], &[0]);
    huge[16..24].copy_from_slice(&[0, 0, 40, 0, 0, 0, 40, 0]);
    folder.write("art/sky/huge.png", &huge);
    folder.write("art/z[1].png", &huge);
    let error = folder.run("build art -o a.json").err;
    assert_eq!(error.matches("error[").count(), 1, "{error}");
    assert!(error.contains("`sky/huge.png` has 104,857,600"), "{error}");
    let cure = error.split('\'').nth(1).unwrap();
    folder.succeeds(&format!("build art -o a.json --exclude {cure}"));
}
