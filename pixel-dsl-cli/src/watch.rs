//! Waits for a file to change, or for a folder to gain or lose one.
//!
//! It looks at each path in turn. The system's notifications follow a folder, not its name, and so
//! fall silent when any folder or link on the way to a file is replaced.

use crate::report::{Outcome, Reporter, bad_flag};
use crate::{files, job};
use pixel_dsl_core::limits::MAX_SOURCE_BYTES;
use pixel_dsl_pipeline::Settings;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};
use std::{fs, io, thread};

/// The time between looks. An editor's save is several steps, and is over when two looks agree.
const PAUSE: Duration = Duration::from_millis(60);
/// Some file systems give the same time to saves that are nearly this far apart.
const COARSEST_CLOCK: Duration = Duration::from_secs(3);

pub struct Watch {
    paths: Vec<PathBuf>,
    settings: Settings,
    seen: RefCell<BTreeMap<PathBuf, State>>,
}

impl Watch {
    pub fn new(files: &[PathBuf], settings: &Settings, reporter: &Reporter) -> Outcome<Self> {
        let mut paths = Vec::new();
        for file in files {
            if files::is_standard(file) {
                return Err(
                    reporter.fail(bad_flag("standard input cannot be watched", "name a file"))
                );
            }
            paths.push(locate(file).map_err(|it| reporter.fail(files::unreadable(file, &it)))?);
        }
        let watch = Self { paths, settings: settings.clone(), seen: RefCell::default() };
        watch.look();
        Ok(watch)
    }

    /// Returns whether a file changed before the time was up.
    pub fn wait(&self, timeout: Option<Duration>) -> bool {
        let start = Instant::now();
        while !self.look() {
            let left = timeout.map_or(PAUSE, |timeout| timeout.saturating_sub(start.elapsed()));
            if left.is_zero() {
                return false;
            }
            thread::sleep(left.min(PAUSE));
        }
        loop {
            thread::sleep(PAUSE);
            if !self.look() {
                return true;
            }
        }
    }

    /// Returns whether a file has changed since the last look.
    fn look(&self) -> bool {
        let before = self.seen.take();
        let state =
            |(path, _): (PathBuf, _)| Some((path.clone(), State::of(&path, before.get(&path))?));
        let files = self.paths.chunks(1).flat_map(|path| job::find_quietly(path, &self.settings));
        let now: BTreeMap<_, _> = files.filter_map(state).collect();
        let has_changed = !now.values().map(|it| it.hash).eq(before.values().map(|it| it.hash));
        self.seen.replace(now);
        has_changed
    }
}

/// A readable file at one moment.
#[derive(Clone)]
struct State {
    stamp: FileStamp,
    /// Of the stamp and the contents.
    hash: u64,
    /// Another save could still leave the same stamp.
    is_fresh: bool,
}

#[derive(Clone, PartialEq, Hash)]
struct FileStamp {
    target: PathBuf,
    length: u64,
    modified: Option<SystemTime>,
    created: Option<SystemTime>,
}

impl State {
    /// Reads the file only if its stamp leaves doubt that it is as `before`.
    fn of(path: &Path, before: Option<&Self>) -> Option<Self> {
        let file = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        let stamp = FileStamp {
            target: fs::canonicalize(path).ok()?,
            length: file.len(),
            modified: file.modified().ok(),
            created: file.created().ok(),
        };
        if let Some(before) = before.filter(|it| it.stamp == stamp && !it.is_fresh) {
            return Some(before.clone());
        }
        let age = stamp.modified.and_then(|time| time.elapsed().ok());
        let is_fresh = age.is_some_and(|age| age < COARSEST_CLOCK);
        let mut hasher = DefaultHasher::new();
        std::hash::Hash::hash(&stamp, &mut hasher);
        hasher.write(&files::read(path, MAX_SOURCE_BYTES).ok()?);
        Some(Self { stamp, hash: hasher.finish(), is_fresh })
    }
}

/// The file may be yet to come, but a missing folder is more likely a slip.
fn locate(path: &Path) -> io::Result<PathBuf> {
    let path = std::path::absolute(path)?;
    fs::metadata(path.parent().unwrap_or(&path))?;
    Ok(path)
}
