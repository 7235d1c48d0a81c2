//! The names that an action of a C parser can see, as the compiler finds them. Each of Bison's is
//! ours too or is in the manual, and each of our own has the reserved prefix or is in the manual.

use std::collections::BTreeSet;

use harness::{Scratch, repository};
use pretty_assertions::assert_eq;

const OPTIONS: [&str; 6] = [
    "%yacc %union { int number; }",
    "%debug %locations %token-table %define parse.error verbose",
    "%define parse.error custom %define api.pure full %locations",
    "%define parse.error detailed %define parse.lac full %define parse.trace",
    "%define parse.error detailed %define api.push-pull both %define api.pure full %locations",
    "%define api.push-pull both",
];

#[test]
#[ignore = "needs Bison"]
fn the_manual_lists_the_names_that_differ_from_those_of_bison() {
    let manual = std::fs::read_to_string(repository().join("docs/bison-differences.md")).unwrap();
    let is_known = |name: &&String| {
        name.to_lowercase().starts_with("yymx_") || manual.contains(&format!("`{name}`"))
    };
    let (scratch, mut unlisted) = (Scratch::new(), BTreeSet::new());
    let arguments = ["-l", "-o", "parse.c", "parse.y"];
    for options in OPTIONS {
        scratch.write(
            "parse.y",
            format!("{options}\n%%\ns: 'a' {{\n#include \"probes.h\"\n}} | s 'b';\n"),
        );
        scratch.run("bison", &arguments, "").success();
        let theirs = visible_names(&scratch);
        scratch.parsegen(&arguments).success();
        let ours = visible_names(&scratch);
        for name in ["yyssp", "yyacceptlab", "YYNTOKENS"] {
            assert!(ours.contains(name) && theirs.contains(name), "{name}");
        }
        unlisted.extend(ours.symmetric_difference(&theirs).filter(|it| !is_known(it)).cloned());
    }
    assert_eq!(unlisted, BTreeSet::new());
}

/// Tries each word of `parse.c` that opens with `yy` in the action: as a macro, as a variable, a
/// function or a type, and as a label.
fn visible_names(scratch: &Scratch) -> BTreeSet<String> {
    let text = scratch.read("parse.c");
    let words = text.split(|it: char| it != '_' && !it.is_ascii_alphanumeric());
    let words: BTreeSet<&str> =
        words.filter(|word| word.to_lowercase().starts_with("yy")).collect();
    let probe = |name| {
        format!(
            "#ifndef {name}\n#line 1 \"{name}.object\"\n{{ __typeof__({name}) *probe; }}\n\
             #line 1 \"{name}.label\"\ngoto {name};\n#endif\n"
        )
    };
    scratch.write("probes.h", words.iter().map(probe).collect::<String>());
    let errors = scratch.run("cc", &["-w", "-fsyntax-only", "parse.c"], "").failure();
    let fails = |name: &str, kind: &str| errors.contains(&format!("\n{name}.{kind}:1:"));
    let is_visible = |name: &&str| !fails(name, "object") || !fails(name, "label");
    words.into_iter().filter(is_visible).map(str::to_owned).collect()
}
