//! A list of tests in which each data file is a test of its own, so that one failure hides no other.

use std::any::type_name;
use std::fs;
use std::panic::Location;
use std::path::{Path, PathBuf};

use libtest_mimic::{Arguments, Trial};

use crate::repository;

/// The tests of a program that has `harness = false` in `tests/Cargo.toml`. Each is named after its
/// function, and takes libtest's filters and flags.
///
/// ```no_run
/// Suite::new()
///     .test(an_empty_file_is_refused)
///     .files(cases("scanner-faults", "l"), gets_its_errors)
///     .ignored()
///     .files(cases("scanner-faults", "l"), is_refused_by_flex)
///     .run();
/// ```
#[derive(Default)]
#[must_use = "call `run`"]
pub struct Suite {
    trials: Vec<Trial>,
    are_ignored: bool,
}

impl Suite {
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds one test.
    pub fn test<F: FnOnce() + Send + 'static>(self, test: F) -> Self {
        self.add(name_of::<F>().to_owned(), test)
    }

    /// Adds a test for each of the `paths`, named `function::path`.
    pub fn files<F>(self, paths: impl IntoIterator<Item = PathBuf>, test: F) -> Self
    where
        F: Fn(&Path) + Copy + Send + 'static,
    {
        paths.into_iter().fold(self, |suite, path| {
            let roots = [repository().join("tests/cases"), repository().to_owned()];
            let short = roots.iter().find_map(|root| path.strip_prefix(root).ok()).unwrap_or(&path);
            suite.add(format!("{}::{}", name_of::<F>(), short.display()), move || test(&path))
        })
    }

    /// Adds a test for each case that is not a whole file, named `function::name`.
    pub fn each<T, F>(self, cases: impl IntoIterator<Item = (String, T)>, test: F) -> Self
    where
        T: Send + 'static,
        F: Fn(T) + Copy + Send + 'static,
    {
        cases.into_iter().fold(self, |suite, (name, case)| {
            suite.add(format!("{}::{name}", name_of::<F>()), move || test(case))
        })
    }

    /// The tests that follow need more than Rust and a C compiler. They run with `--ignored`.
    pub fn ignored(self) -> Self {
        Self { are_ignored: true, ..self }
    }

    /// Adds the tests that a module lists in a function of its own.
    pub fn and(mut self, other: Self) -> Self {
        self.trials.extend(other.trials);
        self
    }

    /// Runs the tests that the command line selects, and exits.
    #[track_caller]
    pub fn run(self) -> ! {
        refuse_test_attributes(&repository().join(Location::caller().file()));
        libtest_mimic::run(&Arguments::from_args(), self.trials).exit()
    }

    fn add(mut self, name: String, test: impl FnOnce() + Send + 'static) -> Self {
        let trial = Trial::test(name, || {
            test();
            Ok(())
        });
        self.trials.push(trial.with_ignored_flag(self.are_ignored));
        self
    }
}

/// The path of a function within its crate.
fn name_of<F>() -> &'static str {
    type_name::<F>().split_once("::").map_or("test", |(_, path)| path)
}

/// Without libtest, the compiler drops a `#[test]` function in silence.
fn refuse_test_attributes(main: &Path) {
    let files = match main.parent().filter(|_| main.ends_with("main.rs")) {
        Some(folder) => {
            fs::read_dir(folder).expect("a folder").flatten().map(|it| it.path()).collect()
        }
        None => vec![main.to_owned()],
    };
    for file in files.iter().filter(|file| file.is_file()) {
        let text = fs::read_to_string(file).unwrap_or_default();
        let has_attribute = text.lines().any(|line| line == "#[test]");
        assert!(!has_attribute, "{file:?}: #[test] does nothing here; list the test in the Suite");
    }
}
