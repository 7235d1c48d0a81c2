//! GLR parsers in C and C++.

mod options;
mod random;

use harness::{Scratch, Suite, assert_matches_file, repository};

fn main() {
    Suite::new()
        .test(random::the_styles_agree_on_random_grammars)
        .test(options::the_recorded_transcripts_hold)
        .test(random::the_reference_machine_agrees)
        .test(long_and_endless_splits_end_within_the_limit)
        .test(a_skeleton_alone_settles_conflicts_as_yacc_does)
        .test(the_drivers_of_the_class_compile_as_they_stand)
        // These need Bison.
        .ignored()
        .test(random::random_grammars_parse_as_with_bison)
        .test(random::classes_parse_as_bisons_c_parsers_do)
        .each(options::sample(), options::all_happens_as_with_bison)
        .run()
}

#[derive(Clone, Copy, Debug)]
enum Generator {
    Parsegen { style: &'static str },
    Bison,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Skeleton {
    C,
    GlrCc,
    Glr2,
}

impl Skeleton {
    fn directives(self) -> &'static str {
        match self {
            Self::C => "%glr-parser",
            Self::GlrCc => "%glr-parser %language \"c++\"",
            Self::Glr2 => "%glr-parser %skeleton \"glr2.cc\"",
        }
    }
}

impl Generator {
    /// Builds `parser` from a whole program. Only our own code must be free of warnings.
    fn build(self, scratch: &Scratch, skeleton: Skeleton, text: &str, flags: &[&str]) {
        let (output, compiler) =
            if skeleton == Skeleton::C { ("g.c", "cc") } else { ("g.cc", "c++") };
        let (generating, compiling) =
            (["-Wnone", "-o", output, "g.y"], [flags, &[output, "-o", "parser"]].concat());
        scratch.write("g.y", format!("{} {text}", skeleton.directives()));
        match self {
            Self::Parsegen { style } => {
                scratch.parsegen(&[&["--style", style], &generating[..]].concat()).success();
                match skeleton {
                    Skeleton::C => scratch.cc(&compiling),
                    _ => scratch.cpp(&compiling),
                }
            }
            Self::Bison => {
                scratch.run("bison", &generating, "").success();
                scratch.run(compiler, &compiling, "")
            }
        }
        .success();
    }
}

/// On a small call stack, which a walk that recursed would overflow.
fn long_and_endless_splits_end_within_the_limit() {
    let (scratch, path) = (Scratch::new(), repository().join("tests/cases/glr-parsers/limits.y"));
    let text = std::fs::read_to_string(&path).unwrap();
    Generator::Parsegen { style: "direct" }.build(
        &scratch,
        Skeleton::C,
        &text,
        &["-fsanitize=address"],
    );
    let printed = scratch.run("sh", &["-c", "ulimit -s 512 && ./parser"], "").success();
    assert_matches_file(&printed, &path.with_extension("out"));
}

fn a_skeleton_alone_settles_conflicts_as_yacc_does() {
    let scratch = Scratch::new();
    let grammar = "%code { int yylex(void); void yyerror(const char *); }\n%%\n\
        s: a 'x' 'y' | b 'x' 'z'; a: %empty; b: %empty;\n%%\nconst char *next = \"xz\";\n\
        int yylex(void) { return *next++; }\nvoid yyerror(const char *message) { (void) message; }\n\
        int main(void) { return yyparse(); }\n";
    for (directive, status) in [("%skeleton \"glr.c\"", 1), ("%glr-parser", 0)] {
        scratch.write("g.y", format!("{directive} {grammar}")).parsegen(&["g.y"]).success();
        scratch.cc(&["g.tab.c", "-o", "parser"]).success();
        let _ = scratch.run("./parser", &[], "").exits(status);
        let _ =
            scratch.run(Scratch::tool("parsegen"), &["--parse", "-", "g.y"], "x z").exits(status);
    }
}

/// It includes all the others.
fn the_drivers_of_the_class_compile_as_they_stand() {
    let last = repository().join("parsegen/src/emit/c/drivers/glr/class.cc");
    let flags = ["-fsyntax-only", "-Wno-unused-function", last.to_str().unwrap()];
    for sample in [&[][..], &["-DSAMPLE_VARIANTS=0", "-DAPI_DEBUG=0"]] {
        Scratch::new().cpp(&[sample, &flags].concat()).success();
    }
}
