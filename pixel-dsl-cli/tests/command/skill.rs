use crate::Folder;

#[test]
fn the_skill_is_installed_only_where_it_is_asked_for() {
    let folder = Folder::with("file", "");
    let text = folder.succeeds("skill print");
    assert!(
        text.starts_with("---\nname: pixel-dsl\n") && text.ends_with(&folder.succeeds("grammar"))
    );
    folder.fails("skill install", 2, "--dir PATH");
    folder.fails("skill install --dir file", 1, "file.unwritable");

    folder.succeeds("skill install --dir new/skills");
    let installed = "new/skills/pixel-dsl/SKILL.md";
    assert_eq!(folder.read(installed), text.as_bytes());
    folder.write(installed, "edited");
    folder.fails("skill install --dir new/skills", 1, "--force");
    assert_eq!(folder.read(installed), b"edited");
    folder.succeeds("skill install --dir new/skills --force");
    assert_eq!(folder.read(installed), text.as_bytes());
}

#[test]
fn every_command_that_the_skill_teaches_works() {
    let folder = Folder::with("art.pix", "sprite walk_0 1x1 { #fff } sprite walk_1 1x1 { #f00 }");
    folder.succeeds("build art.pix -o logo.png");
    let text = folder.succeeds("skill print").replace("FILE", "art.pix");
    let quoted = text.split('`').map(|code| code.trim_start_matches("NO_COLOR=1 "));
    let commands: Vec<_> = quoted.filter_map(|code| code.strip_prefix("pixel-dsl ")).collect();
    assert!(commands.len() >= 10, "{commands:?}");
    for command in commands {
        folder.succeeds(command);
    }
}
