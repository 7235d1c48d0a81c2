//! On random LL(1) grammars and inputs, the four LL(1) parsers act alike in everything. Up to the
//! first error, and in what they expect there, they act as an LR(1) parser does.

use fastrand::Rng;
use harness::random_grammar::{RandomGrammar, Rule, Symbol};
use harness::{STYLES, Scratch, seeds};

const INPUTS: usize = 60;

#[test]
fn random_grammars_parse_alike_by_every_method() {
    for batch in seeds(8).collect::<Vec<_>>().chunks(16) {
        let scratch = Scratch::new();
        let (mut c_files, mut c_calls) = (String::new(), String::new());
        let (mut modules, mut calls) = (String::new(), String::new());
        let mut inputs = Vec::new();
        for &seed in batch {
            let mut random = Rng::with_seed(seed);
            let grammar = ll1_grammar(&mut random, seed % 2 == 1, &scratch);
            let texts: Vec<_> = (0..INPUTS).map(|_| grammar.input(&mut random)).collect();
            let list = format!("{texts:?}").replace(['[', ']'], "");
            scratch.write("c.y", c_grammar(&grammar)).write("rust.y", rust_grammar(&grammar));
            for (algorithm, style) in [("ll1", "direct"), ("ll1", "table"), ("lr1", "table")] {
                let name = format!("{algorithm}{style}{seed}");
                let output = format!("{name}.c");
                let flags =
                    ["--algorithm", algorithm, "--style", style, "-p", &name, "-o", &output];
                scratch.parsegen(&[&flags[..], &["c.y"]].concat()).success();
                c_files += &format!(" {output}");
                c_calls += &format!("int {name}parse(void); RUN({name}parse, {list});\n");
            }
            for style in STYLES {
                let output = format!("{style}{seed}.rs");
                scratch
                    .parsegen(&["--algorithm=ll1", "--style", style, "-o", &output, "rust.y"])
                    .success();
                modules += &format!("mod {style}{seed} {{ include!({output:?}); }}\n");
                calls += &format!("[{list}].map({style}{seed}::run);\n");
            }
            inputs.push((grammar, texts));
        }
        scratch.write("main.c", format!("{C_MAIN}int main(void) {{\n{c_calls}}}\n"));
        scratch.run("sh", &["-c", &format!("cc -w -o c main.c{c_files}")], "").success();
        scratch.write("main.rs", format!("{modules}fn main() {{\n{calls}}}\n"));
        scratch.run("rustc", &["--edition=2024", "main.rs"], "").success();
        let [c, rust] = ["./c", "./main"].map(|program| scratch.run(program, &[], "").success());
        compare(&inputs, &c, &rust);
    }
}

fn compare(inputs: &[(RandomGrammar, Vec<String>)], c: &str, rust: &str) {
    let [c, rust] = [c, rust].map(|log| log.lines().collect::<Vec<_>>());
    assert_eq!([c.len(), rust.len()], [3, 2].map(|parsers| parsers * INPUTS * inputs.len()));
    let logs = c.chunks(3 * INPUTS).zip(rust.chunks(2 * INPUTS));
    for ((grammar, texts), (c, rust)) in inputs.iter().zip(logs) {
        for (index, text) in texts.iter().enumerate() {
            let context = format!("{text:?} with\n{}", grammar.text());
            let (descent, bottom_up) = (c[index], c[2 * INPUTS + index]);
            for other in [c[INPUTS + index], rust[index], rust[INPUTS + index]] {
                assert_eq!(descent, other, "{context}");
            }
            let first_error = |log: &'_ str| log.split(['[', ']']).nth(1).map(str::to_owned);
            match first_error(descent) {
                None => assert_eq!(descent, bottom_up, "{context}"),
                error => assert_eq!(error, first_error(bottom_up), "{context}"),
            }
        }
    }
}

/// Draws grammars that lean towards LL(1) and tail recursion, until one is LL(1) and not trivial.
fn ll1_grammar(random: &mut Rng, error_rules: bool, scratch: &Scratch) -> RandomGrammar {
    loop {
        let (terminals, nonterminals) = (('a'..='l').collect::<Vec<_>>(), random.usize(3..6));
        let mut rules = Vec::new();
        for left in 0..nonterminals {
            let mut openers: Vec<_> = terminals.iter().copied().map(Symbol::Terminal).collect();
            random.shuffle(&mut openers);
            if error_rules && random.bool() {
                openers[1] = Symbol::Error;
            }
            for (index, opener) in openers.into_iter().take(random.usize(2..4)).enumerate() {
                let lowest = if index == 0 { left + 1 } else { 0 };
                let mut right = Vec::from_iter((index > 0 || random.bool()).then_some(opener));
                for _ in 0..random.usize(..4) {
                    right.push(match random.u8(..16) {
                        0..8 if lowest < nonterminals => {
                            Symbol::Nonterminal(random.usize(lowest..nonterminals))
                        }
                        15 if error_rules && index > 0 => Symbol::Error,
                        _ => Symbol::Terminal(terminals[random.usize(..terminals.len())]),
                    });
                }
                right.extend(
                    (index > 0 && random.u8(..3) == 0).then_some(Symbol::Nonterminal(left)),
                );
                rules.push(Rule { left, right, precedence: None });
            }
        }
        let grammar = RandomGrammar { terminals, nonterminals, rules, precedence: Vec::new() };
        scratch.write("drawn.y", grammar.text());
        let class = scratch.parsegen(&["--show=class", "--format=json", "drawn.y"]).exits(0);
        if class.stdout.contains("\"ll1\": true") && class.stderr.is_empty() {
            return grammar;
        }
    }
}

/// A rule that ends in a nonterminal mostly has no action, and so may become a loop.
fn is_logged(number: usize, rule: &Rule) -> bool {
    number.is_multiple_of(4) || !matches!(rule.right.last(), Some(Symbol::Nonterminal(_)))
}

/// A line for each input: the rules, each error with its place and expected tokens, the outcome.
const C_MAIN: &str = r#"
#include <stdio.h>
#include <string.h>
const char *text;
int next;
char errors[9999];
#define RUN(parse, ...) do { \
    const char *texts[] = {__VA_ARGS__}; \
    for (unsigned i = 0; i < sizeof texts / sizeof *texts; i++) { \
        text = texts[i], next = errors[0] = 0; \
        int status = parse(); \
        printf("%s %s\n", errors, status ? "false" : "true"); \
    } \
} while (0)
"#;

fn c_grammar(grammar: &RandomGrammar) -> String {
    let action = |number, rule: &Rule| match is_logged(number, rule) {
        true => format!(r#"{{ printf("{number} "); }}"#),
        false => String::new(),
    };
    let head = r#"%define parse.error custom
        %define parse.lac full
        %code {
            #include <stdio.h>
            #include <string.h>
            extern const char *text;
            extern int next;
            extern char errors[];
            static int yylex(void) { return next > (int) strlen(text) ? 0 : text[next++]; }
            static void yyerror(const char *message) { puts(message); }
        }"#;
    let reporter = r#"
        static int yyreport_syntax_error(const yypcontext_t *context) {
            yysymbol_kind_t kinds[YYNTOKENS];
            int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);
            sprintf(errors + strlen(errors), "[%d", next - 1);
            for (int i = 0; i < count; i++)
                sprintf(errors + strlen(errors), " %.3s", yysymbol_name(kinds[i]));
            strcat(errors, "]");
            return 0;
        }"#;
    format!("{head}\n{}%%\n{}%%{reporter}", grammar.declarations(""), grammar.rules_text(action))
}

fn rust_grammar(grammar: &RandomGrammar) -> String {
    let action = |number, rule: &Rule| match is_logged(number, rule) {
        true => format!(r#"{{ print!("{number} ") }}"#),
        false => String::new(),
    };
    let run = r#"
        pub fn run(text: &str) {
            let token = |(at, letter)| (Token::from_char(letter).unwrap(), at..at + 1);
            let Recovered { value, errors } = parse_recovering(text.char_indices().map(token));
            for error in &errors {
                print!("[{}", error.span().start);
                if let ParseError::Syntax(error) = error {
                    error.expected.iter().for_each(|kind| print!(" {kind:.3}"));
                }
                print!("]");
            }
            println!(" {}", value.is_some());
        }"#;
    format!(
        "%language \"rust\"\n{}%%\n{}%%{run}",
        grammar.declarations(""),
        grammar.rules_text(action)
    )
}
