//! Each driver of the C parsers is a file that a C and a C++ compiler accept as it stands.

use std::fs;
use std::path::{Path, PathBuf};

use harness::{Scratch, Suite, repository};

/// Between them they take each branch of the drivers' conditionals.
const SAMPLES: [&[&str]; 3] = [
    &[],
    &["-DSAMPLE_PURITY=0", "-DSAMPLE_PUSH=1", "-DSAMPLE_CORRECTS=1"],
    &["-DSAMPLE_PUSH=1", "-DAPI_DEBUG=0"],
];

fn main() {
    let folder = repository().join("parsegen/src/emit/c/drivers");
    let folders = ["", "lr", "glr", "ll1"].map(|name| fs::read_dir(folder.join(name)).unwrap());
    let paths = folders.into_iter().flatten().map(|entry| entry.unwrap().path());
    // An `.inc` is the middle of a function, and is checked with the driver that includes it.
    // The C++ of GLR parsers is checked by their own tests.
    let is_whole = |path: &PathBuf| path.extension().is_some_and(|it| it == "c" || it == "h");
    let mut drivers: Vec<PathBuf> = paths.filter(is_whole).collect();
    drivers.sort();
    Suite::new().files(drivers, compiles).run()
}

fn compiles(driver: &Path) {
    let (scratch, path) = (Scratch::new(), driver.to_str().unwrap());
    // What a driver defines, a later one uses.
    let flags = ["-fsyntax-only", "-Wno-unused-function", "-Wno-unused-variable", path];
    for sample in SAMPLES {
        scratch.cc(&[sample, &flags].concat()).success();
    }
    scratch.cpp(&flags).success();
}
