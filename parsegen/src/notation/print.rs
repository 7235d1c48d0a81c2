//! Writes a grammar's rules in a textbook's notation, so that they read back in.

use common::grid::width;
use common::index::IdVec;
use common::notation::bnf;
use common::source::Source;

use crate::grammar::{Grammar, Nonterminal, Rule, RuleId, Symbol};

/// Alternatives that do not fit on a line this wide get a line each.
const WIDTH: usize = 100;

/// The useful rules of `grammar`, with the brackets that `source` had.
pub(crate) fn print_ebnf(grammar: &Grammar, source: &Source) -> String {
    Ebnf::new(grammar, source).productions()
}

/// The start symbol first, which is how the textbook notations tell it.
pub(crate) fn left_sides(grammar: &Grammar) -> impl Iterator<Item = Nonterminal> {
    let start = grammar.start();
    [start].into_iter().chain(grammar.nonterminals.ids().skip(1).filter(move |&it| it != start))
}

/// Whether the reader of EBNF made `left` for a pair of brackets, an operator or a class.
pub(crate) fn is_bracket(grammar: &Grammar, source: &Source, left: Nonterminal) -> bool {
    let written = source.slice(grammar.nonterminals[left].span);
    let is_marked = written.starts_with(['(', '[', '{', '"', '\'', '“', '‘', '#'])
        || written.ends_with(['*', '+', '?'])
        || written.contains("..")
        || written.contains('…');
    is_marked && !grammar.name(left).starts_with(written)
}

/// The useful rules of `grammar`.
pub(crate) fn print_bnf(grammar: &Grammar) -> String {
    print_rules(grammar, "->", " ")
}

/// The same as a textbook has them: with no spaces between the symbols, unless those are needed.
pub(crate) fn print_textbook(grammar: &Grammar) -> String {
    let reads_back = |rule: &Rule| {
        bnf::need_no_spaces(&rule.right.iter().map(|&it| grammar.name(it)).collect::<Vec<_>>())
    };
    print_rules(grammar, "→", if grammar.rules.iter().skip(1).all(reads_back) { "" } else { " " })
}

fn print_rules(grammar: &Grammar, arrow: &str, separator: &str) -> String {
    let alternative = |&rule: &RuleId| {
        let names: Vec<&str> =
            grammar.rules[rule].right.iter().map(|&it| grammar.name(it)).collect();
        if names.is_empty() { "ε".to_owned() } else { names.join(separator) }
    };
    let group = |left| {
        let alternatives: Vec<String> = grammar.rules_of(left).iter().map(alternative).collect();
        lay_out(&format!("{} {arrow}", grammar.name(left)), &alternatives) + "\n"
    };
    left_sides(grammar).map(group).collect()
}

fn lay_out(head: &str, alternatives: &[String]) -> String {
    let line = format!("{head} {}", alternatives.join(" | "));
    if width(&line) <= WIDTH {
        return line;
    }
    format!("{head} {}", alternatives.join(&format!("\n{}| ", " ".repeat(width(head) - 1))))
}

/// Puts brackets back where the reader had made a nonterminal of them.
struct Ebnf<'a> {
    grammar: &'a Grammar,
    is_bracket: IdVec<Nonterminal, bool>,
    /// Between two symbols. Names with spaces need ISO's commas.
    separator: &'static str,
}

impl<'a> Ebnf<'a> {
    fn new(grammar: &'a Grammar, source: &Source) -> Self {
        let mut uses: IdVec<Nonterminal, usize> = IdVec::filled(0, grammar.nonterminals.len());
        for left in grammar.nonterminals.ids() {
            let symbols = shape(grammar, left).1.into_iter().flatten();
            symbols.filter_map(|symbol| symbol.nonterminal()).for_each(|inner| uses[inner] += 1);
        }
        let is_put_back =
            |left| uses[left] == 1 && left != grammar.start() && is_bracket(grammar, source, left);
        let has_space = |it| {
            grammar.name(it).contains(' ') && grammar.name(it).starts_with(char::is_alphanumeric)
        };
        let separator = if grammar.symbols().any(has_space) { ", " } else { " " };
        Self {
            grammar,
            is_bracket: grammar.nonterminals.ids().map(is_put_back).collect(),
            separator,
        }
    }

    fn productions(&self) -> String {
        let production = |left| {
            let alternatives = match shape(self.grammar, left) {
                (["(", ")"], bodies) => bodies.into_iter().map(|it| self.sequence(it)).collect(),
                _ => vec![self.bracket(left)],
            };
            lay_out(&format!("{} =", self.grammar.name(left)), &alternatives) + ".\n"
        };
        left_sides(self.grammar).filter(|&left| !self.is_bracket[left]).map(production).collect()
    }

    fn sequence(&self, symbols: &[Symbol]) -> String {
        let spell = |&symbol: &Symbol| match symbol {
            Symbol::Nonterminal(inner) if self.is_bracket[inner] => self.bracket(inner),
            _ => self.grammar.name(symbol).to_owned(),
        };
        symbols.iter().map(spell).collect::<Vec<_>>().join(self.separator)
    }

    fn bracket(&self, left: Nonterminal) -> String {
        let ([open, close], bodies) = shape(self.grammar, left);
        let alternatives: Vec<String> = bodies.into_iter().map(|it| self.sequence(it)).collect();
        format!("{open}{}{close}", alternatives.join(" | "))
    }
}

/// The brackets that say what the rules of `left` say, and the alternatives within them.
fn shape(grammar: &Grammar, left: Nonterminal) -> ([&'static str; 2], Vec<&[Symbol]>) {
    let all = grammar.rules_of(left).iter().map(|&rule| grammar.rules[rule].right.as_slice());
    let filled: Vec<&[Symbol]> = all.clone().filter(|right| !right.is_empty()).collect();
    if filled.is_empty() || filled.len() == all.len() {
        return (["(", ")"], all.collect());
    }
    match filled.iter().map(|right| right.strip_suffix(&[left.into()])).collect() {
        Some(rounds) => (["{", "}"], rounds),
        None => (["[", "]"], filled),
    }
}
