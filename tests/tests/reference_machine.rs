//! Generated C parsers reduce, report and recover as the reference machine does, and the library's
//! `run` tells of it.

use fastrand::Rng;
use harness::random_grammar::{Features, RandomGrammar, Rule, Symbol};
use harness::{STYLES, Scratch, seeds};
use parsegen::{Cancel, Input, Method, Options, Parse, ParseAction, ParseNode, Source};
use serde_json::{Value, json};

const INPUTS: usize = 100;

/// A method, and what the grammar declares for it.
const VARIANTS: [(Method, &str); 8] = [
    (Method::Lalr, ""),
    (Method::Ll1, ""),
    (Method::Lalr, "%define parse.lac full"),
    (Method::Lalr, "%define lr.default-reduction consistent"),
    (Method::Ll1, ""),
    (Method::Lr1, ""),
    (Method::Ielr, ""),
    (Method::Slr, ""),
];

/// `RUN` prints a line for each input: the rules, the places of the errors, and the verdict.
const C_MAIN: &str = r#"
#include <setjmp.h>
#include <stdio.h>
const char *text;
int next, steps;
char errors[9999], *error_end;
jmp_buf endless;
#define RUN(parse, ...) do { \
    static const char *texts[] = {__VA_ARGS__}; \
    static unsigned i; \
    int parse(void); \
    for (i = 0; i < sizeof texts / sizeof *texts; i++) { \
        text = texts[i], next = steps = errors[0] = 0, error_end = errors; \
        if (setjmp(endless)) { puts("endless"); continue; } \
        int status = parse(); \
        printf("/%s / %s\n", errors, status ? "false" : "true"); \
    } \
} while (0)
"#;

const C_HEAD: &str = r#"%code {
    #include <setjmp.h>
    #include <stdio.h>
    #include <string.h>
    extern const char *text;
    extern int next, steps;
    extern char *error_end;
    extern jmp_buf endless;
    static int yylex(void) { return next > (int) strlen(text) ? 0 : text[next++]; }
    static void yyerror(const char *message) { error_end += sprintf(error_end, " %d", next - 1); }
    #define DID(rule) (++steps > 2000 ? longjmp(endless, 1) : (void) printf("%d ", rule))
}"#;

#[test]
fn c_parsers_recover_as_the_machine_does() {
    let (mut recoveries, mut discards) = (0, 0);
    for batch in seeds(16).collect::<Vec<_>>().chunks(16) {
        let (scratch, mut files, mut calls) = (Scratch::new(), String::new(), String::new());
        let mut expected = Vec::new();
        for &seed in batch {
            let mut random = Rng::with_seed(seed);
            let (method, declaration) = VARIANTS[seed as usize % VARIANTS.len()];
            let style = STYLES[seed as usize / VARIANTS.len() % STYLES.len()];
            let name = format!("p{seed}");
            let options = Options::default()
                .method(method)
                .define("parse.style", style)
                .define("api.prefix", &format!("{{{name}}}"));
            let (grammar, source, code) = draw(&mut random, declaration, &options);
            let texts: Vec<String> = (0..INPUTS).map(|_| grammar.input(&mut random)).collect();
            scratch.write(&format!("{name}.c"), code);
            files += &format!(" {name}.c");
            calls +=
                &format!("RUN({name}parse, {});\n", format!("{texts:?}").replace(['[', ']'], ""));
            for text in texts {
                let names =
                    Source::new("", text.chars().flat_map(|it| [it, ' ']).collect::<String>());
                let parse =
                    parsegen::run(&source, &options, &Input::token_names(&names).error_rules(true));
                recoveries += usize::from(parse.is_finished() && !parse.is_accepted());
                discards += parse.steps().filter(|it| it.action() == ParseAction::Discard).count();
                assert_eq!(parse.tree().is_some(), parse.is_finished());
                parse.tree().into_iter().for_each(|root| check_tree(&grammar, root));
                let context = format!("seed {seed}, {method:?}, {text:?}\n{}", grammar.text());
                expected.push((transcript(&grammar, &parse), context));
            }
        }
        scratch.write("main.c", format!("{C_MAIN}int main(void) {{\n{calls}}}\n"));
        scratch.run("sh", &["-c", &format!("cc -w -o parsers main.c{files}")], "").success();
        let printed = scratch.run("./parsers", &[], "").success();
        assert_eq!(printed.lines().count(), expected.len());
        for (line, (expected, context)) in printed.lines().zip(expected) {
            assert!(line == expected || line.ends_with("endless"), "{line}\n{expected}\n{context}");
        }
    }
    assert!(recoveries > 50 && discards > 50, "{recoveries} recoveries, {discards} discards");
}

/// Draws grammars until one has `error` and a parser, and all its rules keep their numbers.
fn draw(random: &mut Rng, declaration: &str, options: &Options) -> (RandomGrammar, Source, String) {
    loop {
        let features = Features { precedence: random.bool(), error_rules: true };
        let grammar = RandomGrammar::new(random.u64(..), features);
        if grammar.rules.iter().filter(|rule| rule.right.contains(&Symbol::Error)).count() < 2 {
            continue;
        }
        let rules = grammar.rules_text(|number, rule| match is_logged(number, rule) {
            true => format!("{{ DID({number}); }}"),
            false => String::new(),
        });
        let text = format!("{C_HEAD}\n{declaration}\n{}%%\n{rules}", grammar.declarations(""));
        let source = Source::new("g.y", text);
        let generated = parsegen::generate(&source, options);
        let is_whole = generated.diagnostics.iter().all(|it| !it.message.contains("useless"));
        if let Some(parser) = generated.parser.filter(|_| is_whole) {
            return (grammar, source, parser.text);
        }
    }
}

/// A rule that ends in a nonterminal mostly has no action, so that it can be skipped or be a loop.
fn is_logged(number: usize, rule: &Rule) -> bool {
    number.is_multiple_of(4) || !matches!(rule.right.last(), Some(Symbol::Nonterminal(_)))
}

/// The line that the C parser is to print.
fn transcript(grammar: &RandomGrammar, parse: &Parse) -> String {
    // Top-down, each unfinished rule with the number of symbols that it lacks.
    let (mut finished, mut open) = (Vec::new(), Vec::new());
    for step in parse.steps() {
        match (step.action(), open.last_mut()) {
            (ParseAction::Reduce(rule), _) => finished.push(rule),
            (ParseAction::Expand(rule), _) => {
                open.push((rule, grammar.rules[rule - 1].right.len()))
            }
            (ParseAction::Match, Some((_, lacking))) => *lacking -= 1,
            (ParseAction::Pop, Some((_, lacking))) => *lacking += 1,
            (ParseAction::Abandon(_), _) => drop(open.pop()),
            _ => {}
        }
        while let Some((rule, _)) = open.pop_if(|(_, lacking)| *lacking == 0) {
            finished.push(rule);
            open.last_mut().into_iter().for_each(|(_, lacking)| *lacking -= 1);
        }
    }
    finished.retain(|&rule| is_logged(rule, &grammar.rules[rule - 1]));
    let rules: String = finished.iter().map(|rule| format!("{rule} ")).collect();
    let errors: String = parse.errors.iter().map(|error| format!(" {}", error.position)).collect();
    format!("{rules}/{errors} / {}", parse.is_finished())
}

fn check_tree(grammar: &RandomGrammar, node: ParseNode) {
    let Some(rule) = node.rule().map(|number| &grammar.rules[number - 1]) else { return };
    let right: Vec<String> = rule.right.iter().map(Symbol::to_string).collect();
    assert_eq!(node.symbol(), format!("n{}", rule.left));
    assert_eq!(node.children().map(ParseNode::symbol).collect::<Vec<_>>(), right);
    node.children().for_each(|child| check_tree(grammar, child));
}

const STATEMENTS: &str = "%token X\n%%\nlist: %empty | list X ';' | list error ';' ;\n";

#[test]
fn parse_follows_error_rules_only_on_request() {
    let scratch = Scratch::new();
    scratch.write("g.y", STATEMENTS).write("input", "X X ; X ; X ; what ; X ;");
    let verdict = |flags: &[&str]| -> Value {
        let arguments = [&["g.y", "--parse", "input", "--format", "json"], flags].concat();
        serde_json::from_str(&scratch.parsegen(&arguments).exits(1).stdout).unwrap()
    };
    let mut plain = json!({"accepted": false, "position": 1, "found": "X", "expected": ["';'"]});
    assert_eq!(verdict(&[]), plain);
    plain["finished"] = true.into();
    plain["errors"] = json!([
        {"position": 1, "found": "X", "expected": ["';'"]},
        {"position": 7, "found": null, "expected": ["$end", "X"]},
    ]);
    assert_eq!(verdict(&["--error-rules"]), plain);
}

#[test]
fn recovery_gives_up_at_the_thousandth_error() {
    let (grammar, names) =
        (Source::new("g.y", STATEMENTS), Source::new("", "X X ; X ; ".repeat(1500)));
    let input = Input::token_names(&names).error_rules(true).steps(false).tree(false);
    let parse = parsegen::run(&grammar, &Options::default(), &input);
    assert_eq!((parse.errors.len(), parse.is_finished(), parse.steps().count()), (1000, false, 0));
}

#[test]
fn a_parse_can_be_cancelled() {
    use std::sync::atomic::{AtomicUsize, Ordering};
    let polls = AtomicUsize::new(0);
    let options = Options::default()
        .cancel(Cancel::when(move || polls.fetch_add(1, Ordering::Relaxed) > 500));
    let (grammar, names) = (Source::new("g.y", STATEMENTS), Source::new("", "X ; ".repeat(1000)));
    let parse = parsegen::run(&grammar, &options, &Input::token_names(&names));
    assert!(!parse.is_finished() && parse.errors.is_empty());
    assert_eq!(parse.diagnostics[0].message, "the work was cancelled");
}
#[test]
fn a_scanner_is_read_in_the_language_of_the_grammar() {
    let grammar = Source::new("g.y", "%language \"rust\"\n%token WORD\n%%\ns: WORD WORD ;\n");
    let rules = "%%\n[a-z]+ { let _: &'static str = \"\"; Token::Word }\n\" \" ;\n";
    let (scanner, text) = (Source::new("g.l", rules), Source::new("", "one two"));
    let parse = parsegen::run(&grammar, &Options::default(), &Input::text(&text, &scanner));
    assert!(parse.is_accepted(), "{parse:?}");
    assert_eq!(parse.tree().unwrap().span().map(|span| span.range()), Some(0..7));
}
