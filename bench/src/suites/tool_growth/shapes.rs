//! Files that grow in one direction each, and the commands that run on them.

use std::collections::BTreeSet;

type Commands = &'static [&'static str];
/// Each with its name.
type Files = Vec<(&'static str, String)>;

pub struct Shape {
    pub name: &'static str,
    /// The smaller of the two sizes.
    pub size: usize,
    pub files: fn(usize) -> Files,
    pub commands: &'static [Commands],
}

const PARSERS: Commands = &[
    "parsegen g.y",
    "parsegen g.y --style table",
    "parsegen g.y --language rust",
    "parsegen g.y --language rust -Dparse.recovery=repair -Dapi.tree=lossless",
    "parsegen g.y --language c++",
    "parsegen g.y --skeleton glr.c",
    "parsegen g.y --algorithm ll1",
    "parsegen g.y --algorithm ll1 --language rust",
    "parsegen g.y --algorithm ielr",
    "parsegen g.y --algorithm lr1",
];

const REPORTS: Commands = &[
    "parsegen g.y --verbose",
    "parsegen g.y --html",
    "parsegen g.y --graph",
    "parsegen g.y --xml",
];

const GRAMMAR_VIEWS: Commands = &[
    "parsegen g.y --show sets",
    "parsegen g.y --show sets --steps",
    "parsegen g.y --show sets --textbook",
    "parsegen g.y --first error",
    "parsegen g.y --show table",
    "parsegen g.y --show table --format json",
    "parsegen g.y --show table --algorithm ll1",
    "parsegen g.y --show states",
    "parsegen g.y --show states --format json",
    "parsegen g.y --show states --format dot",
    "parsegen g.y --show states --format latex",
    "parsegen g.y --show conflicts",
    "parsegen g.y --show conflicts --format json",
    "parsegen g.y --show class",
    "parsegen g.y --show sentences",
    "parsegen g.y --show railroad",
    "parsegen g.y --transform useless,epsilon,cycles",
    "parsegen g.y --transform left-recursion",
    "parsegen g.y --transform left-factor",
    "parsegen g.y --transform chomsky",
];

const ON_A_GRAMMAR: &[Commands] = &[PARSERS, REPORTS, GRAMMAR_VIEWS];

const ON_OPERATORS: &[Commands] = &[
    PARSERS,
    &["parsegen g.y --transform expand", "parsegen g.y --show railroad", "parsegen g.y --verbose"],
];

const ON_EBNF: Commands = &[
    "parsegen g.ebnf --show sets",
    "parsegen g.ebnf --show table",
    "parsegen g.ebnf --show class",
    "parsegen g.ebnf --show railroad",
    "parsegen g.ebnf --transform chomsky",
    "lexgen --automaton g.ebnf --show minimal",
];

const PARSES: Commands = &[
    "parsegen g.y --parse input",
    "parsegen g.y --parse input --steps",
    "parsegen g.y --parse input --tree",
    "parsegen g.y --parse input --tree --format dot",
    "parsegen g.y --parse input --steps --tree --format json",
    "parsegen g.y --parse input --steps --algorithm ll1",
    "parsegen g.y --parse input --error-rules",
    "parsegen g.y --parse input --recover",
    "parsegen g.y --parse input --all-trees",
];

const SCANNERS: Commands = &[
    "lexgen s.l",
    "lexgen s.l --style table",
    "lexgen s.l --language rust",
    "lexgen s.l --show nfa",
    "lexgen s.l --show nfa --construction berry-sethi",
    "lexgen s.l --show dfa",
    "lexgen s.l --show dfa --construction derivatives",
    "lexgen s.l --show minimal",
    "lexgen s.l --show minimal --format json",
    "lexgen s.l --show minimal --format dot",
    "lexgen s.l --show minimal --format latex",
    "lexgen s.l --show regex",
    "lexgen s.l --show grammar",
    "lexgen s.l --word abc",
    "lexgen s.l --scan input --steps",
];

const AUTOMATA: Commands = &[
    "lexgen --automaton a --show dfa",
    "lexgen --automaton a --show minimal",
    "lexgen --automaton a --show regex",
    "lexgen --automaton a --show grammar",
    "lexgen --automaton a --automaton a --show equivalence",
];

const SCRIPTS: Commands = &[
    "intc p.c",
    "intc --engine tree p.c",
    "intc --verbose p.c",
    "intc --show tokens p.c",
    "intc --show source p.c",
    "intc --show ast p.c",
    "intc --show symbols p.c",
    "intc --show typed p.c",
    "intc --show bytecode p.c",
];

pub const SHAPES: &[Shape] = &[
    Shape { name: "left-recursive", size: 500, files: left_recursive, commands: ON_A_GRAMMAR },
    Shape { name: "ring", size: 500, files: ring, commands: ON_A_GRAMMAR },
    Shape { name: "rivals", size: 500, files: rivals, commands: ON_A_GRAMMAR },
    Shape { name: "many-tokens", size: 500, files: many_tokens, commands: ON_A_GRAMMAR },
    Shape { name: "many-tokens", size: 5_000, files: many_tokens, commands: &[&["parsegen g.y"]] },
    Shape { name: "long-rule", size: 500, files: long_rule, commands: ON_A_GRAMMAR },
    Shape { name: "unit-chain", size: 500, files: unit_chain, commands: ON_A_GRAMMAR },
    Shape { name: "operators", size: 200, files: operators, commands: ON_OPERATORS },
    Shape { name: "ebnf", size: 200, files: ebnf, commands: &[ON_EBNF] },
    Shape { name: "splits", size: 2_000, files: splits, commands: &[PARSES] },
    Shape { name: "long-input", size: 5_000, files: long_input, commands: &[PARSES] },
    Shape { name: "deep-input", size: 5_000, files: deep_input, commands: &[PARSES] },
    Shape { name: "faulty-input", size: 5_000, files: faulty_input, commands: &[PARSES] },
    Shape { name: "alternation", size: 1_000, files: alternation, commands: &[SCANNERS] },
    Shape { name: "keywords", size: 1_000, files: keywords, commands: &[SCANNERS] },
    Shape { name: "conditions", size: 200, files: conditions, commands: &[SCANNERS] },
    Shape { name: "long-pattern", size: 1_000, files: long_pattern, commands: &[SCANNERS] },
    Shape { name: "counter", size: 2_000, files: counter, commands: &[AUTOMATA] },
    Shape { name: "functions", size: 2_000, files: functions, commands: &[SCRIPTS] },
    Shape { name: "sums", size: 20_000, files: sums, commands: &[&["calc <input"]] },
];

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

fn grammar(tokens: &str, rules: &str) -> Files {
    vec![("g.y", format!("%token {tokens}\n%%\n{rules}\n"))]
}

fn left_recursive(n: usize) -> Files {
    let rules = joined(n, "\n", |i| format!("n{i}: n{i} A | B n{};", i + 1));
    grammar("A B", &format!("{rules}\nn{n}: B;"))
}

/// All its nonterminals recurse together, and all conflict.
fn ring(n: usize) -> Files {
    grammar("A B", &joined(n, "\n", |i| format!("n{i}: n{} A | B;", (i + 1) % n)))
}

/// One cell of its table has `n` reductions.
fn rivals(n: usize) -> Files {
    let rules = joined(n, "\n", |i| format!("a{i}: A;"));
    grammar("A", &format!("s: {};\n{rules}", joined(n, " | ", |i| format!("a{i}"))))
}

/// Each of `n` tokens opens a dangling else of its own.
fn many_tokens(n: usize) -> Files {
    let tokens = joined(n, " ", |i| format!("T{i}")) + " IF ELSE X";
    let rules = joined(n, "\n", |i| format!("s{i}: IF s{i} | IF s{i} ELSE s{i} | X;"));
    grammar(&tokens, &format!("s: {};\n{rules}", joined(n, " | ", |i| format!("T{i} s{i}"))))
}

fn long_rule(n: usize) -> Files {
    grammar("A B", &format!("s: {};\nb: B;", "A b ".repeat(n)))
}

fn unit_chain(n: usize) -> Files {
    grammar("A", &format!("{}\nn{n}: A;", joined(n, "\n", |i| format!("n{i}: n{};", i + 1))))
}

fn operators(n: usize) -> Files {
    let rules = joined(n, "\n", |i| format!("n{i}: '(' (A B?)* ')' pair(C, n{});", i + 1));
    grammar("A B C", &format!("{rules}\nn{n}: B+;\n%rule pair(x, y): x y;"))
}

fn ebnf(n: usize) -> Files {
    let rules = joined(n, "\n", |i| format!("n{i} = \"a\" {{\"b\" [\"c\"]}} \"d\" n{}.", i + 1));
    vec![("g.ebnf", format!("{rules}\nn{n} = \"e\".\n"))]
}

/// A GLR parser splits at each item.
fn splits(n: usize) -> Files {
    let rules = "list: %empty | item list; item: a X ';' | b X ','; a: X; b: X;";
    [grammar("X %glr-parser", rules), vec![("input", "X X ; X X ,\n".repeat(n))]].concat()
}

fn with_input(input: String) -> Files {
    let rules = "list: %empty | item ';' list | error ';' list;\nitem: X | '(' item ')';";
    [grammar("X", rules), vec![("input", input)]].concat()
}

fn long_input(n: usize) -> Files {
    with_input("( X ) ;\n".repeat(n))
}

fn deep_input(n: usize) -> Files {
    with_input(format!("{}X {};\n", "( ".repeat(n), ") ".repeat(n)))
}

fn faulty_input(n: usize) -> Files {
    with_input("X ; X ; ( X ;\n".repeat(n / 2))
}

fn words(n: usize) -> Vec<String> {
    let mut dice = fastrand::Rng::with_seed(1);
    let word = |_| (0..dice.usize(4..=10)).map(|_| dice.lowercase()).collect();
    (0..n).map(word).collect::<BTreeSet<String>>().into_iter().collect()
}

/// The actions are empty, so that they are both C and Rust.
fn scanner(definitions: &str, rules: &str, input: String) -> Files {
    vec![
        ("s.l", format!("{definitions}\n%%\n{rules}\n[a-z]+ {{}}\n.|\\n {{}}\n")),
        ("input", input),
    ]
}

fn alternation(n: usize) -> Files {
    scanner("", &(words(n).join("|") + " {}"), words(n).join("\n"))
}

fn keywords(n: usize) -> Files {
    scanner("", &(words(n).join(" {}\n") + " {}"), words(n).join("\n"))
}

fn conditions(n: usize) -> Files {
    let names = joined(n, " ", |i| format!("C{i}"));
    let rules = joined(n, "\n", |i| format!("<C{i}>a{i} {{}}"));
    scanner(&format!("%s {names}"), &rules, words(n).join("\n"))
}

fn long_pattern(n: usize) -> Files {
    scanner("", &("[ab]c".repeat(n) + " {}"), "ac".repeat(n))
}

/// It accepts the words whose number of `a` is a multiple of `n`.
fn counter(n: usize) -> Files {
    let transitions = joined(n, "\n", |i| format!("{i} a {}\n{i} b {i}", (i + 1) % n));
    vec![("a", format!("start 0\nfinal 0\n{transitions}\n"))]
}

fn functions(n: usize) -> Files {
    let definitions =
        joined(n, "\n", |i| format!("int g{i};\nint f{i}(int x) {{ return g{i} += x; }}"));
    let calls = joined(n, "\n", |i| format!("f{i}({i});"));
    vec![("p.c", format!("{definitions}\nint main(void) {{\n{calls}\n}}\n"))]
}

fn sums(n: usize) -> Files {
    vec![(
        "input",
        joined(n, "\n", |i| format!("{i} + 2 * {i}")) + "\n" + &"1 + ".repeat(n) + "1\n",
    )]
}
