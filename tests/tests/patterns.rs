//! What patterns match: the cases in `cases/patterns`, and random ones against flex.

use std::fmt::Write;
use std::ops::Range;
use std::path::Path;

use fastrand::Rng;
use harness::{Scratch, Suite, cases, repository, seeds};

fn main() {
    Suite::new()
        .files(cases("patterns", "txt"), patterns_match_what_is_marked)
        // These need flex.
        .ignored()
        .test(flex_agrees_with_its_cases)
        .test(whatever_flex_accepts_has_the_same_meaning)
        .run()
}

/// A specification, an input, and where the rules match in it.
struct Case {
    spec: String,
    input: Vec<u8>,
    matches: Vec<Range<usize>>,
}

fn read_cases(path: &Path) -> Vec<Case> {
    let text = std::fs::read_to_string(path).unwrap();
    let blocks = text.split("\n\n").skip(1).map(|block| block.split_once("\n=> ").unwrap());
    let case = |(spec, marked): (&str, &str)| {
        let spec = if spec.contains("%%") { format!("{spec}\n") } else { format!("%%\n{spec}\n") };
        let (input, matches) = unmark(marked.trim_end_matches('\n'));
        Case { spec, input, matches }
    };
    blocks.map(case).collect()
}

fn unmark(marked: &str) -> (Vec<u8>, Vec<Range<usize>>) {
    let (mut input, mut matches, mut start) = (Vec::new(), Vec::new(), 0);
    let mut characters = marked.chars();
    while let Some(character) = characters.next() {
        match character {
            '«' => start = input.len(),
            '»' => matches.push(start..input.len()),
            '\\' => input.push(match characters.next().unwrap() {
                'n' => b'\n',
                'x' => {
                    u8::from_str_radix(&String::from_iter(characters.by_ref().take(2)), 16).unwrap()
                }
                other => other as u8,
            }),
            _ => input.extend(character.to_string().bytes()),
        }
    }
    (input, matches)
}

fn ours(spec: &str, input: &[u8]) -> Vec<Range<usize>> {
    let source = lexgen::Source::new("case.l", spec);
    let run = lexgen::run(&source, &lexgen::Options::default(), input);
    assert!(!run.has_errors(), "{spec}{:?}", run.diagnostics);
    run.matches().filter(|found| found.rule.is_some()).map(|found| found.span).collect()
}

/// Gives nothing if flex refuses the specification.
fn of_flex(spec: &str, input: &[u8]) -> Option<Vec<Range<usize>>> {
    const PROLOGUE: &str = r#"%option main
%{
static int offset;
#define YY_USER_ACTION offset += yyleng; printf("\n%d %d", offset - yyleng, offset);
#define ECHO printf(" default")
%}
"#;
    let scratch = Scratch::new();
    scratch.write("case.l", format!("{PROLOGUE}{spec}"));
    (scratch.run("flex", &["case.l"], "").status == Some(0)).then_some(())?;
    scratch.run("cc", &["lex.yy.c"], "").success();
    let output = scratch.run("./a.out", &[], input).success();
    let lines = output.lines().filter(|line| !line.ends_with("default"));
    let spans = lines.filter_map(|line| line.split_once(' '));
    Some(spans.map(|(start, end)| start.parse().unwrap()..end.parse().unwrap()).collect())
}

fn patterns_match_what_is_marked(path: &Path) {
    let all = read_cases(path).into_iter();
    let wrong = all.filter(|case| ours(&case.spec, &case.input) != case.matches);
    assert_eq!(wrong.map(|case| case.spec).collect::<Vec<_>>(), [""; 0]);
}

fn flex_agrees_with_its_cases() {
    let all = read_cases(&repository().join("tests/cases/patterns/flex.txt")).into_iter();
    let wrong = all.filter(|case| of_flex(&case.spec, &case.input).as_ref() != Some(&case.matches));
    assert_eq!(wrong.map(|case| case.spec).collect::<Vec<_>>(), [""; 0]);
}

/// Pieces of notation in any order. Most such patterns are faulty, and the rest are odd.
fn jumble(rng: &mut Rng) -> String {
    #[rustfmt::skip]
    const PIECES: &[&str] = &[
        "a", "b", "A", "B", "a", "b", "_", "-", "^", "$", ",", ":", "<", ">", ".", "|", "+", "?", "{2}",
        "{1,2}", "(a|B)", "(?i:", "(?-i:", "(?s:", "(", ")", ")", "[", "[", "[^", "]", "]", "]",
        "[:upper:]", "[:^alpha:]", "A-b", "_-b", "--B", "a-b", "]{-}[", "]{+}[", "\"", "\"", "\\",
        "\\n", "\\x41", "\\142", "{ONE}", "{TWO}", "{END}",
    ];
    (0..rng.usize(1..7)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
}

fn whatever_flex_accepts_has_the_same_meaning() {
    let scratch = Scratch::new();
    for seed in seeds(10) {
        let mut rng = Rng::with_seed(seed);
        let option = ["8bit", "caseless", "posix-compat", "lex-compat"][seed as usize % 4];
        let head = format!("%option {option}\nONE a|B\nTWO [ab]_\nEND b$\n%%\n");
        // The first letter keeps the rules apart.
        let mut spec = head.clone();
        for letter in 'c'..='n' {
            let is_valid = |rule: &String| {
                // An empty token before a newline would be matched for ever.
                let may_loop =
                    rule.contains(['?', '|']) && (rule.ends_with('$') || rule.ends_with("{END}"));
                !may_loop
                    && scratch.run("flex", &["-t"], format!("{head}{rule}\nz\n")).status == Some(0)
            };
            let rule =
                std::iter::repeat_with(|| format!("{letter}{}", jumble(&mut rng))).find(is_valid);
            writeln!(spec, "{}", rule.unwrap()).unwrap();
        }
        let mut input = Vec::new();
        for _ in 0..5000 {
            input.push(rng.u8(b'c'..=b'n'));
            input
                .extend((0..rng.usize(1..5)).map(|_| rng.choice(b"aaabbbAB_-^$,:<>[]\n").unwrap()));
        }
        let (found, expected) = (ours(&spec, &input), of_flex(&spec, &input).unwrap());
        if let Some((one, other)) = found.iter().zip(&expected).find(|(one, other)| one != other) {
            let [ours, theirs] = [one, other].map(|span| input[span.clone()].escape_ascii());
            panic!(
                "seed {seed}: we match `{ours}` at {one:?}, flex `{theirs}` at {other:?}\n{spec}"
            );
        }
        assert_eq!(found.len(), expected.len(), "seed {seed}\n{spec}");
    }
}
