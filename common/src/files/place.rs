//! Finds out what a path leads to. Files are told apart by their identity, never by their spelling.

use std::fs::{self, Metadata};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// The system gives up on a longer chain of links before we do.
const MOST_LINKS: usize = 64;

/// Where an output goes.
pub(super) enum Place {
    /// A regular file, which may not exist yet, to be replaced. The path has no link in it.
    File(PathBuf),
    Stream(Stream),
}

/// What is written to, and must not be replaced.
pub(super) enum Stream {
    /// Whatever it is redirected to, the process's own handle knows where to go on in it.
    StandardOutput,
    StandardError,
    /// A device, a pipe, or a file that was handed over as a descriptor such as `/dev/fd/3`.
    Other,
}

impl Place {
    pub(super) fn of(path: &Path) -> io::Result<Self> {
        let ends_in_name = path.file_name().is_some_and(|name| {
            path.as_os_str().as_encoded_bytes().ends_with(name.as_encoded_bytes())
        });
        let identity = Identity::of(path);
        let is = |stream: Option<Identity>| identity.is_some() && identity == stream;
        match fs::metadata(path) {
            Ok(found) if found.is_dir() => Err(io::Error::other("it is a folder")),
            _ if is(Identity::of_open(io::stdout())) => Ok(Self::Stream(Stream::StandardOutput)),
            _ if is(Identity::of_open(io::stderr())) => Ok(Self::Stream(Stream::StandardError)),
            Ok(found) if found.is_file() => Self::behind_links(path),
            Err(error) if error.kind() == ErrorKind::NotFound && ends_in_name => {
                Self::behind_links(path)
            }
            // Windows tells nothing about `NUL`. If something else is wrong, writing says what.
            _ => Ok(Self::Stream(Stream::Other)),
        }
    }

    /// Unlike `canonicalize`, this also follows a link whose target does not exist.
    fn behind_links(path: &Path) -> io::Result<Self> {
        let (mut path, descriptors) = (path.to_owned(), fs::canonicalize("/dev/fd").ok());
        for _ in 0..MOST_LINKS {
            let named = path.parent().filter(|folder| !folder.as_os_str().is_empty());
            let named = named.unwrap_or(Path::new("."));
            // On Windows, some kinds of drive have no canonical paths.
            let folder = fs::canonicalize(named).unwrap_or_else(|_| named.to_owned());
            if descriptors.as_ref() == Some(&folder) {
                return Ok(Self::Stream(Stream::Other));
            }
            match fs::read_link(&path) {
                Ok(target) => path = folder.join(target),
                Err(_) => return Ok(Self::File(folder.join(path.file_name().unwrap_or_default()))),
            }
        }
        Err(io::Error::other("it is a link that never ends"))
    }
}

/// What all the names of one file have in common: its device and its inode. Where the standard
/// library gives neither, its canonical path stands in.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Identity {
    #[cfg(unix)]
    inode: (u64, u64),
    #[cfg(not(unix))]
    path: PathBuf,
}

impl Identity {
    /// `None` unless it is a regular file. `-` is standard input.
    pub(super) fn of_input(path: &Path) -> Option<Self> {
        if path == Path::new("-") { Self::of_open(io::stdin()) } else { Self::of(path) }
    }

    /// `None` unless it is a regular file.
    pub(super) fn of(path: &Path) -> Option<Self> {
        Self::new(path, fs::metadata(path).ok().filter(Metadata::is_file)?)
    }
}

#[cfg(unix)]
impl Identity {
    fn new(_: &Path, found: Metadata) -> Option<Self> {
        use std::os::unix::fs::MetadataExt;
        Some(Self { inode: (found.dev(), found.ino()) })
    }

    fn of_open(stream: impl std::os::fd::AsFd) -> Option<Self> {
        let file = fs::File::from(stream.as_fd().try_clone_to_owned().ok()?);
        Self::new(Path::new(""), file.metadata().ok().filter(Metadata::is_file)?)
    }
}

#[cfg(not(unix))]
impl Identity {
    fn new(path: &Path, _: Metadata) -> Option<Self> {
        Some(Self { path: fs::canonicalize(path).ok()? })
    }

    /// Windows itself refuses to replace a file that a shell has redirected.
    fn of_open<Handle>(_: Handle) -> Option<Self> {
        None
    }
}
