//! GLR parsers for random grammars, most of them ambiguous. A transcript has each token read, each
//! action, merge and destructor, and for some grammars the whole trace.

use fastrand::Rng;
use harness::random_grammar::{Features, RandomGrammar, Rule, Symbol};
use harness::{STYLES, Scratch, seeds};
use parsegen::{Input, Options, Source};
use pretty_assertions::assert_eq;

use crate::{Generator, Skeleton};

const PROLOGUE: &str = r#"%code {
#include <stdio.h>
#include <stdlib.h>
#define YYMAXDEPTH 1000
static const char *input, *next;
static int steps;
#define SAY(...) fprintf(stderr, __VA_ARGS__)
#define DID(Rule, Value) SAY(" %d=%d\n", Rule, Value); if (++steps > 3000) YYABORT
static int scan(int *value) { SAY("<%c\n", *next ? *next : '$'); *value = *next; return *next ? *next++ : 0; }
static inline int join(int first, int second) { SAY(" %d|%d\n", first, second); return (3 * first + second) % 997; }
static inline int meet(int first, int second) { SAY(" %d&%d\n", first, second); return (first + 5 * second) % 997; }
#ifdef __cplusplus
static int yylex(yy::parser::value_type *value) { return scan(VALUE); }
void yy::parser::error(const std::string &message) { SAY("(%s)\n", message.c_str()); }
static int parse(int traces) { yy::parser parser; parser.set_debug_level(traces); return parser.parse(); }
#else
static int yylex(void) { return scan(&yylval); }
static void yyerror(const char *message) { SAY("(%s)\n", message); }
static int parse(int traces) { return yydebug = traces, yyparse(); }
#endif
}
%debug
%define parse.error verbose
"#;

const EPILOGUE: &str = r#"%%
int main(void)
{
    static char line[4000], buffer[BUFSIZ];
    setvbuf(stderr, buffer, _IOFBF, sizeof buffer);
    while (scanf("%3999s", line) == 1) {
        input = next = line + 1;
        steps = 0;
        SAY("%s\n", input);
        SAY("-> %d\n\f", parse(line[0] == '+'));
    }
    return 0;
}
"#;

/// The grammar for a seed, which also chooses how its rules settle ambiguities.
fn grammar(skeleton: Skeleton, seed: u64) -> (RandomGrammar, String) {
    let mut random = Rng::with_seed(seed);
    let features = Features { precedence: random.u8(..3) == 0, error_rules: random.bool() };
    let mut grammar = RandomGrammar::new(seed, features);
    // Few tokens make many conflicts.
    let letters = random.usize(2..=grammar.terminals.len());
    for symbol in grammar.rules.iter_mut().flat_map(|rule| &mut rule.right) {
        if let Symbol::Terminal(letter) = symbol {
            *letter = grammar.terminals[(*letter as usize - 'a' as usize) % letters];
        }
    }
    let mut reached = vec![Symbol::Nonterminal(0)];
    for rule in std::iter::repeat_n(&grammar.rules, grammar.nonterminals).flatten() {
        if reached.contains(&Symbol::Nonterminal(rule.left)) {
            reached.extend(&rule.right);
        }
    }
    let (policy, has_surprises) = (random.u8(..5), random.u8(..3) == 0);
    let rules = grammar.rules_text(|number, rule| {
        let mut random = Rng::with_seed(seed * 100 + number as u64);
        let directives = match policy {
            // Bison writes broken code for a function that only useless rules name.
            _ if !reached.contains(&Symbol::Nonterminal(rule.left)) => String::new(),
            0 | 1 => "%merge <join>".to_owned(),
            2 => format!("%merge <join> %dprec {}", random.u8(1..4)),
            3 => format!("%dprec {}", random.u8(1..30)),
            _ => ["", "%merge <join>", "%merge <meet>", "%dprec 2"][random.usize(..4)].to_owned(),
        };
        format!("{directives} {}", action(number, rule, has_surprises, &mut random))
    });
    let (directives, tag, value) = match skeleton {
        Skeleton::Glr2 => ("%define api.value.type variant", "<int>", "&value->emplace<int>()"),
        _ => ("", "", "value"),
    };
    let prologue = PROLOGUE.replace("VALUE", value);
    // On one line, so that the rules have the same lines with types as without.
    let declarations = grammar.declarations(tag).replace('\n', " ") + "\n";
    let destructor = "%destructor { SAY(\"~%d\\n\", $$); } <> <*>";
    let text = format!("{directives}\n{prologue}{destructor}\n{declarations}%%\n{rules}{EPILOGUE}");
    (grammar, text)
}

/// Most rules of one symbol have no action, so that direct code skips them.
fn action(number: usize, rule: &Rule, has_surprises: bool, random: &mut Rng) -> String {
    let valued = (1..).zip(&rule.right).filter(|(_, symbol)| **symbol != Symbol::Error);
    let sum: String = valued.map(|(index, _)| format!(" + {index} * ${index}")).collect();
    if rule.right.len() == 1 && !sum.is_empty() && random.u8(..3) > 0 {
        return String::new();
    }
    let (predicate, last) = match random.u8(..14) {
        0 => ("", "yyerrok;"),
        1 | 2 if has_surprises => ("%?{ (next - input) % 3 }", ""),
        3 if has_surprises => ("", "if (steps % 5 == 0) YYABORT;"),
        4 if has_surprises => ("", "if (steps % 5 == 0) YYACCEPT;"),
        5 | 6 if has_surprises => ("", "if (steps % 3 == 0) YYERROR;"),
        _ => ("", ""),
    };
    format!("{predicate} {{ $$ = ({number}{sum}) % 997; DID({number}, $$); {last} }}")
}

/// What the parser does on each of some inputs.
fn transcripts(generator: Generator, skeleton: Skeleton, seed: u64) -> Vec<String> {
    let (grammar, text) = grammar(skeleton, seed);
    let scratch = Scratch::new();
    generator.build(&scratch, skeleton, &text, &[]);
    let mut random = Rng::with_seed(seed);
    let line = |index| {
        let input = String::from_iter(grammar.input(&mut random).chars().take(14));
        format!("{}{input}\n", if index % 3 == 0 && input.len() < 8 { '+' } else { '-' })
    };
    let input: String = (0..60).map(line).collect();
    scratch.run("./parser", &[], input).exits(0).stderr.split('\u{c}').map(str::to_owned).collect()
}

pub(crate) fn the_styles_agree_on_random_grammars() {
    for seed in seeds(4) {
        let [direct, table] = STYLES
            .map(|style| transcripts(Generator::Parsegen { style }, Skeleton::C, seed + 1_000_000));
        assert_eq!(table, direct, "seed {seed}");
    }
}

/// `parsegen --parse` accepts what the parser accepts, and finds the same inputs ambiguous.
pub(crate) fn the_reference_machine_agrees() {
    let mut verdicts = Vec::new();
    for seed in seeds(8).map(|seed| seed + 2_000_000) {
        // The machine runs no code, and settles three readings or more in an order of its own.
        let text = grammar(Skeleton::C, seed).1;
        let is_mixed =
            text.contains("%dprec") && (text.contains("<meet> ") || !text.contains("<join> "));
        if is_mixed || ["%?", "steps % "].iter().any(|code| text.contains(code)) {
            continue;
        }
        let source = Source::new("g.y", format!("%glr-parser {text}"));
        for transcript in transcripts(Generator::Parsegen { style: "table" }, Skeleton::C, seed) {
            let Some(input) = transcript.lines().next() else { continue };
            if transcript.contains("exhausted") || transcript.matches('=').count() > 3_000 {
                continue;
            }
            let names =
                Source::new("input", String::from_iter(input.chars().flat_map(|it| [it, ' '])));
            let parse = parsegen::run(&source, &Options::default(), &Input::token_names(&names));
            let found = parse.input_diagnostics.iter().find(|it| it.is_error());
            let found = found.map(|it| it.message.contains("ambiguous"));
            let first = transcript.lines().find(|line| line.starts_with("(syntax"));
            let expected = first.map(|line| line.contains("ambiguous"));
            assert_eq!(found, expected, "seed {seed}, input {input}:\n{text}");
            verdicts.push(found);
        }
    }
    assert!(verdicts.contains(&None) && verdicts.contains(&Some(false)));
}

/// Holds the parsers of one skeleton against Bison's `glr.c`, and counts the splits in their traces.
fn splits_as_with_bison(skeleton: Skeleton, seed: u64) -> usize {
    let expected = transcripts(Generator::Bison, Skeleton::C, seed);
    let found =
        transcripts(Generator::Parsegen { style: STYLES[seed as usize % 2] }, skeleton, seed);
    assert_eq!(expected.len(), found.len());
    // Bison's limit counts more things than ours.
    let pairs = expected.iter().zip(found).filter(|(expected, _)| !expected.contains("exhausted"));
    let compare = |(expected, found): (&String, String)| {
        // The traces of `glr2.cc` name the end of the input without quotes.
        let [expected, found] = [expected, &found].map(|it| it.replace('"', ""));
        assert_eq!(expected, found, "seed {seed}:\n{}", grammar(skeleton, seed).1);
        found.matches("Splitting off").count()
    };
    pairs.map(compare).sum()
}

pub(crate) fn random_grammars_parse_as_with_bison() {
    assert!(seeds(12).map(|seed| splits_as_with_bison(Skeleton::C, seed)).sum::<usize>() > 0);
}

pub(crate) fn classes_parse_as_bisons_c_parsers_do() {
    let skeleton = |seed: u64| [Skeleton::GlrCc, Skeleton::Glr2][seed as usize / 2 % 2];
    assert!(
        seeds(3).map(|seed| splits_as_with_bison(skeleton(seed + 1), seed + 1)).sum::<usize>() > 0
    );
}
