//! Waits for a file to change.
//!
//! It looks at each path in turn. The system's notifications follow a folder, not its name, and so
//! fall silent when any folder or link on the way to a file is replaced.

use crate::files;
use crate::report::{Outcome, Reporter, bad_flag};
use pixel_dsl_core::limits::MAX_SOURCE_BYTES;
use std::cell::RefCell;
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
    seen: RefCell<Vec<Option<State>>>,
}

impl Watch {
    pub fn new(files: &[PathBuf], reporter: &Reporter) -> Outcome<Self> {
        let mut paths = Vec::new();
        for file in files {
            if files::is_standard(file) {
                return Err(
                    reporter.fail(bad_flag("standard input cannot be watched", "name a file"))
                );
            }
            paths.push(locate(file).map_err(|it| reporter.fail(files::unreadable(file, &it)))?);
        }
        let seen = RefCell::new(paths.iter().map(|path| State::of(path, None)).collect());
        Ok(Self { paths, seen })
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
        let mut has_changed = false;
        for (path, seen) in self.paths.iter().zip(self.seen.borrow_mut().iter_mut()) {
            let now = State::of(path, seen.as_ref());
            has_changed |= now.as_ref().map(|it| it.hash) != seen.as_ref().map(|it| it.hash);
            *seen = now;
        }
        has_changed
    }
}

/// A readable file at one moment.
#[derive(Clone)]
struct State {
    stamp: Stamp,
    /// Of the stamp and the contents.
    hash: u64,
    /// Another save could still leave the same stamp.
    is_fresh: bool,
}

#[derive(Clone, PartialEq, Hash)]
struct Stamp {
    target: PathBuf,
    length: u64,
    modified: Option<SystemTime>,
    created: Option<SystemTime>,
}

impl State {
    /// Reads the file only if its stamp leaves doubt that it is as `before`.
    fn of(path: &Path, before: Option<&Self>) -> Option<Self> {
        let file = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        let stamp = Stamp {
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
    let folder = path.parent().filter(|_| !path.is_dir()).ok_or(io::ErrorKind::IsADirectory)?;
    fs::metadata(folder)?;
    Ok(path)
}
