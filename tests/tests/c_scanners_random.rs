//! Random C scanners, in both styles, with the ends of the buffer falling everywhere.

use std::fmt::Write;

use fastrand::Rng;
use harness::random_scanner::{BLANKS, CONDITIONS, Contexts, RandomScanner};
use harness::{STYLES, Scratch, seeds};

const FRAME: &str = include_str!("../cases/c-scanners/random/frame.l");
const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
const MODES: [&str; 6] = ["9000", "1", "5", "100", "bytes", "buffer"];

/// The options and compiler flags of one scanner.
struct Variant {
    options: String,
    flags: Vec<String>,
}

impl Variant {
    fn new(seed: u64, scanner: &RandomScanner, line: &str) -> Self {
        let mut options = scanner.declaration();
        let mut flags = vec![format!("-DCONDITIONS={CONDITIONS}"), format!("-DLINE={line}")];
        if seed % 2 == 1 {
            options += "\n%option reentrant";
            flags.push("-DREENTRANT".to_owned());
        }
        if seed % 4 < 2 {
            // Makes the memo take over sooner.
            flags.push("-DYYMX_FREE_LOOKAHEAD=32".to_owned());
        }
        if has_array(seed) {
            options += "\n%array";
        }
        Self { options, flags }
    }

    fn write(&self, scratch: &Scratch, rules: &str) {
        scratch.write("scan.l", FRAME.replace("OPTIONS", &self.options).replace("RULES", rules));
    }

    fn flags<'a>(&'a self, more: &[&'a str]) -> Vec<&'a str> {
        self.flags.iter().map(String::as_str).chain(more.iter().copied()).collect()
    }

    /// Checks that both styles print `expected`, however the text arrives.
    fn check(&self, scratch: &Scratch, seed: u64, expected: &str) {
        let size = format!("-DYY_BUF_SIZE={}", [1, 7, 64, 16384][seed as usize / 2 % 4]);
        let vectors = if seed % 3 == 2 { "-DYY_NO_SIMD" } else { "-DVECTORS" };
        // Sanitizers triple the time to compile.
        let sanitizers: &[&str] = if seed.is_multiple_of(3) { &SANITIZERS } else { &[] };
        for style in STYLES {
            scratch.lexgen(&["-w", "--style", style, "scan.l"]).success();
            scratch
                .cc(&self.flags(&[&[&size, vectors, "lex.yy.c"], sanitizers].concat()))
                .success();
            for mode in MODES {
                let actual = scratch.run("./a.out", &["input", mode], "").success();
                let difference =
                    actual.lines().zip(expected.lines()).enumerate().find(|(_, (a, b))| a != b);
                let folder = scratch.path("");
                assert!(
                    actual == expected,
                    "seed {seed}, {style}, {mode}: {difference:?} in {folder:?}"
                );
            }
        }
    }
}

fn has_array(seed: u64) -> bool {
    seed % 5 == 3
}

/// An action that uses some of flex's interface.
fn action(random: &mut Rng, number: usize, pattern: &str, seed: u64) -> String {
    // flex loses the text that yymore has kept in an array, to yyless and to trailing context.
    let (mores, rejects) = (seed % 3 == 1 && !has_array(seed), seed % 7 == 4);
    let effect = match random.u8(..16) {
        ..12 if pattern == BLANKS => return ";".to_owned(),
        0 | 1 => return ";".to_owned(),
        2 | 3 => "return 1;".to_owned(),
        4 => format!("if (fuel-- > 0) BEGIN {};", random.usize(..CONDITIONS)),
        5 => "if (fuel-- > 0) { yyless(yyleng / 2); SHOW(0); NOTE_LINE_START }".to_owned(),
        6 if !mores => "if (fuel-- > 0 && fuel % 3) { unput('b'); unput('\\n'); }".to_owned(),
        7 if !mores => "printf(\"input %d\\n\", input(ONLY));".to_owned(),
        6 | 7 => "if (yyleng < 500) yymore();".to_owned(),
        8 => "yytext[0] = 'c';".to_owned(),
        9..=11 if rejects => "if (fuel-- > 0) REJECT;".to_owned(),
        _ => String::new(),
    };
    format!("{{ SHOW({number}); {effect} }}")
}

#[test]
#[ignore = "needs flex"]
fn scanners_agree_with_flex() {
    for seed in seeds(8) {
        let (scratch, mut scanner) = (Scratch::new(), RandomScanner::new(seed, Contexts::Safe));
        let rules = scanner.rules(|random, number, pattern| action(random, number, pattern, seed));
        // flex counts the lines of a rejected match.
        let variant =
            Variant::new(seed, &scanner, if rules.contains("REJECT") { "0" } else { "yylineno" });
        variant.write(&scratch, &rules);
        scratch
            .write("input", scanner.input(3000, if seed % 4 == 0 { b"\0\xE9_" } else { b"\xE9_" }));
        scratch.run("flex", &["-w", "scan.l"], "").success();
        scratch.run("cc", &variant.flags(&["lex.yy.c"]), "").success();
        let expected = scratch.run("./a.out", &["input", "9000"], "").success();
        scratch.write("expected", &expected);
        variant.check(&scratch, seed, &expected);
    }
}

/// The interpreter runs the DFA as it is, with no plan and no buffer.
#[test]
fn scanners_agree_with_the_interpreter() {
    for seed in seeds(4) {
        let (scratch, mut scanner) = (Scratch::new(), RandomScanner::new(seed, Contexts::Any));
        let input = scanner.input(4000, b"\0\xE9_");
        scratch.write("input", &input);
        let (mut expected, mut earlier_rules) = (String::new(), 0);
        for (condition, patterns) in scanner.patterns.iter().enumerate() {
            scratch.write("one.l", format!("%%\n{} ;\n", patterns.join(" ;\n")));
            let json =
                scratch.lexgen(&["-w", "one.l", "--scan", "input", "--format=json"]).success();
            let json: serde_json::Value = serde_json::from_str(&json).expect("JSON");
            let _ = writeln!(expected, "condition {condition}");
            for found in json["matches"].as_array().expect("a list") {
                let number = |key: &str| found[key].as_u64().map(|number| number as usize);
                if let (Some(rule), Some(start), Some(end)) =
                    (number("rule"), number("start"), number("end"))
                {
                    let line = 1 + input[..end].split(|&byte| byte == b'\n').skip(1).count();
                    let _ =
                        write!(expected, "{} {} line {line}:", earlier_rules + rule, end - start);
                    expected.extend(input[start..end].iter().map(|byte| format!(" {byte:02x}")));
                    expected += " 00\n";
                }
            }
            earlier_rules += patterns.len();
        }
        let variant = Variant::new(seed, &scanner, "yylineno");
        variant.write(&scratch, &scanner.rules(|_, number, _| format!("SHOW({number});")));
        variant.check(&scratch, seed, &expected);
    }
}
