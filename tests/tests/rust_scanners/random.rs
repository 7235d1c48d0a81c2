//! Random scanners give the tokens that the interpreter finds, and those that flex does.

use std::fmt::Write;

use fastrand::Rng;
use harness::{STYLES, Scratch, Suite, seeds};
use pretty_assertions::assert_eq;
use serde_json::Value;

use super::module;

pub fn suite() -> Suite {
    Suite::new()
        .test(scanners_agree_with_the_interpreter)
        // These need flex.
        .ignored()
        .test(scanners_agree_with_flex)
}

const ASCII: &[&str] =
    &["a", "b", "c", "ab", "[ab]", "[b-d]", "[^a]", "[^c\\n]", ".", "\\n", "\" \""];
const WIDE: &[&str] = &["é", "€", "[é-ü]", "[^é]", "\\u{1F600}", "[a€]"];
const KEYWORDS: &[&str] =
    &["ab", "abc", "bad", "cab", "dad", "dd", "abcdabcd", "abcdabcdabcdabcdab"];
const SIGNS: [&str; 8] = ["(", ")", "+", "-", ",", ";", "=", "\t"];
const PIECES: &[&str] = &["a", "a", "b", "b", "c", "d", "AB", "\n", " ", "\0", "é", "ü", "€", "😀"];

/// Prints the tokens of each file that it is given, and reads it in pieces of 1 to 40 bytes.
const PROGRAM: &str = r#"
pub struct Token(usize);
struct Trickle<'a>(&'a [u8]);
impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let len = buffer.len().min(1 + self.0.len() * self.0.len() % 40);
        self.0.read(&mut buffer[..len])
    }
}
fn show<E>(tokens: impl Iterator<Item = (Result<Token, E>, std::ops::Range<usize>)>) {
    for (token, span) in tokens {
        println!("{} {} {}", token.map_or(0, |token| token.0), span.start, span.end);
    }
}
"#;

/// What a scanner may use.
#[derive(Clone, Copy, PartialEq)]
enum Dialect {
    Flex,
    Ours,
}

struct Sample {
    options: String,
    input_kind: &'static str,
    /// A pattern, a step as Rust and as C, and whether the action gives a token.
    rules: Vec<(String, [&'static str; 2], bool)>,
    input: Vec<u8>,
}

/// A rule's number, or 0 for unmatched input, and a span.
type Token = [usize; 3];

fn scanners_agree_with_the_interpreter() {
    let samples: Vec<Sample> = seeds(18).map(|seed| Sample::new(seed, Dialect::Ours)).collect();
    for batch in samples.chunks(36) {
        let scratch = Scratch::new();
        for (index, tokens) in compiled(&scratch, batch).into_iter().enumerate() {
            let (name, input) = (format!("m{index}.l"), format!("m{index}.txt"));
            let report =
                scratch.lexgen(&["--language=rust", &name, "--scan", &input, "--format=json"]);
            let report: Value = serde_json::from_str(&report.success()).expect("JSON");
            let matches = report["matches"].as_array().expect("matches").iter();
            let given =
                matches.filter(|found| found["rule"].is_null() || !found["token"].is_null());
            let number = |value: &Value| value.as_u64().unwrap_or(0) as usize;
            let expected =
                given.map(|found| ["rule", "start", "end"].map(|key| number(&found[key])));
            assert_eq!(with_gaps_joined(expected), tokens, "{}", scratch.path(&name).display());
        }
    }
}

fn scanners_agree_with_flex() {
    let samples: Vec<Sample> = seeds(12).map(|seed| Sample::new(seed, Dialect::Flex)).collect();
    for batch in samples.chunks(24) {
        let scratch = Scratch::new();
        for (index, (sample, tokens)) in batch.iter().zip(compiled(&scratch, batch)).enumerate() {
            let name = format!("c{index}.l");
            scratch.write(&name, sample.in_c()).run("flex", &["-w", &name], "").success();
            scratch.run("cc", &["-w", "lex.yy.c"], "").success();
            let expected = parse(&scratch.run("./a.out", &[], &sample.input).success());
            assert_eq!(expected, tokens, "{}", scratch.path(&name).display());
        }
    }
}

/// The tokens of each sample's Rust scanner.
fn compiled(scratch: &Scratch, samples: &[Sample]) -> Vec<Vec<Token>> {
    let (mut modules, mut main) = (String::new(), String::new());
    for (index, sample) in samples.iter().enumerate() {
        modules += &module(scratch, &format!("m{index}"), &sample.in_rust());
        scratch.write(&format!("m{index}.txt"), &sample.input);
        let argument = match sample.input_kind {
            "str" => "std::str::from_utf8(input).unwrap()",
            "bytes" => "input",
            _ => "Trickle(input)",
        };
        let _ = writeln!(main, "let input = include_bytes!(\"m{index}.txt\");");
        let _ = writeln!(main, "show(m{index}::Scanner::new({argument}));\nprintln!(\"end\");");
    }
    scratch.write("main.rs", format!("{modules}{PROGRAM}fn main() {{\n{main}}}\n"));
    scratch.rustc(&["-Adead_code", "main.rs"]).success();
    let printed = scratch.run("./main", &[], "").success();
    let tokens: Vec<_> = printed.split_terminator("end\n").map(parse).collect();
    assert_eq!(tokens.len(), samples.len());
    tokens
}

fn parse(lines: &str) -> Vec<Token> {
    with_gaps_joined(lines.lines().map(|line| {
        let mut numbers = line.split(' ').map(|number| number.parse().expect("a number"));
        std::array::from_fn(|_| numbers.next().expect("three numbers"))
    }))
}

/// Keeps only the end of each stretch of unmatched input: scanners differ in how they cut it up.
fn with_gaps_joined(tokens: impl Iterator<Item = Token>) -> Vec<Token> {
    let mut joined: Vec<Token> = Vec::new();
    for token @ [rule, _, end] in tokens {
        joined.pop_if(|last| last[0] == 0 && rule == 0);
        joined.push(if rule == 0 { [0, 0, end] } else { token });
    }
    joined
}

impl Sample {
    fn new(seed: u64, dialect: Dialect) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let input_kind = ["bytes", "reader", "str"]
            [seed as usize % if dialect == Dialect::Flex { 2 } else { 3 }];
        let unicode = input_kind == "str" || dialect == Dialect::Ours && rng.bool();
        let atoms = if unicode { [ASCII, WIDE].concat() } else { ASCII.to_vec() };
        // Together, `more` and `less` could give back more than a match has taken.
        let special = [
            ["yy.more();", "yymore();"],
            ["yy.less(1);", "yyless(1);"],
            ["yy.reject();", "REJECT;"],
        ];
        let special = special[[0, 0, 1, 1, 2][rng.usize(..5)]];
        // flex does not reconsider the start of a line after `yyless`.
        let anchors = dialect == Dialect::Ours || special[1] != "yyless(1);";
        let steps = [
            special,
            ["yy.begin(INITIAL);", "BEGIN(INITIAL);"],
            ["yy.begin(S);", "BEGIN(S);"],
            ["yy.push_state(X);", "yy_push_state(X);"],
        ];

        let mut patterns: Vec<String> = Vec::new();
        if rng.bool() {
            patterns.extend(KEYWORDS.iter().map(|&word| word.to_owned()));
            patterns.push(if unicode { "[a-dé]+" } else { "[a-d]+" }.to_owned());
        }
        if rng.bool() {
            patterns.extend(SIGNS.map(|sign| format!("\"{sign}\"")));
        }
        for _ in 0..rng.usize(2..7) {
            let scope = ["", "", "", "<S>", "<X>", "<*>"][rng.usize(..6)];
            let anchor = if anchors && rng.u8(..8) == 0 { "^" } else { "" };
            let head = format!("{}{}", atoms[rng.usize(..atoms.len())], pattern(rng, &atoms, 3));
            let tail = match rng.u8(..10) {
                0 => "$".to_owned(),
                1 => "/[ab]c".to_owned(),
                // flex can split a match wrongly if neither part has a fixed length.
                2 | 3 if dialect == Dialect::Ours => format!("/{}", pattern(rng, &atoms, 2)),
                _ => String::new(),
            };
            patterns.push(format!("{scope}{anchor}{head}{tail}"));
        }
        let mut rule = |pattern| {
            let step = steps.get(rng.usize(..12)).copied().unwrap_or_default();
            (pattern, step, step[1] != "REJECT;" && rng.u8(..5) > 0)
        };
        let mut rules: Vec<_> = patterns.into_iter().map(&mut rule).collect();
        rules.push(("<X>[a\\n]".to_owned(), ["yy.pop_state();", "yy_pop_state();"], true));

        let style = STYLES[usize::from(rng.u8(..3) == 0)];
        let case = if rng.u8(..4) == 0 { "caseless" } else { "" };
        let options =
            format!("%option {case} style={style} {}", if unicode { "unicode" } else { "" });
        let mut input = text(rng);
        if dialect == Dialect::Flex {
            // flex loses count of a match's text if `yymore` meets a NUL.
            input.retain(|&byte| byte != 0);
        } else if input_kind != "str" {
            input.retain(|_| rng.u8(..100) > 0);
        }
        Self { options, input_kind, rules, input }
    }

    fn in_rust(&self) -> String {
        let mut text =
            format!("{} input={} token-type=\"crate::Token\"\n", self.options, self.input_kind);
        text += "%s S\n%x X\n%%\n";
        for ((pattern, [step, _], gives), number) in self.rules.iter().zip(1..) {
            let token = if *gives { format!("crate::Token({number})") } else { String::new() };
            let _ = writeln!(text, "{pattern}  {{ {step} {token} }}");
        }
        text
    }

    fn in_c(&self) -> String {
        let case = if self.options.contains("caseless") { "caseless" } else { "" };
        let mut text = format!("%option main stack 8bit {case}\n%s S\n%x X\n");
        text += "%{\nint start;\n#define AT(rule) printf(\"%d %d %d\\n\", rule, start, start + yyleng);\n%}\n%%\n";
        for ((pattern, [_, step], gives), number) in self.rules.iter().zip(1..) {
            let token = if *gives { format!("AT({number})") } else { String::new() };
            let advance = if *step == "yymore();" { "" } else { "start += yyleng;" };
            let _ = writeln!(text, "{pattern}  {{ {step} {token} {advance} }}");
        }
        text + "<*>.|\\n  { AT(0) start += yyleng; }\n"
    }
}

fn pattern(rng: &mut Rng, atoms: &[&str], depth: u32) -> String {
    let shape = if depth == 0 { 0 } else { rng.u8(..8) };
    let mut part = || pattern(rng, atoms, depth - 1);
    match shape {
        0 | 1 => atoms[rng.usize(..atoms.len())].to_owned(),
        2 | 3 => part() + &part(),
        4 => format!("({}|{})", part(), part()),
        _ => format!("({}){}", part(), ["*", "*", "+", "?", "{1,3}"][rng.usize(..5)]),
    }
}

/// Short pieces, keywords, and long repetitions that make a scanner go far and come back.
fn text(rng: &mut Rng) -> Vec<u8> {
    let mut text = String::new();
    for _ in 0..300 {
        let piece: String =
            (0..rng.usize(1..4)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        match rng.u8(..20) {
            0 => text += &piece.repeat(rng.usize(..70)),
            1..4 => text.extend([" ", KEYWORDS[rng.usize(..KEYWORDS.len())]]),
            4..7 => text += SIGNS[rng.usize(..SIGNS.len())],
            _ => text += &piece,
        }
    }
    text.into_bytes()
}
