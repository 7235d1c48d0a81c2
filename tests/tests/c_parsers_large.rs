//! Grammars too large to be all code, whose parsers pass between blocks and tables at every turn.

use harness::large_grammar::LargeGrammar;
use harness::{Run, Scratch, seeds};
use pretty_assertions::assert_eq;

const OPTIONS: [&str; 3] = [
    "%define api.pure full\n%define parse.lac full",
    "%define api.pure full\n%define api.push-pull both",
    "%define api.pure full\n%define lr.default-reduction consistent",
];

/// Its rule for locations changes them, so that a reduction that it does not see shows.
const PROLOGUE: &str = r#"%locations
%define api.location.type {unsigned}
%define api.value.type {unsigned}
%define parse.error verbose
%destructor { printf("~%u", $$); } <>
%code {
#include <stdio.h>
#include <stdlib.h>
#define YYINITDEPTH 6
#define YYLLOC_DEFAULT(Left, Right, N) ((Left) = (Right)[N] * 3 + 1)
#define DID(Rule, Value, Place) printf(" %d=%u@%u", Rule, Value, Place)
static char *next;
static int yylex(unsigned *value, unsigned *place) { return *value = *place = strtol(next, &next, 10); }
static void yyerror(const unsigned *place, const char *message) { printf("(%u %s)", *place, message); }
}
"#;

const EPILOGUE: &str = r#"%%
int main(void)
{
    static char line[100000];
    while ((next = fgets(line, sizeof line, stdin)))
        printf(" -> %d\n", yyparse());
    return 0;
}
"#;

/// The parser that `generate` makes of the grammar for `seed`, and what it does on random input.
fn transcript(seed: u64, generate: impl Fn(&Scratch) -> Run) -> (String, String) {
    let grammar = LargeGrammar::new(seed);
    let rules = grammar.text(|number, length| match length {
        0 if number % 2 == 0 => "{ $$ = 0; }".to_owned(),
        0 => format!("{{ $$ = 1; DID({number}, $$, @$); }}"),
        _ if length == 1 || number % 3 == 0 => String::new(),
        _ => format!("{{ $$ = $1 + ${length}; DID({number}, $$, @$); }}"),
    });
    let scratch = Scratch::new();
    let options = OPTIONS[seed as usize % OPTIONS.len()];
    scratch.write("g.y", format!("{options}\n{PROLOGUE}{rules}{EPILOGUE}"));
    generate(&scratch).success();
    scratch.run("cc", &["-Werror=unused-label", "g.tab.c", "-o", "parser"], "").success();
    let mut random = fastrand::Rng::with_seed(seed);
    let mut line = || grammar.input(&mut random).iter().map(|code| format!("{code} ")).collect();
    let input = (0..1_500).map(|_| line()).collect::<Vec<String>>().join("\n");
    (scratch.read("g.tab.c"), scratch.run("./parser", &[], input).success())
}

fn ours(seed: u64, style: &str) -> (String, String) {
    transcript(seed, |scratch| scratch.parsegen(&["-Wnone", "--style", style, "g.y"]))
}

#[track_caller]
fn assert_same(expected: &str, actual: &str, seed: u64) {
    expected
        .lines()
        .zip(actual.lines())
        .for_each(|(one, other)| assert_eq!(one, other, "seed {seed}"));
    assert_eq!(expected.len(), actual.len());
}

#[test]
fn code_mixed_with_tables_parses_as_tables_alone_do() {
    for seed in seeds(2) {
        let [(parser, mixed), (_, tables)] = ["auto", "table"].map(|style| ours(seed, style));
        let states = parser.lines().find_map(|line| line.strip_prefix("#define YYNSTATES "));
        assert!(states.unwrap().parse::<usize>().unwrap() > 3_000);
        assert!(parser.contains("YYMX_LOOK_UP(") && parser.contains("\nyymx_shift_"));
        assert!(tables.lines().filter(|line| !line.contains("syntax error")).count() > 200);
        assert_same(&tables, &mixed, seed);
    }
}

#[test]
#[ignore = "needs Bison"]
fn large_grammars_parse_as_with_bison() {
    for seed in seeds(3) {
        let expected = transcript(seed, |scratch| scratch.run("bison", &["-Wnone", "g.y"], "")).1;
        assert_same(&expected, &ours(seed, "auto").1, seed);
    }
}
