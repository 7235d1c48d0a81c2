//! Seeded scanners that are too large to be all code, in C and in Rust, against the interpreter.

use std::fmt::Write;

use fastrand::Rng;
use harness::{Scratch, seeds};
use pretty_assertions::assert_eq;

const C_MAIN: &str = r#"
int main(void)
{
    int rule;
    while ((rule = yylex()) != 0)
        printf("%d %d\n", rule, yyleng);
    return yylex_destroy();
}
"#;

const RUST_MAIN: &str = r#"
fn main() {
    for (rule, span) in Scanner::new(include_str!("input")) {
        println!("{} {}", rule.unwrap(), span.len());
    }
}
"#;

/// Patterns beside the words. They have runs, each kind of trailing context, and many states.
const PATTERNS: [&str; 13] = [
    "{NAME}/[ ]*\\(",
    "[0-9]+/(,[0-9]+)+",
    "%[a-h]+/[a-h]*;",
    "{NAME}\"::\"{NAME}",
    "{NAME}",
    "\\${NAME}",
    "[0-9]+(\\.[0-9]+)?",
    "@[ab]*a[ab]{5}",
    "\\\"[^\"]*\\\"",
    "\"<\"[^>\\n]*\">\"",
    "^[ ]*\"!\".*",
    "\"/*\"([^*]|\\*+[^*/])*\\*+\"/\"",
    "\"(\"[ a-h]*\")\"/[ ]*{NAME}",
];
const SIGNS: [&str; 20] = [
    " ", " ", " ", "  ", "\n", "\n !", "(", " (", ")", "::", ";", ",", "\"", "<", ">", "/*", "*/",
    "$", "%", "é",
];

/// What an action does.
#[derive(Clone, Copy)]
enum Effect {
    Token,
    Skip,
    Reject,
    Begin(&'static str),
}

struct Sample {
    rules: Vec<(String, Effect)>,
    options: &'static str,
    input: String,
}

impl Sample {
    fn new(seed: u64) -> Self {
        let random = &mut Rng::with_seed(seed);
        let mut word =
            || -> String { (0..random.usize(2..9)).map(|_| random.char('a'..='h')).collect() };
        let words: Vec<String> = (0..260).map(|_| word()).collect();
        let (mut rules, mut pieces) = (Vec::new(), words.clone());
        for word in &words {
            let other = &words[random.usize(..words.len())];
            let scope = ["", "", "<A>", "<B>", "<A,B>"][random.usize(..5)];
            let (pattern, text) = match random.u8(..9) {
                0 => (word.clone(), word.clone()),
                1 => (format!("\\${word}"), format!("${word}")),
                2 => (format!("{word}/[ ]*;"), format!("{word} ;")),
                // No name opens with `&`, so these states cannot be looked up.
                3..7 => (format!("&{word}-*{other}[0-9]*"), format!("&{word}--{other}12")),
                _ => (format!("{word}[ \\n]+{other}"), format!("{word}  {other}")),
            };
            let rejects = seed % 2 == 1 && random.u8(..4) == 0;
            rules.push((
                format!("{scope}{pattern}"),
                if rejects { Effect::Reject } else { Effect::Token },
            ));
            pieces.push(text);
        }
        rules.extend(PATTERNS.map(|pattern| (pattern.to_owned(), Effect::Token)));
        for (number, condition) in ["INITIAL", "A", "B"].into_iter().enumerate() {
            rules.push((format!("#{number}"), Effect::Begin(condition)));
        }
        rules.push(("[ \\n]+".to_owned(), Effect::Skip));
        rules.push((".".to_owned(), Effect::Token));

        let mut input = String::new();
        while input.len() < 30_000 {
            let piece = &pieces[random.usize(..pieces.len())];
            input += &match random.u8(..40) {
                0 => format!("#{}", random.u8(..3)),
                1 => format!("@{:b}", random.u16(..)).replace('0', "a").replace('1', "b"),
                2 => format!("{},{}.5", random.u8(..), random.u16(..)),
                3 => piece.repeat(random.usize(..40)),
                4..8 => piece.to_uppercase(),
                8..12 => piece[..random.usize(..piece.len())].to_owned(),
                _ => piece.clone(),
            };
            // Strings and comments must not swallow most of the text.
            input += SIGNS[random.usize(..SIGNS.len()).min(random.usize(..SIGNS.len() + 8))];
        }
        Self { rules, options: if seed % 3 == 1 { "caseless" } else { "" }, input }
    }

    fn specification(
        &self,
        options: &str,
        action: fn(usize, Effect) -> String,
        main: &str,
    ) -> String {
        let mut text = format!("%option unicode {} {options}\n%s A B\n", self.options);
        text += "NAME [a-zA-Z_][a-zA-Z_0-9]*\n%%\n";
        for ((pattern, effect), number) in self.rules.iter().zip(1..) {
            let _ = writeln!(text, "{pattern}  {{ {} }}", action(number, *effect));
        }
        text + "%%\n" + main
    }
}

fn c_action(number: usize, effect: Effect) -> String {
    match effect {
        Effect::Token => format!("return {number};"),
        Effect::Skip => String::new(),
        Effect::Reject => "REJECT;".to_owned(),
        Effect::Begin(condition) => format!("BEGIN({condition});"),
    }
}

fn rust_action(number: usize, effect: Effect) -> String {
    match effect {
        Effect::Token => format!("{number}_u16"),
        Effect::Skip => String::new(),
        Effect::Reject => "yy.reject();".to_owned(),
        Effect::Begin(condition) => format!("yy.begin({condition});"),
    }
}

/// The rule and the length of each token, a line each.
fn interpreted(scratch: &Scratch) -> String {
    let json = scratch.lexgen(&["-w", "c.l", "--scan", "input", "--format=json"]).success();
    let json: serde_json::Value = serde_json::from_str(&json).expect("JSON");
    let mut lines = String::new();
    for found in json["matches"].as_array().expect("a list") {
        let number = |key: &str| found[key].as_u64().expect("a number");
        if !found["token"].is_null() {
            let _ = writeln!(lines, "{} {}", number("rule"), number("end") - number("start"));
        }
    }
    lines
}

/// Generates `output`, and checks that some states are code and others are not.
fn generate_mixed(scratch: &Scratch, file: &str, output: &str, opens_block: &str) {
    let [all, some] = ["direct", "auto"].map(|style| {
        scratch.lexgen(&["-w", "--style", style, "-o", output, file]).success();
        scratch.read(output).matches(opens_block).count()
    });
    assert!(100 < some && some < all, "{some} of {all} states are code in {file}");
}

#[test]
fn code_and_tables_together_agree_with_the_interpreter() {
    for seed in seeds(2) {
        let (scratch, sample) = (Scratch::new(), Sample::new(seed));
        scratch.write("input", &sample.input);
        scratch.write("c.l", sample.specification("noyywrap", c_action, C_MAIN));
        let rust = "language=rust token-type=u16";
        scratch.write("rust.l", sample.specification(rust, rust_action, RUST_MAIN));
        let expected = interpreted(&scratch);
        assert!(expected.lines().count() > 1000);

        generate_mixed(&scratch, "c.l", "scan.c", "/* state ");
        scratch.cc(&["scan.c"]).success();
        assert_eq!(scratch.run("./a.out", &[], &sample.input).success(), expected, "seed {seed}");
        generate_mixed(&scratch, "rust.l", "main.rs", "// State ");
        scratch.rustc(&["main.rs"]).success();
        assert_eq!(scratch.run("./main", &[], "").success(), expected, "seed {seed}");
    }
}
