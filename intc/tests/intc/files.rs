//! `--allow-files`, on a temporary folder that has `allowed/`, `other/` and links between them.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use tempfile::TempDir;

use crate::{Run, command, intc_in, path, run, trial};

/// Paths from the temporary folder that do not end inside `allowed/`.
const OUTSIDE: [&str; 12] = [
    "other/kept.txt",
    "other/new.txt",
    "allowed-too/new.txt",
    "allowed",
    "allowed/..",
    "allowed/../other/kept.txt",
    "allowed/inner/../../other/new.txt",
    "allowed/to-file",
    "allowed/to-folder/kept.txt",
    "allowed/to-folder/../allowed/own.txt",
    "allowed/to-nothing",
    "other/../allowed/own.txt",
];

pub fn trials() -> Vec<Trial> {
    let mut trials = trials![
        nothing_is_opened_without_the_flag,
        paths_inside_the_folder_work,
        nothing_outside_is_removed_or_renamed,
        files_behave_as_with_the_c_compiler,
    ];
    let refused = |name: &'static str| {
        trial(module_path!(), &format!("is_refused::{name}"), move || is_refused(name))
    };
    trials.extend(OUTSIDE.map(refused));
    trials
}

fn layout() -> TempDir {
    let root = tempfile::tempdir().unwrap();
    let at = |name: &str| root.path().join(name);
    for folder in ["allowed/inner", "allowed-too", "other"] {
        fs::create_dir_all(at(folder)).unwrap();
    }
    fs::write(at("allowed/own.txt"), "own").unwrap();
    fs::write(at("other/kept.txt"), "kept").unwrap();
    symlink("../other/kept.txt", at("allowed/to-file")).unwrap();
    symlink(at("other"), at("allowed/to-folder")).unwrap();
    symlink("../other/new.txt", at("allowed/to-nothing")).unwrap();
    symlink("../own.txt", at("allowed/inner/to-own")).unwrap();
    root
}

fn allowed(root: &Path, script: &str) -> Run {
    intc_in(root, &["--allow-files=allowed", "--diagnostics=short", "-"], script)
}

#[track_caller]
fn assert_refused(run: &Run, root: &Path) {
    assert!(run.status == 70 && run.stderr.contains("--allow-files"), "{run:?}");
    assert_eq!(fs::read_to_string(root.join("other/kept.txt")).unwrap(), "kept");
    assert_eq!(fs::read_dir(root.join("other")).unwrap().count(), 1);
}

fn is_refused(name: &str) {
    let root = layout();
    for name in [Path::new(name), &root.path().join(name)] {
        for mode in ["r", "w"] {
            assert_refused(
                &allowed(root.path(), &format!("fopen({name:?}, {mode:?});")),
                root.path(),
            );
        }
    }
}

fn nothing_is_opened_without_the_flag() {
    let root = layout();
    let calls = [
        r#"fopen("other/kept.txt", "w")"#,
        r#"freopen("other/kept.txt", "w", stdout)"#,
        r#"remove("other/kept.txt")"#,
        r#"rename("other/kept.txt", "moved")"#,
        "tmpfile()",
        "tmpnam(0)",
    ];
    for call in calls {
        let script = format!("#include <stdio.h>\n{call};");
        assert_refused(&intc_in(root.path(), &["--diagnostics=short", "-"], script), root.path());
    }
}

fn paths_inside_the_folder_work() {
    let root = layout();
    let absolute = root.path().join("allowed/own.txt");
    for name in [
        "./allowed/own.txt",
        "allowed/inner/../own.txt",
        "allowed/inner/to-own",
        absolute.to_str().unwrap(),
    ] {
        assert_eq!(
            allowed(root.path(), &format!("putchar(getc(fopen({name:?}, \"r\")));")).stdout,
            "o"
        );
    }
    for name in ["allowed/absent", "allowed/absent/../own.txt"] {
        let run = allowed(root.path(), &format!("if (!fopen({name:?}, \"r\")) perror(0);"));
        assert_eq!((run.status, &*run.stderr), (0, "No such file or directory\n"));
    }
    let unclosed = allowed(root.path(), r#"fputs("flushed", fopen("allowed/new", "w")); abort();"#);
    assert_eq!(
        (unclosed.status, &*fs::read_to_string(root.path().join("allowed/new")).unwrap()),
        (70, "flushed")
    );
    assert_eq!(intc_in(root.path(), &["--allow-files=absent", "-"], "").status, 2);
}

fn nothing_outside_is_removed_or_renamed() {
    let root = layout();
    let calls = [
        r#"remove("allowed/to-folder/kept.txt");"#,
        r#"rename("allowed/own.txt", "allowed/to-folder/kept.txt");"#,
        r#"rename("other/kept.txt", "allowed/moved");"#,
        r#"rename("allowed", "moved");"#,
    ];
    for call in calls {
        assert_refused(&allowed(root.path(), call), root.path());
    }
    let arguments = ["--allow-files=allowed", "-"];
    run(command().current_dir(&root).args(arguments), br#"remove("allowed/to-file");"#);
    assert!(
        !root.path().join("allowed/to-file").is_symlink()
            && root.path().join("other/kept.txt").exists()
    );
}

fn files_behave_as_with_the_c_compiler() {
    let (program, folder) = (path("tests/library/files.c"), tempfile::tempdir().unwrap());
    let expected = crate::programs::compiled(&program, b"");
    assert_eq!(
        expected,
        intc_in(folder.path(), &["--allow-files=.", program.to_str().unwrap()], "")
    );
}
