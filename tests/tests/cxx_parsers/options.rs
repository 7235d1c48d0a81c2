//! One grammar under the combinations of the class's options, on good and broken input, under
//! AddressSanitizer.
//!
//! The seeds walk through the combinations. Any 192 in a row meet every combination of values,
//! locations, error mode, lookahead correction and traces. The first 153 meet every combination of
//! any three options, 948 of any four, and 55,296 meet all.

use harness::{STYLES, Scratch, assert_matches_file, repository, seeds};
use pretty_assertions::assert_eq;

use crate::{Generator, WARNINGS};

const VARIANTS: &str = "-DVARIANTS=1 -DSET_DIGIT=emplace<Item>() -DSET_WORD=emplace<std::string>()";

/// The choices of each option: its directives, and flags for the compiler.
const OPTIONS: &[&[(&str, &[&str])]] = &[
    &[
        (
            "%define api.value.type variant\n%define api.token.constructor",
            &[VARIANTS, "-DCONSTRUCTORS=1"],
        ),
        (
            "%union { Item *item; const char *text; int count; }",
            &["-DSET_DIGIT=item -DSET_WORD=text"],
        ),
        ("%define api.value.type variant", &[VARIANTS]),
        (
            "%define api.value.type union",
            &["-DSET_DIGIT=TOKEN_NAME(DIGIT) -DSET_WORD=TOKEN_NAME(WORD)"],
        ),
    ],
    &[
        ("%locations", &["-DLOCATED=1"]),
        ("", &[]),
        ("%locations\n%define api.location.type {Stretch}", &["-DLOCATED=1 -DOWN_LOCATIONS=1"]),
    ],
    &[
        ("%define parse.error detailed", &[]),
        ("%define parse.error verbose", &[]),
        ("%define parse.error custom", &["-DCUSTOM=1"]),
        ("", &[]),
    ],
    &[("", &[]), ("%define parse.lac full", &[])],
    &[("%define parse.trace", &["-DTRACED=1"]), ("", &[])],
    &[("%define api.value.automove", &[]), ("", &[])],
    &[("%define parse.assert", &[]), ("", &[])],
    // Pointers always get a destructor.
    &[("", &[]), (DESTRUCTOR, &[])],
    &[("%param {int *calls} {const std::string &tag}", &["-DPARAMETERS=1"]), ("", &[])],
    &[
        ("", &["-DSPACE=yy -DCLASS=parser -DYY=YY"]),
        ("%define api.prefix {own}", &["-DSPACE=own -DCLASS=parser -DYY=OWN"]),
        (
            "%define api.namespace {::outer::inner}\n%define api.parser.class {Reader}",
            &["-DSPACE=outer::inner -DCLASS=Reader -DYY=YY"],
        ),
    ],
    &[
        ("", &["-DT_="]),
        ("%define api.token.prefix {T_}", &[]),
        ("%define api.token.raw", &["-DT_="]),
    ],
    &[("", &["-std=c++17"]), ("%header", &["-std=c++11"])],
];

const DESTRUCTOR: &str = "%destructor { std::cout << \"drop \" << TAKE($$) << '\\n'; } <ITEM>";

/// Shares no factor with the number of combinations. A search chose it, for meeting the triples soon.
const STRIDE: usize = 4_807;

const MACROS: &str = "%code top {
#define JOINED(A, B) A##B
#define JOIN(A, B) JOINED(A, B)
#define TOKEN_NAME(Name) JOIN(T_, Name)
#define TOKEN(Name) token::TOKEN_NAME(Name)
#define BUILT_IN(Name) TOKEN(JOIN(YY, Name))
#ifndef VARIANTS
# define VARIANTS 0
#endif
}\n";

struct Combination {
    directives: String,
    flags: Vec<&'static str>,
}

impl Combination {
    fn new(seed: u64) -> Self {
        let mut digits = seed as usize * STRIDE;
        let mut combination =
            Self { directives: "%language \"c++\"\n".to_owned(), flags: Vec::new() };
        for choices in OPTIONS {
            let (directives, flags) = choices[digits % choices.len()];
            digits /= choices.len();
            combination.directives += &format!("{directives}\n");
            combination.flags.extend(flags.iter().flat_map(|flags| flags.split_whitespace()));
        }
        combination
    }

    fn grammar(&self) -> String {
        let has = |text| self.directives.contains(text);
        let destructor = if has("variant") || has("%destructor") { "" } else { DESTRUCTOR };
        let mut grammar =
            format!("{}{destructor}\n{MACROS}{}", self.directives, case("recorder.yy"));
        if !has("%locations") {
            // Any `@` would turn locations on.
            grammar = grammar.replace("@$", "0").replace("@2", "0").replace("@3", "0");
        }
        let types = match () {
            () if has("variant") => ["<Item>", "<std::string>", "<int>"],
            () if has("%union") => ["<item>", "<text>", "<count>"],
            () => ["<Item *>", "<const char *>", "<int>"],
        };
        let tags = ["<ITEM>", "<TEXT>", "<COUNT>"].into_iter().zip(types);
        tags.fold(grammar, |grammar, (tag, own)| grammar.replace(tag, own))
    }

    /// What the recorder prints.
    fn transcript(&self, generator: Generator, input: &str) -> String {
        let scratch = Scratch::new();
        scratch.write("parser.yy", self.grammar());
        generator.generate(&scratch, &["-o", "parser.cc", "parser.yy"]);
        let mut flags = [&self.flags[..], &["parser.cc", "-o", "parser"]].concat();
        if let Generator::Parsegen { .. } = generator {
            flags.extend(WARNINGS.split_whitespace().chain(["-fsanitize=address"]));
        }
        scratch.run("c++", &flags, "").success();
        let run = scratch.run("./parser", &[], input);
        assert_eq!(run.stderr, "", "with\n{}", self.directives);
        run.success()
    }
}

fn case(name: &str) -> String {
    std::fs::read_to_string(repository().join("tests/cases/cxx-interfaces").join(name)).unwrap()
}

/// The chosen lines, and random ones: statements with a few letters changed.
fn input(seed: u64) -> String {
    const STATEMENTS: &str = "1; 2+3*4; (5<6)*7; ((8+9)); 1mm<2; ml m(1)l ,12l cc c w e1; r2; ,+l";
    const LETTERS: &[u8] = b"0123+*<();,eaymcrtlw~?xs";
    let statements: Vec<&str> = STATEMENTS.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(seed);
    // The first of these lines makes the stacks grow, and the second leaves them full.
    let (open, close) = ("(1+".repeat(300), ")".repeat(300));
    let mut input = format!("{}{open}2{close};\n{open}x\n", case("recorder.in"));
    for _ in 0..300 {
        let mut line: String =
            (0..random.usize(..5)).map(|_| *random.choice(&statements).unwrap()).collect();
        for _ in 0..random.usize(..3) {
            let start = random.usize(..=line.len());
            let end = line.len().min(start + random.usize(..2));
            let letter = char::from(*random.choice(LETTERS).unwrap());
            line.replace_range(start..end, &letter.to_string()[..random.usize(..2)]);
        }
        // After an error from the scanner, Bison's trace shows a location left over from before.
        let traced = if line.contains(['s', '~']) { "" } else { "T" };
        input += &format!("{}{line}\n", [traced, "!", "", "", ""][random.usize(..5)]);
    }
    input
}

pub fn the_recorded_transcript_holds() {
    let expected = repository().join("tests/cases/cxx-interfaces/recorder.out");
    for style in STYLES {
        let generator = Generator::Parsegen { style };
        assert_matches_file(
            &Combination::new(0).transcript(generator, &case("recorder.in")),
            &expected,
        );
    }
}

pub fn sample() -> impl Iterator<Item = (String, u64)> {
    // From here on, four seeds meet custom reports, and lookahead correction in a trace.
    seeds(4).map(|seed| seed + 4).map(|seed| (seed.to_string(), seed))
}

/// Each seed takes one style, and five in a row take direct code four times.
pub fn all_happens_as_in_bisons_class(seed: u64) {
    let (combination, input) = (Combination::new(seed), input(seed));
    let expected = combination.transcript(Generator::Bison, &input);
    let style = STYLES[usize::from(seed % 5 == 2)];
    let actual = combination.transcript(Generator::Parsegen { style }, &input);
    // Shows the first parse that differs, and not the thousands of lines around it.
    for (expected, actual) in expected.split("\n> ").zip(actual.split("\n> ")) {
        assert_eq!(expected, actual, "with\n{}", combination.directives);
        assert!(actual.is_empty() || actual.ends_with(", 0 items left\n"), "{actual}");
    }
    assert_eq!(expected.len(), actual.len());
}
