//! The README, the manual and the examples do what they show. See `harness::page` for the rules.

use std::ffi::OsString;
#[cfg(unix)]
use std::os::unix::fs::symlink;
#[cfg(windows)]
use std::os::windows::fs::symlink_dir as symlink;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Once;
use std::{env, fs};

use harness::page::{links, run_page};
use harness::{Scratch, Suite, repository};

fn main() {
    Suite::new()
        .files(manual(), shows_what_the_commands_print)
        .files(examples("c"), run_example)
        .files(examples("cxx"), run_example)
        .files(examples("rust"), run_rust_example)
        .files([repository().join("examples/intc")], run_example)
        .test(every_link_leads_to_a_file)
        .run()
}

fn shows_what_the_commands_print(page: &Path) {
    let scratch = Scratch::new();
    copy(&repository().join("examples"), &scratch);
    symlink(repository(), scratch.path("muskox")).unwrap();
    let commands = run_page(page, &scratch, &variables(&scratch));
    assert_eq!(commands > 0, fs::read_to_string(page).unwrap().contains("```console"));
}

fn run_rust_example(folder: &Path) {
    static BUILD: Once = Once::new();
    BUILD.call_once(|| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--locked", "--manifest-path"]);
        cargo.arg(repository().join("examples/rust/Cargo.toml")).arg("--target-dir").arg(built());
        Scratch::new().run_command(&mut cargo, "").success();
    });
    run_example(folder);
}

fn every_link_leads_to_a_file() {
    let examples = ["c", "cxx", "rust"].into_iter().flat_map(examples);
    for page in manual().into_iter().chain(examples.map(|folder| folder.join("README.md"))) {
        for link in links(&page).iter().filter(|link| !link.contains("://")) {
            let file = link.split('#').next().unwrap();
            assert!(page.parent().unwrap().join(file).exists(), "{page:?} links to {link}");
        }
    }
}

fn run_example(folder: &Path) {
    let scratch = Scratch::new();
    copy(&folder.join("."), &scratch);
    let commands = run_page(&folder.join("README.md"), &scratch, &variables(&scratch));
    assert!(commands > 0, "{folder:?} shows no command");
}

fn manual() -> Vec<PathBuf> {
    let mut pages = entries(&repository().join("docs"));
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.extend(["README.md", "examples/README.md"].map(|page| repository().join(page)));
    pages
}

fn examples(language: &str) -> Vec<PathBuf> {
    let mut folders = entries(&repository().join("examples").join(language));
    folders.retain(|folder| folder.is_dir());
    folders
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    paths
}

fn copy(folder: &Path, scratch: &Scratch) {
    scratch.run("cp", &["-R", folder.to_str().unwrap(), "."], "").success();
}

/// Where the Rust examples are built.
fn built() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("examples")
}

fn variables(scratch: &Scratch) -> [(&'static str, OsString); 3] {
    let offline = ("CARGO_NET_OFFLINE", "true".into());
    [("PATH", search_path(scratch)), ("CARGO_TARGET_DIR", built().into()), offline]
}

/// A `PATH` with our commands first. `calc` and `intc` are those that `--workspace` builds.
fn search_path(scratch: &Scratch) -> OsString {
    fs::create_dir(scratch.path(".bin")).unwrap();
    for tool in ["lexgen", "parsegen"] {
        scratch.alias(Scratch::tool(tool), &format!(".bin/{tool}"));
    }
    let workspace = Scratch::tool("lexgen").parent().unwrap().to_owned();
    let ours = [scratch.path(".bin"), workspace, built().join("debug")];
    env::join_paths(ours.into_iter().chain(env::split_paths(&env::var_os("PATH").unwrap())))
        .unwrap()
}
