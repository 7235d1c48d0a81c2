//! One grammar, `statements.y`, under the combinations of the options of GLR parsers.

use std::fs;

use harness::{Scratch, assert_matches_file, repository, seeds};
use pretty_assertions::assert_eq;

use crate::{Generator, Skeleton};

/// A choice: its directives, and the macros by which the grammar's code knows of it.
type Choice = (&'static str, &'static [&'static str]);

const NONE: Choice = ("", &[]);
const UNION_DIRECTIVE: Choice = ("%union { const char *text; }", &[]);
const UNION: Choice = ("%define api.value.type union", &["UNION"]);
const VARIANTS: Choice = ("%define api.value.type variant", &["VARIANTS"]);
const CONSTRUCTOR: Choice =
    ("%define api.value.type variant %define api.token.constructor", &["VARIANTS", "CONSTRUCTOR"]);
const LOCATIONS: Choice = ("%locations", &["LOCATIONS"]);
const TRACES: Choice = ("%define parse.trace", &["TRACES"]);
const VERBOSE: Choice = ("%define parse.error verbose", &[]);
const DETAILED: Choice = ("%define parse.error detailed", &[]);
const CUSTOM: Choice = ("%define parse.error custom", &["CUSTOM"]);
const PARAMETER: Choice = ("%parse-param {int *errors}", &["PARAMETER"]);

#[derive(Clone)]
pub(crate) struct Combination {
    skeleton: Skeleton,
    style: &'static str,
    choices: Vec<Choice>,
}

/// All that Bison takes.
fn combinations(skeleton: Skeleton) -> Vec<Combination> {
    let own: [&[Choice]; 3] = match skeleton {
        Skeleton::C => [
            &[NONE, ("%define api.pure", &["PURE"])],
            &[UNION_DIRECTIVE, UNION],
            &[NONE, VERBOSE, DETAILED, CUSTOM],
        ],
        Skeleton::GlrCc => {
            [&[("", &["PURE"])], &[UNION_DIRECTIVE, UNION], &[NONE, VERBOSE, DETAILED]]
        }
        Skeleton::Glr2 => [
            &[("", &["PURE", "GLR2"])],
            &[UNION_DIRECTIVE, UNION, VARIANTS, CONSTRUCTOR],
            &[NONE, VERBOSE, DETAILED, CUSTOM],
        ],
    };
    let tables = [NONE, ("%define lr.type ielr %header %define api.token.raw", &[])];
    let common: [&[Choice]; 4] = [&[NONE, LOCATIONS], &[NONE, TRACES], &[NONE, PARAMETER], &tables];
    let mut all = vec![Vec::new()];
    for axis in own.into_iter().chain(common) {
        let extended = |chosen: &Vec<Choice>| {
            Vec::from_iter(axis.iter().map(|&it| [&chosen[..], &[it]].concat()))
        };
        all = all.iter().flat_map(extended).collect();
    }
    // The style alternates with the parity of the choices' numbers.
    let style = |index: usize| harness::STYLES[index.count_ones() as usize % 2];
    let combination = |(index, choices)| Combination { skeleton, style: style(index), choices };
    all.into_iter().enumerate().map(combination).collect()
}

/// Two for each skeleton. `MUSKOX_SEEDS=256` makes that all 608.
pub(crate) fn sample() -> Vec<(String, Combination)> {
    let mut sample = Vec::new();
    for skeleton in [Skeleton::C, Skeleton::GlrCc, Skeleton::Glr2] {
        let mut all = Vec::from_iter(combinations(skeleton).into_iter().enumerate());
        fastrand::Rng::with_seed(1).shuffle(&mut all);
        let chosen = all.into_iter().zip(seeds(2)).map(|(it, _)| it);
        sample.extend(chosen.map(|(index, it)| (format!("{skeleton:?}-{index}"), it)));
    }
    sample
}

/// What the program writes for `statements.in`, under AddressSanitizer if it is ours.
fn transcript(generator: Generator, Combination { skeleton, choices, .. }: &Combination) -> String {
    let (scratch, folder) = (Scratch::new(), repository().join("tests/cases/glr-parsers"));
    let read = |name| fs::read_to_string(folder.join(name)).unwrap();
    let macros = Vec::from_iter(choices.iter().flat_map(|it| it.1).map(|it| format!("-D{it}")));
    let has = |name: &str| macros.contains(&format!("-D{name}"));
    let mut text = read("statements.y");
    if has("VARIANTS") {
        // Bison would run the destructor for each token, even one that it has shifted.
        text = text.replace("<text>", "<std::string>").replace("%destructor", "//");
    } else if has("UNION") {
        text = text.replace("<text>", "<const char *>");
    }
    if !has("LOCATIONS") {
        text = text.replace("(@1)", "()").replace("(@2)", "()");
    }
    // Bison's variants fail their own checks after YYACCEPT.
    let is_ours = matches!(generator, Generator::Parsegen { .. });
    if is_ours && has("VARIANTS") {
        text.insert_str(0, "%define parse.assert ");
    }
    let directives = Vec::from_iter(choices.iter().map(|it| it.0)).join(" ");
    let mut flags = Vec::from_iter(macros.iter().map(String::as_str));
    flags.extend(is_ours.then_some("-fsanitize=address"));
    scratch.write("interface.h", read("interface.h"));
    generator.build(&scratch, *skeleton, &format!("{directives} {text}"), &flags);
    scratch.run("./parser", &[], read("statements.in")).exits(0).stderr
}

/// Without Bison: one combination for each skeleton, against its record.
pub(crate) fn the_recorded_transcripts_hold() {
    let cases = [
        (Skeleton::C, vec![UNION_DIRECTIVE, LOCATIONS, TRACES, VERBOSE], "statements-c.out"),
        (
            Skeleton::GlrCc,
            vec![("", &["PURE"]), UNION_DIRECTIVE, TRACES, VERBOSE],
            "statements-class.out",
        ),
        (
            Skeleton::Glr2,
            vec![("", &["PURE", "GLR2"]), CONSTRUCTOR, CUSTOM],
            "statements-variants.out",
        ),
    ];
    for (skeleton, choices, name) in cases {
        let combination = Combination { skeleton, style: "direct", choices };
        let found = transcript(Generator::Parsegen { style: combination.style }, &combination);
        assert_matches_file(&found, &repository().join("tests/cases/glr-parsers").join(name));
    }
}

pub(crate) fn all_happens_as_with_bison(combination: Combination) {
    let found = transcript(Generator::Parsegen { style: combination.style }, &combination);
    assert_eq!(transcript(Generator::Bison, &combination), found, "{:?}", combination.choices);
}
