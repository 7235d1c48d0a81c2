//! A large language in the shape of SQL, whose actions build a tree of boxes and vectors.
//!
//! Queries and expressions are in `workloads/rust-parsers/sql.rules`. The bulk comes from a seed,
//! and is what makes real dialects large: commands with optional clauses and lists of options, and
//! keywords that may also be names.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use fastrand::Rng;

use super::{Token, Workload, read};
use crate::sentences::SIZES;

const COMMANDS: usize = 44;
const VERBS: usize = 8;
/// The reserved words that open clauses.
const CLAUSES: usize = 24;
const UNRESERVED: usize = 100;
const TOKENS_WITH_VALUES: [&str; 3] = ["Word", "Number", "Text"];
/// Below this depth, each choice in a sentence falls on the first rule.
const DEEPEST: usize = 50;

struct Nonterminal<'a> {
    rust_type: &'a str,
    rules: Vec<Rule<'a>>,
}

struct Rule<'a> {
    weight: u32,
    symbols: Vec<&'a str>,
    action: Option<&'a str>,
}

struct Grammar<'a> {
    nonterminals: BTreeMap<&'a str, Nonterminal<'a>>,
    /// Sorted. A token's byte is its index.
    tokens: Vec<&'a str>,
}

pub fn workload() -> Result<Workload> {
    let text = read("rust-parsers/sql.rules")? + &commands(&mut Rng::with_seed(1));
    let grammar = Grammar::new(&text).context("a malformed line in sql.rules")?;
    let token = |(&variant, byte): (&&str, u8)| Token {
        byte,
        variant: variant.to_owned(),
        has_value: TOKENS_WITH_VALUES.contains(&variant),
    };
    Ok(Workload {
        tokens: grammar.tokens.iter().zip(0..).map(token).collect(),
        support: read("rust-parsers/sql_tree.rs")?,
        ours: grammar.for_parsegen(),
        lalrpop: grammar.for_lalrpop(),
        inputs: SIZES.map(|tokens| grammar.script(tokens)),
    })
}

/// More rules in the format of `sql.rules`. Commands are as frequent as words are, by Zipf's law.
fn commands(random: &mut Rng) -> String {
    let mut text = String::from("unreserved: Name\n");
    text.extend((0..UNRESERVED).map(|word| format!(" 1 Key{word} => Name({word})\n")));
    for word in 0..CLAUSES {
        let (symbols, value) = argument(word, random);
        text += &format!("clause{word}: Option<Clause>\n 2 => None\n");
        text += &format!(" 1 Clause{word} {symbols} => Some({value})\n");
    }
    let mut forms = String::from("command: Statement\n");
    for command in 0..COMMANDS {
        let (list, option) = (format!("options{command}"), format!("option{command}"));
        text += &format!("{list}: Vec<Clause>\n 1 {option} => vec![$1]\n");
        text += &format!(" 1 {list} Comma {option} => with($1, $3)\n{option}: Clause\n");
        let count = random.usize(2..6);
        for word in random.choose_multiple(0..UNRESERVED, count) {
            let (symbols, value) = argument(word, random);
            text += &format!(" 1 Key{word} {symbols} => {value}\n");
        }
        let count = random.usize(1..4);
        for (form, verb) in random.choose_multiple(0..VERBS, count).into_iter().enumerate() {
            let mut symbols = format!("Verb{verb} Key{command} path");
            let (mut value, mut length) = ("Vec::new()".to_owned(), 3);
            if form == 0 || random.bool() {
                symbols += &format!(" Open {list} Close");
                (value, length) = ("$5".to_owned(), 6);
            }
            let first = random.usize(..CLAUSES);
            for word in (first..).take(random.usize(..4)).map(|word| word % CLAUSES) {
                length += 1;
                symbols += &format!(" clause{word}");
                value = format!("with_any({value}, ${length})");
            }
            let (weight, number) = (1000 / (command + 1), command * VERBS + verb);
            forms += &format!(" {weight} {symbols} => Statement::Command({number}, $3, {value})\n");
        }
    }
    text + &forms
}

/// What follows a keyword, and the `Clause` that both make.
fn argument(keyword: usize, random: &mut Rng) -> (&'static str, String) {
    let (symbols, variant, value) = match random.u8(..6) {
        0 => ("", "Flag", ""),
        1 => ("Number", "Number", "$2"),
        2 => ("path", "Path", "$2"),
        3 => ("kind", "Kind", "$2"),
        4 => ("Open names Close", "Names", "$3"),
        _ => ("Equals expr", "Expr", "$3"),
    };
    (symbols, format!("Clause::{variant}({keyword}, {value})"))
}

impl<'a> Grammar<'a> {
    fn new(text: &'a str) -> Option<Self> {
        let mut nonterminals = BTreeMap::new();
        let mut left = "";
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if line.starts_with(' ') {
                let mut halves = line.split("=>");
                let mut words = halves.next()?.split_whitespace();
                let weight = words.next()?.parse().ok()?;
                let rule = Rule { weight, symbols: words.collect(), action: halves.next() };
                let nonterminal: &mut Nonterminal = nonterminals.get_mut(left)?;
                nonterminal.rules.push(rule);
            } else {
                let (name, rust_type) = line.split_once(": ")?;
                nonterminals.insert(name, Nonterminal { rust_type, rules: Vec::new() });
                left = name;
            }
        }
        let rules = nonterminals.values().flat_map(|nonterminal| &nonterminal.rules);
        let mut tokens: Vec<&str> = rules.flat_map(|rule| rule.symbols.clone()).collect();
        tokens.retain(|symbol| !nonterminals.contains_key(symbol));
        tokens.sort_unstable();
        tokens.dedup();
        Some(Self { nonterminals, tokens })
    }

    fn for_parsegen(&self) -> String {
        let (tokens, typed) = (self.tokens.join(" "), TOKENS_WITH_VALUES.join(" "));
        let mut declarations = format!("%token {tokens}\n%type <u64> {typed}\n%start script\n");
        let mut rules = String::new();
        for (name, nonterminal) in &self.nonterminals {
            declarations += &format!("%nterm <{}> {name}\n", nonterminal.rust_type);
            for Rule { symbols, action, .. } in &nonterminal.rules {
                let action = action.map_or(String::new(), |code| format!("{{{code} }}"));
                rules += &format!("{name}: {} {action} ;\n", symbols.join(" "));
            }
        }
        format!("{declarations}%%\n{rules}")
    }

    fn for_lalrpop(&self) -> String {
        let mut text = String::from("pub Start = script;\n");
        for (name, Nonterminal { rust_type, rules }) in &self.nonterminals {
            text += &format!("{name}: {rust_type} = {{\n");
            for Rule { symbols, action, .. } in rules {
                let action = action.unwrap_or("$1");
                for (symbol, position) in symbols.iter().zip(1..) {
                    let symbol = match self.tokens.binary_search(symbol) {
                        Ok(_) => format!("{symbol:?}"),
                        Err(_) => (*symbol).to_owned(),
                    };
                    let is_used = action.contains(&format!("${position}"));
                    text +=
                        &if is_used { format!("<v{position}:{symbol}> ") } else { symbol + " " };
                }
                text += &format!("=> {},\n", action.replace('$', "v"));
            }
            text += "};\n";
        }
        text
    }

    /// Statements of at least `tokens` tokens in all.
    fn script(&self, tokens: usize) -> Vec<u8> {
        let (mut script, mut random) = (Vec::new(), Rng::with_seed(1));
        while script.len() < tokens {
            for symbol in ["statement", "Semicolon"] {
                self.expand(symbol, 0, &mut random, &mut script);
            }
        }
        script
    }

    fn expand(&self, symbol: &str, depth: usize, random: &mut Rng, script: &mut Vec<u8>) {
        let Some(Nonterminal { rules, .. }) = self.nonterminals.get(symbol) else {
            return script.extend(self.tokens.binary_search(&symbol).map(|index| index as u8));
        };
        let total: u32 = rules.iter().map(|rule| rule.weight).sum();
        let mut ticket = if depth < DEEPEST { random.u32(..total) } else { 0 };
        for Rule { weight, symbols, .. } in rules {
            if ticket < *weight {
                return symbols.iter().for_each(|it| self.expand(it, depth + 1, random, script));
            }
            ticket -= weight;
        }
    }
}
