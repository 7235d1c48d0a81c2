//! The folders that `--allow-files` names. A script reaches no file outside them.
//!
//! A path is followed one component at a time, with each link resolved, and only the resolved path
//! is opened. A script can make no link, so it cannot change the outcome afterwards.

use std::path::{Component, Path, PathBuf};
use std::{env, io};

use common::diagnostic::Diagnostic;
use common::files;

use super::errno;
use crate::stop::Stop;

/// What to do if the last component of a path is a link.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LastLink {
    Follow,
    /// The link itself is meant, as in `remove`.
    Keep,
}

/// Each is canonical.
#[derive(Default)]
pub struct Folders(Vec<PathBuf>);

impl Folders {
    pub fn new(written: &[PathBuf]) -> Result<Self, Diagnostic> {
        let resolve = |folder: &PathBuf| {
            let why = match folder.canonicalize() {
                Ok(found) if found.is_dir() => return Ok(found),
                Ok(_) => "it is not a folder".to_owned(),
                Err(error) => files::reason(&error),
            };
            Err(Diagnostic::error(format!(
                "--allow-files cannot use {}: {why}",
                files::display_name(folder)
            )))
        };
        written.iter().map(resolve).collect::<Result<_, _>>().map(Self)
    }

    /// Where `function` may make a temporary file.
    pub fn first(&self, function: &str) -> Result<&Path, Stop> {
        let message =
            || format!("`{function}` is refused: a script uses files only with --allow-files");
        let refusal =
            || Diagnostic::error(message()).help("`--allow-files .` allows the current folder");
        Ok(self.0.first().ok_or_else(refusal)?)
    }

    /// The place that `path` leads to. The inner error is one that the program is told of.
    pub fn resolve(
        &self,
        function: &str,
        path: &Path,
        last_link: LastLink,
    ) -> Result<io::Result<PathBuf>, Stop> {
        self.first(function)?;
        let refusal = |why: &str| {
            Stop::fault(format!(
                "`{function}` is refused: \"{}\" {why}",
                path.display().to_string().escape_debug()
            ))
        };
        let outside = || refusal("is not inside a folder that --allow-files names");
        let start = match env::current_dir().and_then(|it| it.canonicalize()) {
            Ok(start) if !path.as_os_str().is_empty() => start,
            _ => return Ok(Err(io::Error::from_raw_os_error(errno::ENOENT))),
        };
        let (mut place, mut components) = (start.clone(), path.components().peekable());
        while let Some(component) = components.next() {
            match component {
                Component::CurDir => continue,
                Component::ParentDir => drop(place.pop()),
                other => place.push(other),
            }
            let is_last = components.peek().is_none();
            if place.is_symlink() && !(is_last && last_link == LastLink::Keep) {
                // A link to nothing could make `fopen` create its target anywhere.
                place = place.canonicalize().map_err(|_| outside())?;
            }
            // Even to pass through another folder would tell the script that it exists.
            let is_on_the_way =
                self.0.iter().chain([&start]).any(|folder| folder.starts_with(&place));
            if !self.holds(&place) && !is_on_the_way {
                return Err(outside());
            }
            if !is_last && let Err(error) = place.join(".").metadata() {
                return Ok(Err(error));
            }
        }
        if !self.holds(&place) {
            return Err(outside());
        }
        // A device may lead anywhere, and a pipe could wait for ever.
        match place.symlink_metadata() {
            Ok(found) if !(found.is_file() || found.is_dir() || found.is_symlink()) => {
                Err(refusal("is not a regular file, and --allow-files allows no other"))
            }
            _ => Ok(Ok(place)),
        }
    }

    fn holds(&self, place: &Path) -> bool {
        self.0.iter().any(|folder| place.starts_with(folder) && place != folder)
    }
}
