//! Parsers that are C++ classes.
//!
//! A case in `tests/cases/cxx-parsers` is a whole program, `name.yy`, which must print `name.out`.

mod options;

use std::fs;
use std::path::Path;

use harness::{Scratch, Suite, assert_matches_file, cases, repository};
use pretty_assertions::assert_eq;

const WARNINGS: &str = "-Wall -Wextra -pedantic -Werror -Wshadow -Wconversion -Wsign-conversion \
                        -Wold-style-cast -Wextra-semi -Wcast-align";

fn main() {
    Suite::new()
        .files(cases("cxx-parsers", "yy"), cases_print_what_is_expected)
        .test(options::the_recorded_transcript_holds)
        .test(the_drivers_compile_as_they_stand)
        .test(the_files_are_those_of_bison)
        // These need Bison or Clang.
        .ignored()
        .each(options::sample(), options::all_happens_as_in_bisons_class)
        .test(no_compiler_warns_under_any_standard)
        .run()
}

#[derive(Clone, Copy)]
enum Generator {
    Parsegen { style: &'static str },
    Bison,
}

impl Generator {
    fn generate(self, scratch: &Scratch, arguments: &[&str]) {
        let run = match self {
            Self::Parsegen { style } => {
                scratch.parsegen(&[&["--style", style], arguments].concat())
            }
            Self::Bison => scratch.run("bison", arguments, ""),
        };
        run.success();
    }
}

fn compile(scratch: &Scratch, compiler: &str, flags: &[&str]) {
    let flags: Vec<&str> = WARNINGS.split_whitespace().chain(flags.iter().copied()).collect();
    scratch.run(compiler, &flags, "").success();
}

fn cases_print_what_is_expected(path: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(path);
    assert_eq!(scratch.parsegen(&["-o", "parser.cc", &name]).exits(0).stderr, "");
    compile(&scratch, "c++", &["-std=c++17", "-fsanitize=address", "parser.cc", "-o", "parser"]);
    assert_matches_file(&scratch.run("./parser", &[], "").success(), &path.with_extension("out"));
}

/// The last driver includes all the others.
fn the_drivers_compile_as_they_stand() {
    let last = repository().join("parsegen/src/emit/c/cxx/drivers/parse.cc");
    let flags = ["-fsyntax-only", "-Wno-unused-variable", last.to_str().unwrap()];
    for sample in [&[][..], &["-DSAMPLE_VARIANTS=0", "-DSAMPLE_CORRECTS=0", "-DAPI_DEBUG=0"]] {
        Scratch::new().cpp(&[sample, &flags].concat()).success();
    }
}

fn the_files_are_those_of_bison() {
    let files = [
        ("", "g.tab.cc"),
        ("%locations", "g.tab.cc"),
        ("%header", "g.tab.cc g.tab.hh stack.hh"),
        ("%header %locations", "g.tab.cc g.tab.hh location.hh position.hh stack.hh"),
        ("%header %locations %require \"3.2\"", "g.tab.cc g.tab.hh location.hh"),
        ("%header %locations %define api.location.file none", "g.tab.cc g.tab.hh stack.hh"),
        ("%header %locations %define api.location.type {int}", "g.tab.cc g.tab.hh stack.hh"),
        ("%locations %define api.location.file \"at.hh\"", "at.hh g.tab.cc"),
    ];
    for (directives, expected) in files {
        let scratch = Scratch::new();
        scratch.write("g.y", format!("%language \"c++\" {directives}\n%%\ns: 'a';\n"));
        scratch.parsegen(&["g.y"]).success();
        fs::remove_file(scratch.path("g.y")).unwrap();
        assert_eq!(scratch.list().join(" "), expected, "with {directives}");
    }
}

fn no_compiler_warns_under_any_standard() {
    let scratch = Scratch::new();
    let name = scratch.copy(&repository().join("tests/cases/cxx-parsers/every-standard.yy"));
    scratch.parsegen(&["-o", "parser.cc", &name]).success();
    for compiler in ["g++", "clang++"] {
        for standard in ["98", "11", "14", "17", "20"] {
            compile(
                &scratch,
                compiler,
                &[&format!("-std=c++{standard}"), "-fsyntax-only", "parser.cc"],
            );
        }
    }
    // Some warnings come only from the optimiser.
    let strictest = ["-Wuseless-cast", "-Wzero-as-null-pointer-constant", "-Wundef", "-Wnoexcept"];
    compile(
        &scratch,
        "g++",
        &[&strictest[..], &["-O2", "-fno-exceptions", "-c", "parser.cc"]].concat(),
    );
}
