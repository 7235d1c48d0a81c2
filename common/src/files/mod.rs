//! Reads an input within its size limit, and replaces outputs whole or not at all.

use std::borrow::Cow;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::diagnostic::Diagnostic;
use crate::encoding;
use crate::source::Source;

/// The default of `--max-file-size`, in MiB.
pub const MAX_FILE_SIZE: u64 = 64;
/// Spans are 32 bits wide, and a stand-in takes four bytes.
const LARGEST_POSSIBLE: u64 = 1000;

/// Reads a specification or a script of at most `max_mib` MiB. `-` is standard input.
pub fn read_source(path: &Path, max_mib: u64) -> Result<Source, Diagnostic> {
    Ok(Source::from_bytes(display_name(path), &read_bytes(path, max_mib)?))
}

/// Reads at most `max_mib` MiB as they are. `-` is standard input.
pub fn read_bytes(path: &Path, max_mib: u64) -> Result<Vec<u8>, Diagnostic> {
    let (name, max_mib) = (display_name(path), max_mib.min(LARGEST_POSSIBLE));
    let limit = max_mib << 20;
    let mut bytes = Vec::new();
    let outcome = if path == Path::new("-") {
        io::stdin().take(limit + 1).read_to_end(&mut bytes)
    } else {
        fs::File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
    };
    match outcome {
        Err(error) => Err(Diagnostic::error(format!("cannot read {name}: {}", reason(&error)))),
        Ok(len) if len as u64 > limit => {
            Err(Diagnostic::error(format!("{name} is larger than the limit of {max_mib} MiB"))
                .help(format!("--max-file-size raises the limit, up to {LARGEST_POSSIBLE}")))
        }
        Ok(_) => Ok(bytes),
    }
}

/// What messages and `#line` call the file at `path`.
pub fn display_name(path: &Path) -> String {
    if path == Path::new("-") {
        "<stdin>".to_owned()
    } else {
        encoding::from_bytes(path.as_os_str().as_encoded_bytes())
    }
}

/// The text of one output, and the name that the command gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GeneratedFile {
    /// Relative to the current folder, unless the source or the options name an absolute one.
    pub path: PathBuf,
    /// Use [`bytes`](Self::bytes) to store it.
    pub text: String,
}

impl GeneratedFile {
    /// The file at `path` that holds `text`.
    pub fn new(path: impl Into<PathBuf>, text: String) -> Self {
        Self { path: path.into(), text }
    }

    /// The file's contents. Bytes of the source that were not UTF-8 come back as they were.
    pub fn bytes(&self) -> Cow<'_, [u8]> {
        encoding::to_bytes(&self.text)
    }
}

/// Writes all of `outputs` beside their places, then moves them in. If one cannot be written, or
/// would replace one of the `inputs` or another output, none is touched.
pub fn write_all(outputs: &[GeneratedFile], inputs: &[&Path]) -> Result<(), Diagnostic> {
    let failure = |output: &GeneratedFile, why: &str| {
        Diagnostic::error(format!("cannot write {}: {why}", display_name(&output.path)))
    };
    let inputs: Vec<PathBuf> = inputs.iter().filter_map(|path| path.canonicalize().ok()).collect();
    let mut drafts: Vec<(&GeneratedFile, Draft)> = Vec::new();
    let mut devices = Vec::new();
    for output in outputs {
        let target = output.path.canonicalize().unwrap_or_else(|_| output.path.clone());
        match fs::metadata(&output.path) {
            Ok(found) if found.is_dir() => return Err(failure(output, "it is a folder")),
            // `/dev/null`, a terminal or a pipe must be written to, not replaced.
            Ok(found) if !found.is_file() || output.path.starts_with("/dev") => {
                devices.push(output)
            }
            _ if inputs.contains(&target) => return Err(failure(output, "it is the input file")),
            _ if drafts.iter().any(|(_, draft)| draft.target == target) => {
                return Err(failure(output, "two outputs have this name"));
            }
            _ => {
                let draft = Draft::write(target, &output.bytes());
                drafts.push((output, draft.map_err(|error| failure(output, &reason(&error)))?));
            }
        }
    }
    for output in devices {
        match fs::write(&output.path, output.bytes()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                return Err(failure(output, &reason(&error)));
            }
            _ => {}
        }
    }
    drafts.iter().try_for_each(|(output, draft)| {
        fs::rename(&draft.path, &draft.target).map_err(|error| failure(output, &reason(&error)))
    })
}

/// A finished file under a temporary name. Dropping it removes what was not moved in.
struct Draft {
    path: PathBuf,
    target: PathBuf,
}

impl Draft {
    fn write(target: PathBuf, bytes: &[u8]) -> io::Result<Self> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let number = COUNT.fetch_add(1, Ordering::Relaxed);
        let name = format!(".muskox-{}-{number}.tmp", std::process::id());
        let draft = Self { path: target.with_file_name(name), target };
        fs::write(&draft.path, bytes)?;
        if let Ok(old) = fs::metadata(&draft.target) {
            fs::set_permissions(&draft.path, old.permissions())?;
        }
        Ok(draft)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

/// The system's words for `error`, without its number.
pub fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_failure_leaves_every_file_as_it_was() {
        let folder = tempfile::tempdir().unwrap();
        let (old, input) = (folder.path().join("old.c"), folder.path().join("in.y"));
        fs::write(&old, "old").unwrap();
        fs::write(&input, "input").unwrap();
        for bad in [folder.path().join("missing/a.h"), input.clone(), old.clone()] {
            let outputs = [old.clone(), bad].map(|path| GeneratedFile::new(path, "new".into()));
            assert!(write_all(&outputs, &[&input]).is_err());
            assert_eq!(fs::read_to_string(&old).unwrap(), "old");
            assert_eq!(fs::read_to_string(&input).unwrap(), "input");
            assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
        }
    }
}
