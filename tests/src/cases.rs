//! Where a test's inputs and expected outputs come from.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// The root of the checkout.
pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the package is in a workspace")
}

/// The files of `tests/cases/<folder>` that end in `.<extension>`, by name. There must be some.
pub fn cases(folder: &str, extension: &str) -> Vec<PathBuf> {
    let folder = repository().join("tests/cases").join(folder);
    let entries = fs::read_dir(&folder).unwrap_or_else(|error| panic!("{folder:?}: {error}"));
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    assert!(!paths.is_empty(), "no .{extension} file in {folder:?}");
    paths
}

/// The seeds of a random test: `usual` many, or as many as `MUSKOX_SEEDS` says.
pub fn seeds(usual: u64) -> Range<u64> {
    0..std::env::var("MUSKOX_SEEDS").map_or(usual, |count| count.parse().expect("a number"))
}

/// Compares `actual` with the file at `path`. With `MUSKOX_BLESS` set, writes the file instead.
#[track_caller]
pub fn assert_matches_file(actual: &str, path: &Path) {
    if std::env::var_os("MUSKOX_BLESS").is_some() {
        return fs::write(path, actual).expect("the expected output can be written");
    }
    let expected = fs::read_to_string(path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    pretty_assertions::assert_eq!(expected, actual, "{path:?} (MUSKOX_BLESS=1 rewrites it)");
}
