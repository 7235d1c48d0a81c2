//! One grammar under the combinations of the C parser's interface options, on good and broken
//! input, under AddressSanitizer and UBSan.
//!
//! The seeds walk through the combinations. The first 288 meet every combination of purity, push,
//! locations, parameters, error mode and lookahead correction; the first 27,648 meet all.

use harness::{Run, STYLES, Scratch, assert_matches_file, repository, seeds};
use pretty_assertions::assert_eq;

/// The choices of each option: its directives, and flags for the compiler.
const OPTIONS: &[&[(&str, &str)]] = &[
    &[("%define api.pure full", ""), ("", ""), ("%define api.pure", "")],
    &[("", ""), ("%define api.push-pull push", ""), ("%define api.push-pull both", "")],
    &[("%locations", "-DLOCATED=1"), ("", "")],
    &[("%param {int *calls} {const char *tag}", "-DPARAMETERS=1"), ("", "")],
    &[
        ("%define parse.error detailed", ""),
        ("%define parse.error verbose", ""),
        ("%define parse.error custom", "-DCUSTOM=1"),
        ("", "-DSIMPLE=1"),
    ],
    &[
        ("", ""),
        ("%define parse.lac full\n%define parse.lac.es-capacity-initial {1}", "-DCORRECTED=1"),
    ],
    &[("%define parse.trace", "-DTRACED=1"), ("", "")],
    &[
        ("", "-DYY=YY"),
        ("%define api.prefix {own}", "-DYY=OWN"),
        ("%name-prefix \"own\"", "-DYY=YY"),
    ],
    &[("%union { int *cell; int count; }", ""), ("%define api.value.type union", "")],
    &[("", "-DT_="), ("%define api.token.prefix {T_}", "")],
    // With raw tokens, Bison does not guard against an unknown code.
    &[("", ""), ("%define api.token.raw", "-DUNKNOWN=2")],
    &[("", "-std=c99"), ("%header", "-xc++ -std=c++17")],
];

/// Shares no factor with the number of combinations, and changes most options at each step.
const STRIDE: usize = 17_089;

const ADDRESSES: &str = "-fsanitize=address";
const BEHAVIOUR: &str = "-fsanitize=undefined";

const MACROS: &str = "%code top {
#define JOINED(A, B) A##B
#define JOIN(A, B) JOINED(A, B)
#define TOKEN(Name) JOIN(T_, Name)
#define BUILT_IN(Name) TOKEN(JOIN(YY, Name))
}\n";

struct Combination {
    directives: String,
    flags: Vec<&'static str>,
}

impl Combination {
    fn new(seed: u64) -> Self {
        let mut digits = seed as usize * STRIDE;
        let mut combination = Self { directives: String::new(), flags: Vec::new() };
        for choices in OPTIONS {
            let (directives, flags) = choices[digits % choices.len()];
            digits /= choices.len();
            combination.directives += &format!("{directives}\n");
            combination.flags.extend(flags.split_whitespace());
        }
        combination
    }

    fn grammar(&self) -> String {
        let mut grammar = self.directives.clone() + MACROS + &case("recorder.y");
        if !self.directives.contains("%locations") {
            // Any `@` would turn locations on.
            grammar = grammar.replace("@$", "0").replace("@1", "0").replace("@2", "0");
        }
        if self.directives.contains("parse.trace") && self.directives.contains("parse.lac") {
            // Bison's trace shows the trials for a long message twice.
            grammar = grammar.replace("%token LONG \"", "%token LONG // ");
        }
        grammar
    }

    /// What the recorder prints once `generate` has made `parser.c`.
    fn transcript(
        &self,
        input: &str,
        checks: &[&str],
        generate: impl Fn(&Scratch) -> Run,
    ) -> String {
        let scratch = Scratch::new();
        scratch.write("parser.y", self.grammar());
        generate(&scratch).success();
        let mut flags = checks.to_vec();
        flags.extend(self.flags.iter().chain(&["parser.c", "-o", "parser"]));
        let compiler = if flags.contains(&"-xc++") { "c++" } else { "cc" };
        scratch.run(compiler, &flags, "").success();
        let run = scratch.run("./parser", &[], input);
        assert_eq!(run.stderr, "");
        run.success()
    }

    fn ours(&self, style: &str, sanitizer: &str, input: &str) -> String {
        let checks = [sanitizer, "-Wall", "-Wextra", "-pedantic", "-Werror"];
        self.transcript(input, &checks, |scratch| {
            scratch.parsegen(&["--style", style, "-o", "parser.c", "parser.y"])
        })
    }

    fn bisons(&self, input: &str) -> String {
        self.transcript(input, &[], |scratch| {
            scratch.run("bison", &["-o", "parser.c", "parser.y"], "")
        })
    }

    /// Shows the first parse that differs, and not the thousands of lines around it.
    #[track_caller]
    fn assert_same(&self, expected: &str, actual: &str) {
        for (expected, actual) in expected.split("\n> ").zip(actual.split("\n> ")) {
            assert_eq!(expected, actual, "with\n{}", self.directives);
        }
        assert_eq!(expected.len(), actual.len());
    }
}

fn case(name: &str) -> String {
    std::fs::read_to_string(repository().join("tests/cases/c-interfaces").join(name)).unwrap()
}

/// The chosen lines, and random ones: statements with a few letters changed.
fn input(seed: u64) -> String {
    const STATEMENTS: [&str; 14] = [
        "1;",
        "2+3*4;",
        "(5<6)*7;",
        "((8+9));",
        "1<2;",
        "ml",
        ",bl",
        "cc",
        "c",
        "w1);",
        "g",
        "e1;",
        "bbb",
        "((((((1+2))))));",
    ];
    const LETTERS: &[u8] = b"0123+*<();,eaynmbcwgl~?xs";
    let mut random = fastrand::Rng::with_seed(seed);
    let mut input = case("recorder.in");
    for _ in 0..300 {
        let statements = (0..random.usize(..5)).map(|_| random.choice(STATEMENTS).unwrap());
        let mut line: String = statements.collect();
        for _ in 0..random.usize(..3) {
            let start = random.usize(..=line.len());
            let end = line.len().min(start + random.usize(..2));
            let letter = char::from(*random.choice(LETTERS).unwrap());
            line.replace_range(start..end, &letter.to_string()[..random.usize(..2)]);
        }
        input += &format!("{}{line}\n", if random.u8(..5) == 0 { "T" } else { "" });
    }
    input
}

#[test]
fn the_recorded_transcript_holds() {
    let expected = repository().join("tests/cases/c-interfaces/recorder.out");
    for style in STYLES {
        assert_matches_file(
            &Combination::new(0).ours(style, ADDRESSES, &case("recorder.in")),
            &expected,
        );
    }
}

#[test]
fn the_styles_agree() {
    for seed in seeds(3) {
        let (combination, input) = (Combination::new(seed + 9), input(seed));
        let [direct, table] = STYLES.map(|style| combination.ours(style, BEHAVIOUR, &input));
        combination.assert_same(&table, &direct);
    }
}

#[test]
#[ignore = "needs Bison"]
fn all_happens_as_in_bisons_parser() {
    for seed in seeds(6) {
        let (combination, input) = (Combination::new(seed), input(seed));
        let expected = combination.bisons(&input);
        for style in STYLES {
            combination.assert_same(&expected, &combination.ours(style, ADDRESSES, &input));
        }
    }
}
