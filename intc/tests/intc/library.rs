//! The library against the system's, on seeded arguments, and against the names of C17.
//! `MUSKOX_SEEDS` sets the number of rounds.

use std::fs;

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;

use crate::programs::compiled;
use crate::{command, intc, path, run, trial};

pub fn trials() -> Vec<Trial> {
    let mut trials = Vec::new();
    for name in ["math", "conversions", "strings", "time"] {
        // Other C libraries differ in what C leaves open, such as the last bit of `sin`.
        let test = trial(module_path!(), &format!("agrees_with_glibc::{name}"), move || {
            agrees_with_glibc(name)
        });
        trials.push(test.with_ignored_flag(!cfg!(all(target_env = "gnu", target_arch = "x86_64"))));
    }
    let names = fs::read_to_string(path("tests/library/names.txt")).unwrap();
    for (header, names) in names.split("\n\n").skip(1).map(|part| part.split_once('\n').unwrap()) {
        let (name, header, names) =
            (format!("has_every_name::{header}"), header.to_owned(), names.to_owned());
        trials.push(trial(module_path!(), &name, move || has_every_name(&header, &names)));
    }
    trials
}

fn agrees_with_glibc(name: &str) {
    let program = path(&format!("tests/library/{name}.c"));
    let rounds = std::env::var("MUSKOX_SEEDS").unwrap_or("150".to_owned());
    let (theirs, ours) =
        (compiled(&program, rounds.as_bytes()), run(command().arg(&program), rounds.as_bytes()));
    assert_eq!((ours.status, &*ours.stderr, theirs.status), (0, "", 0));
    let differences: Vec<_> = theirs
        .stdout
        .lines()
        .zip(ours.stdout.lines())
        .filter(|&(a, b)| !agree(a, b))
        .take(20)
        .collect();
    assert_eq!(differences, []);
    assert_eq!(theirs.stdout.lines().count(), ours.stdout.lines().count());
    assert!(ours.stdout.lines().count() >= rounds.parse().unwrap());
}

/// A line that ends in `~ TOLERANCE NUMBER` may differ in that number by that fraction of it.
fn agree(theirs: &str, ours: &str) -> bool {
    let is_close = || {
        let [(start, expected), (our_start, actual)] =
            [theirs.rsplit_once(' ')?, ours.rsplit_once(' ')?];
        let [tolerance, expected, actual] =
            [start.split_once("~ ")?.1, expected, actual].map(|it| it.parse::<f64>().unwrap());
        Some(start == our_start && (expected - actual).abs() <= tolerance * expected.abs())
    };
    theirs == ours || is_close() == Some(true)
}

/// Each name is a macro, a type or a function, or is refused by name.
fn has_every_name(header: &str, names: &str) {
    let mut script = format!("#include <{header}>\n");
    for pattern in names.split_whitespace() {
        for name in expand(pattern) {
            let name = name.replace('+', " ");
            script += &match name.ends_with("_t") || name.contains(' ') || name == "va_list" {
                true => format!("(void)sizeof({name});\n"),
                false => format!("#ifndef {name}\n(void){name};\n#endif\n"),
            };
        }
    }
    let errors = intc(&["--check", "--diagnostics=short", "-"], script).stderr;
    assert_eq!(
        Vec::from_iter(errors.lines().filter(|line| !line.contains("` is not supported: "))),
        [""; 0]
    );
}

/// `a{b,c}` stands for `ab` and `ac`.
fn expand(pattern: &str) -> Vec<String> {
    let Some((start, rest)) = pattern.split_once('{') else { return vec![pattern.to_owned()] };
    let (choices, end) = rest.split_once('}').unwrap();
    choices.split(',').flat_map(|choice| expand(&format!("{start}{choice}{end}"))).collect()
}
