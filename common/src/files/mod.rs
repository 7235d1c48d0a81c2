//! Reads an input within its size limit, and replaces outputs whole or not at all.

mod output;
mod place;

use std::borrow::Cow;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostic;
use crate::encoding;
use crate::source::Source;
pub use output::{update, write_all};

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

/// The system's words for `error`, without its number.
pub fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_owned()
}
