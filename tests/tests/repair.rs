//! Generated Rust parsers repair as the reference machine does, and their syntax trees lose nothing.

use fastrand::Rng;
use harness::random_grammar::{Features, RandomGrammar};
use harness::{STYLES, Scratch, seeds};
use parsegen::{Input, Options, Parse, ParseAction, RepairAction, Source};
use serde_json::{Value, json};

const INPUTS: usize = 40;
const DECLARATIONS: &str = "%language \"rust\"
%define parse.recovery repair
%define api.tree lossless
%trivia ' '
%parse-param {log: &mut Vec<u32>}
";

/// The epilogue of each grammar. `run` checks what needs no machine, and gives a line as
/// `transcript` does. A `_` is text for which the scanner gives nothing.
const RUN: &str = include_str!("../cases/repair/run.rs");

#[test]
fn generated_parsers_repair_as_the_machine_does() {
    let mut lines = String::new();
    for batch in seeds(6).collect::<Vec<_>>().chunks(6) {
        let (scratch, mut modules, mut calls) = (Scratch::new(), String::new(), String::new());
        let mut expected = Vec::new();
        for &seed in batch {
            let mut random = Rng::with_seed(seed);
            let options =
                Options::default().define("parse.style", STYLES[seed as usize % STYLES.len()]);
            let (grammar, source, code) = draw(&mut random, seed, &options);
            let texts: Vec<String> = (0..INPUTS).map(|_| input(&grammar, &mut random)).collect();
            scratch.write(&format!("p{seed}.rs"), code);
            modules += &format!("mod p{seed};\n");
            calls +=
                &format!("for text in {texts:?} {{ println!(\"{{}}\", p{seed}::run(text)); }}\n");
            for text in texts {
                let names =
                    text.replace('_', "").chars().flat_map(|it| [it, ' ']).collect::<String>();
                let names = Source::new("", names);
                let [stopped, repaired] = [false, true].map(|repairs| {
                    parsegen::run(&source, &options, &Input::token_names(&names).recover(repairs))
                });
                let context = format!("seed {seed}, {text:?}\n{}", grammar.text());
                expected.push((transcript(&stopped, &repaired), context));
            }
        }
        scratch.write("main.rs", format!("{modules}fn main() {{\n{calls}}}\n"));
        scratch.run("rustc", &["--edition=2024", "main.rs"], "").success();
        let printed = scratch.run("./main", &[], "").success();
        assert_eq!(printed.lines().count(), expected.len());
        for (line, (expected, context)) in printed.lines().zip(expected) {
            assert_eq!(line, expected, "{context}");
        }
        lines += &printed;
    }
    for sign in ["missing `", "unexpected `", ", then ", "lexical", "expected thing", "Some("] {
        assert!(lines.contains(sign), "no line has {sign}");
    }
}

/// Draws grammars until one has a parser, and all its rules keep their numbers. Every third may have
/// conflicts.
fn draw(random: &mut Rng, seed: u64, options: &Options) -> (RandomGrammar, Source, String) {
    loop {
        let features = Features { precedence: seed % 3 == 2, error_rules: seed % 2 == 1 };
        let grammar = RandomGrammar::new(random.u64(..), features);
        let rules = grammar.rules_text(|number, _| format!("{{ log.push({number}) }}"));
        let declarations = grammar.declarations("");
        let text = format!("{DECLARATIONS}%label n1 \"thing\"\n{declarations}%%\n{rules}%%\n{RUN}");
        let source = Source::new("g.y", text);
        let generated = parsegen::generate(&source, options);
        let says = |word| generated.diagnostics.iter().any(|it| it.message.contains(word));
        let is_fit =
            grammar.rules.len() > 5 && !says("useless") && (seed % 3 == 2 || !says("conflict"));
        if let Some(parser) = generated.parser.filter(|_| is_fit && grammar.nonterminals > 1) {
            return (grammar, source, parser.text);
        }
    }
}

/// A sentence with a few faults or with many, and with trivia, gaps and lexical errors.
fn input(grammar: &RandomGrammar, random: &mut Rng) -> String {
    let mut text = grammar.input(random);
    let noise: Vec<char> = grammar.terminals.iter().copied().chain(" _?".chars()).collect();
    for _ in 0..[0, 2, 4, 30][random.usize(..4)] {
        text.insert(random.usize(..=text.len()), noise[random.usize(..noise.len())]);
    }
    text
}

/// The message of a parse that stops, and the rules, messages and edits of one that repairs.
fn transcript(stopped: &Parse, repaired: &Parse) -> String {
    let messages = |parse: &Parse| -> Vec<String> {
        let messages = parse.input_diagnostics.iter().map(|it| it.message.clone());
        messages.map(|it| if it.starts_with("? is not") { "lexical".into() } else { it }).collect()
    };
    let rules = repaired.steps().filter_map(|step| match step.action() {
        ParseAction::Reduce(rule) => Some(rule),
        _ => None,
    });
    let mut edits = Vec::new();
    for (index, error) in repaired.errors.iter().enumerate() {
        let gives_up = index + 1 == repaired.errors.len() && !repaired.is_finished();
        if error.found.is_some() && !gives_up && error.repair.iter().all(|it| it.token != "error") {
            let own = error
                .repair
                .iter()
                .filter(|it| it.action != RepairAction::Keep && it.token != "$undefined");
            edits.extend(
                own.map(|it| (it.action, it.position, it.token.replace('\'', "`"), it.opener)),
            );
        }
    }
    let (rules, is_finished) = (rules.collect::<Vec<_>>(), repaired.is_finished());
    format!("{:?} {rules:?} {:?} {edits:?} {is_finished}", messages(stopped), messages(repaired))
}

const CALLS: &str = "%token N\n%%\nlist: %empty | list call ';' ;\ncall: N | N '(' call ')' ;\n";

#[test]
fn parse_prints_repairs_as_json() {
    let scratch = Scratch::new();
    scratch.write("g.y", CALLS).write("input", "N ( N ; N ; N ; ) N ;");
    let run = scratch.parsegen(&["g.y", "--parse", "input", "--recover", "--format", "json"]);
    let verdict: Value = serde_json::from_str(&run.exits(1).stdout).unwrap();
    let errors = json!([
        {"position": 3, "found": "';'", "expected": ["'('", "')'"], "repair": [{"insert": "')'", "opener": 1}]},
        {"position": 8, "found": "')'", "expected": ["$end", "N"], "repair": [{"delete": "')'"}]},
    ]);
    assert_eq!((&verdict["errors"], &verdict["finished"]), (&errors, &json!(true)));
    let refusal = scratch.parsegen(&["g.y", "--parse", "input", "--recover", "--algorithm=ll1"]);
    assert!(refusal.failure().contains("repair needs an LR parser"));
}

#[test]
fn the_fixes_of_a_text_make_it_correct() {
    let grammar = Source::new("g.y", CALLS);
    let scanner = Source::new("g.l", "%%\n[a-z]+ return N;\n[();] return yytext[0];\n\" \" ;\n");
    let run = |text: &str| {
        let text = Source::new("", text);
        parsegen::run(&grammar, &Options::default(), &Input::text(&text, &scanner).recover(true))
    };
    let mut text = "f(x; a; b; ) c; d; g(h(y".to_owned();
    for edit in run(&text).input_diagnostics.iter().flat_map(|it| &it.fixes[0].edits).rev() {
        text.replace_range(edit.span.range(), &edit.text);
    }
    assert_eq!(text, "f(x); a; b;  c; d; g(h(y));");
    assert!(run(&text).is_accepted());
    assert!(
        run("f();").input_diagnostics[0].fixes.iter().all(|fix| !fix.edits[0].text.contains('N'))
    );
}

/// Each `)` is tried on the whole stack. Without a credit of steps, that would be a billion in all.
#[test]
fn many_errors_on_a_deep_stack_end_in_skipping() {
    let grammar = Source::new("g.y", "%%\ns: e | '(' e ')' ;\ne: 'n' | 'n' '^' e ;\n");
    let names = Source::new("", "n ^ ".repeat(20_000) + &"n ) ^ n ^ ".repeat(10_000) + "n");
    let input = Input::token_names(&names).recover(true).steps(false).tree(false);
    let parse = parsegen::run(&grammar, &Options::default(), &input);
    assert!(parse.is_finished());
    assert!((10..1_000).contains(&parse.errors.len()), "{}", parse.errors.len());
}
