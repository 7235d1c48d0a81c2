//! Paths as `file:` URIs, and back.

use std::path::PathBuf;

use lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// The last part of any URI's path.
pub(crate) fn file_name(uri: &Uri) -> String {
    let last = uri.path().as_str().rsplit('/').next().unwrap_or_default();
    percent_decode_str(last).decode_utf8_lossy().into_owned()
}

/// The folder that holds the file, unless the URI names no file of this machine.
pub(crate) fn folder(uri: &Uri) -> Option<PathBuf> {
    let (folder, _) = uri.as_str().strip_prefix("file:")?.rsplit_once('/')?;
    let decoded = percent_decode_str(folder).decode_utf8().ok()? + "/";
    let local = decoded.strip_prefix("//localhost/").or_else(|| decoded.strip_prefix("///"));
    match local.or_else(|| decoded.strip_prefix('/').filter(|rest| !rest.starts_with('/'))) {
        // There the path opens with a drive, as in `file:///c%3A/work`.
        Some(path) if cfg!(windows) => Some(path.into()),
        Some(path) => Some(format!("/{path}").into()),
        // Windows names a file of another host as the URI does.
        None => cfg!(windows).then(|| PathBuf::from(&*decoded)),
    }
}

/// The file `name` in the folder of `uri`, which keeps the editor's own spelling.
pub(crate) fn beside(uri: &Uri, name: &str) -> Option<Uri> {
    let (folder, _) = uri.as_str().rsplit_once('/')?;
    format!("{folder}/{}", utf8_percent_encode(name, ESCAPED)).parse().ok()
}
