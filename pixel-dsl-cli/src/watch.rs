//! Waits for a file to change.

use crate::files;
use crate::report::{Outcome, Reporter, bad_flag};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;
use std::{fs, io};

/// An editor's save is several steps, which are over when nothing has happened for this long.
const QUIET: Duration = Duration::from_millis(60);

pub struct Watch {
    changes: Receiver<()>,
    _watcher: RecommendedWatcher,
}

impl Watch {
    /// Watches the folder, because many editors save by renaming a new file over the old.
    pub fn new(files: &[PathBuf], reporter: &Reporter) -> Outcome<Self> {
        let mut paths = Vec::new();
        for file in files {
            if files::is_standard(file) {
                return Err(
                    reporter.fail(bad_flag("standard input cannot be watched", "name a file"))
                );
            }
            paths.extend(aliases(file).map_err(|it| reporter.fail(files::unreadable(file, &it)))?);
        }
        Self::start(paths).map_err(|error| reporter.fail(files::unreadable(&files[0], &error)))
    }

    fn start(paths: Vec<PathBuf>) -> io::Result<Self> {
        let folders: Vec<PathBuf> =
            paths.iter().filter_map(|path| Some(path.parent()?.into())).collect();

        let (sender, changes) = channel();
        let mut watcher =
            notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
                let Ok(event) = event else { return };
                let is_ours =
                    event.need_rescan() || event.paths.iter().any(|path| paths.contains(path));
                if is_ours && !event.kind.is_access() {
                    let _ = sender.send(());
                }
            })
            .map_err(io::Error::other)?;
        for folder in folders {
            watcher.watch(&folder, RecursiveMode::NonRecursive).map_err(io::Error::other)?;
        }
        Ok(Self { changes, _watcher: watcher })
    }

    /// Returns whether the file changed before the time was up.
    pub fn wait(&self, timeout: Option<Duration>) -> bool {
        let changed = self.changes.recv_timeout(timeout.unwrap_or(Duration::MAX)).is_ok();
        while changed && self.changes.recv_timeout(QUIET).is_ok() {}
        changed
    }
}

/// A link may be replaced, or the file behind it edited.
fn aliases(path: &Path) -> io::Result<Vec<PathBuf>> {
    let named = std::path::absolute(path)?;
    let (Some(folder), Some(name), false) = (named.parent(), named.file_name(), named.is_dir())
    else {
        return Err(io::ErrorKind::IsADirectory.into());
    };
    Ok([fs::canonicalize(folder)?.join(name)].into_iter().chain(fs::canonicalize(path)).collect())
}
