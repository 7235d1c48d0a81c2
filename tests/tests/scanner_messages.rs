//! What `lexgen` says about faulty and doubtful specifications. Each case has its `.err` file.

use std::path::Path;

use harness::{Scratch, Suite, assert_matches_file, cases};

fn main() {
    Suite::new()
        .files(cases("scanner-faults", "l"), a_faulty_file_gets_all_its_errors_and_no_output)
        .files(cases("scanner-warnings", "l"), a_doubtful_file_gets_warnings_and_its_scanner)
        .test(no_part_of_a_file_makes_the_reader_panic)
        // These need flex.
        .ignored()
        .files(cases("scanner-warnings", "l"), under_the_name_of_flex_it_warns_as_often_as_flex)
        .run()
}

fn a_faulty_file_gets_all_its_errors_and_no_output(case: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    assert_matches_file(&scratch.lexgen(&[&name]).failure(), &case.with_extension("err"));
    assert_eq!(scratch.list(), [name]);
}

fn a_doubtful_file_gets_warnings_and_its_scanner(case: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    assert_matches_file(&scratch.lexgen(&[&name]).exits(0).stderr, &case.with_extension("err"));
    assert!(scratch.read("lex.yy.c").contains("yylex"));
    assert_eq!(scratch.lexgen(&["-w", &name]).exits(0).stderr, "");
}

fn under_the_name_of_flex_it_warns_as_often_as_flex(case: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(case);
    scratch.alias(Scratch::tool("lexgen"), "flex");
    let theirs = scratch.run("flex", &[&name], "");
    if theirs.status == Some(0) {
        let ours = scratch.run("./flex", &["--diagnostics=short", &name], "").exits(0).stderr;
        assert_eq!(ours.lines().count(), theirs.stderr.lines().count(), "{ours}{theirs:?}");
    }
}

/// Each start of a real file leaves something else unfinished.
fn no_part_of_a_file_makes_the_reader_panic() {
    let spec = "%top{\n/*é*/}\n%option extended prefix=\"p\"\n%x A\nD [é[:digit:]]\n%{\n%}\n%%\n \
                int i;\n<A>{\n(?x: (?<n>{D}){1,2} )\\x41/\"é\"$ |\n<<EOF>> { '}'; }\n}\n%%\n";
    let accepts = |text: &[u8]| {
        let source = lexgen::Source::from_bytes("cut.l", text);
        let checked = lexgen::check(&source, &lexgen::Options::default());
        let spans: Vec<_> = checked.tree.items.iter().map(|item| item.span).collect();
        assert!(spans.is_sorted_by(|one, next| one.end <= next.start), "{:?}", checked.tree);
        assert!(spans.iter().all(|span| source.text().get(span.range()).is_some()), "{spans:?}");
        !checked.has_errors()
    };
    let bytes = spec.as_bytes();
    assert!(accepts(bytes));
    for cut in 0..bytes.len() {
        accepts(&bytes[..cut]);
        accepts(&[&bytes[..cut], &bytes[cut + 1..]].concat());
    }
}
