//! On random LL(1) grammars, both top-down styles do the same on any input, and up to its first
//! error they do what the LR(1) parser does.

use fastrand::Rng;
use harness::random_grammar::{Features, RandomGrammar};
use harness::{Scratch, seeds};

const RUN: &str = r#"
    pub fn run(text: &str) -> (Vec<String>, Option<String>, String) {
        let tokens = text.char_indices().map(|(at, it)| (Token::from_char(it).unwrap(), at..at + 1));
        let mut log = Vec::new();
        let outcome = parse_recovering(tokens, &mut log);
        (log, outcome.errors.first().map(|error| format!("{error:?}")), format!("{outcome:?}"))
    }"#;

const COMPARE: &str = r#"
    macro_rules! compare {
        ($lr:ident, $direct:ident, $table:ident, $texts:expr) => {
            for text in $texts {
                let (lr, direct, place) = ($lr::run(text), $direct::run(text), stringify!($lr));
                assert_eq!(direct, $table::run(text), "{place}: {text}");
                assert_eq!(direct.1, lr.1, "{place}: {text}");
                assert!(lr.1.is_some() || direct == lr, "{place}: {text}: {direct:?} {lr:?}");
            }
        };
    }"#;

#[test]
fn top_down_parsers_agree_with_bottom_up_ones() {
    let scratch = Scratch::new();
    let (mut modules, mut calls) = (String::new(), String::new());
    let mut grammars = (0..).filter_map(|seed| {
        let features = Features { precedence: false, error_rules: seed % 2 == 0 };
        let grammar = RandomGrammar::new(seed, features);
        let rules = grammar
            .rules_text(|rule, _| format!(r#"{{ log.push(format!("{rule} {{:?}}", @$)) }}"#));
        let declarations = grammar.declarations("") + "%parse-param {log: &mut Vec<String>}";
        scratch.write("a.y", format!("%language \"rust\"\n{declarations}\n%%\n{rules}%%{RUN}"));
        let generate = |(name, algorithm, style)| {
            let output = format!("{name}{seed}.rs");
            let flags = ["--algorithm", algorithm, "--style", style, "-o", &output, "a.y"];
            let run = scratch.parsegen(&flags);
            run.status == Some(0) && !run.stderr.contains("conflict")
        };
        let parsers =
            [("direct", "ll1", "direct"), ("table", "ll1", "table"), ("lr", "lr1", "table")];
        parsers.into_iter().all(generate).then_some((seed, grammar))
    });
    for _ in seeds(12) {
        let (seed, grammar) = grammars.next().unwrap();
        for name in ["lr", "direct", "table"] {
            modules += &format!("mod {name}{seed} {{ include!(\"{name}{seed}.rs\"); }}\n");
        }
        let mut random = Rng::with_seed(seed);
        let texts: Vec<_> = (0..60).map(|_| grammar.input(&mut random)).collect();
        calls += &format!("compare!(lr{seed}, direct{seed}, table{seed}, {texts:?});\n");
    }
    scratch.write("main.rs", format!("{modules}{COMPARE}\nfn main() {{\n{calls}}}\n"));
    scratch.run("rustc", &["--edition=2024", "main.rs"], "").success();
    scratch.run("./main", &[], "").success();
}
