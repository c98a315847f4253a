//! `pixel-dsl skill`: instructions that teach a coding agent to draw sprites.

use crate::files;
use crate::flags::Skill;
use crate::report::{Outcome, Reporter, bad_flag};
use std::fs;
use std::path::Path;

const TEXT: &str = concat!(include_str!("skill.md"), include_str!("grammar.md"));

pub fn run(action: &Skill, reporter: &Reporter) -> Outcome {
    match action {
        Skill::Print => files::print(TEXT.as_bytes(), reporter),
        Skill::Install { dir: None, .. } => Err(reporter.fail(bad_flag(
            "there is no folder to install the skill in",
            "name the folder that your agent reads skills from: `pixel-dsl skill install --dir PATH`",
        ))),
        Skill::Install { dir: Some(dir), force } => {
            let file = dir.join("pixel-dsl").join("SKILL.md");
            // A link counts as a file, even if it leads nowhere.
            if !force && fs::symlink_metadata(&file).is_ok() {
                return Err(reporter.fail(files::exists(&file, "add `--force` to replace it")));
            }
            install(&file, reporter)
        }
    }
}

fn install(file: &Path, reporter: &Reporter) -> Outcome {
    let made = file.parent().map_or(Ok(()), fs::create_dir_all);
    made.map_err(|error| reporter.fail(files::unwritable(file, &error)))?;
    files::write(file, TEXT.as_bytes(), reporter)?;
    files::print(format!("wrote {}\n", files::name(file)).as_bytes(), reporter)
}
