//! The two promises: programs written against the released interface keep working, and stored files
//! keep their meaning. `tests/cases/released` has the frozen sample.

#[path = "../cases/released/build.rs"]
mod build_script;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use harness::page::run_page;
use harness::{Scratch, Suite, cases, repository};
use serde_json::Value;

const BUILD_SCRIPT: &str = "build-script";

fn main() {
    // The sample's build script is linked into this program, and runs under its own name.
    if env::args().next().is_some_and(|name| Path::new(&name).file_stem().unwrap() == BUILD_SCRIPT)
    {
        return build_script::main();
    }
    let sessions = cases("released", "md").into_iter().filter(|page| !page.ends_with("README.md"));
    Suite::new()
        .files(sessions, runs_as_it_did)
        .files(cases("released", "jsonl"), keeps_its_keys)
        .run()
}

fn runs_as_it_did(page: &Path) {
    let (scratch, path) = sample();
    assert!(run_page(page, &scratch, &[("PATH", path)]) > 0);
}

fn keeps_its_keys(file: &Path) {
    let (scratch, path) = sample();
    for line in fs::read_to_string(file).unwrap().lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let command = case["command"].as_str().unwrap();
        let run =
            scratch.run_command(Command::new("sh").args(["-c", command]).env("PATH", &path), "");
        let printed = serde_json::from_str(&run.stdout).unwrap_or_else(|_| panic!("{run:?}"));
        assert_extends(&printed, &case["prints"], command);
    }
}

/// `new` is `old`, but that its objects may have more keys. The string `<any>` stands for any value,
/// where the wording is free to change.
fn assert_extends(new: &Value, old: &Value, place: &str) {
    match (new, old) {
        (_, Value::String(any)) if any == "<any>" => {}
        (Value::Object(new), Value::Object(old)) => {
            for (key, old) in old {
                let place = format!("{place} .{key}");
                assert_extends(
                    new.get(key).unwrap_or_else(|| panic!("{place} is gone")),
                    old,
                    &place,
                );
            }
        }
        (Value::Array(new), Value::Array(old)) if new.len() == old.len() => {
            for (index, (new, old)) in new.iter().zip(old).enumerate() {
                assert_extends(new, old, &format!("{place}[{index}]"));
            }
        }
        _ => assert_eq!(new, old, "{place}"),
    }
}

/// A copy of the sample, and a `PATH` that has the generators and the build script.
fn sample() -> (Scratch, OsString) {
    let scratch = Scratch::new();
    for entry in fs::read_dir(repository().join("tests/cases/released")).unwrap() {
        scratch.copy(&entry.unwrap().path());
    }
    let commands = scratch.path(".bin");
    fs::create_dir(&commands).unwrap();
    scratch.alias(env::current_exe().unwrap(), &format!(".bin/{BUILD_SCRIPT}"));
    for tool in ["lexgen", "parsegen"] {
        let released = env::var_os("MUSKOX_RELEASE").map(|folder| PathBuf::from(folder).join(tool));
        scratch.alias(released.unwrap_or_else(|| Scratch::tool(tool)), &format!(".bin/{tool}"));
    }
    let others = env::var_os("PATH").unwrap();
    (scratch, env::join_paths([commands].into_iter().chain(env::split_paths(&others))).unwrap())
}
