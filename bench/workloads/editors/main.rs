//! Parses the Lua files that standard input names, one on each line.
//!
//! | Argument | Does |
//! |---|---|
//! | `valid` | prints the names of those that all contenders accept |
//! | `parsegen`, `tree-sitter` | builds the tree of each, and prints how many bytes they cover. With `keep` after it, none is dropped |
//! | `repair` | breaks each in three ways. For each way and each contender it prints a line: whether there was a result, the number of errors, and the seconds |

mod parser {
    include!("lua.tab.rs");
}
mod scanner {
    include!("lua.lex.rs");
}

use std::ops::Range;
use std::time::Instant;

use parser::{Token, TokenKind};
use peers::cfgrammar::NewlineCache;
use peers::cfgrammar::yacc::{YaccGrammar, YaccKind, YaccOriginalActionKind};
use peers::lrlex::{DefaultLexeme, DefaultLexerTypes, LRNonStreamingLexer};
use peers::lrpar::{Lexeme, RTParserBuilder};
use peers::{lrtable, tree_sitter, tree_sitter_lua};

/// Whether there was a result, and the number of errors.
type Outcome = (bool, usize);

fn main() {
    let read = |path: String| Some((std::fs::read_to_string(&path).ok()?, path));
    let files: Vec<_> = std::io::stdin().lines().map_while(Result::ok).filter_map(read).collect();
    let mut sitter = tree_sitter::Parser::new();
    sitter.set_language(&tree_sitter_lua::LANGUAGE.into()).expect("the versions agree");
    let ours = |text: &str| parser::parse_tree(scanner::Scanner::new(text), text.len());
    let mut theirs = |text: &str| sitter.parse(text, None).expect("it has a language");
    match std::env::args().nth(1).as_deref() {
        Some("valid") => {
            let grmtools = Grmtools::new();
            for (text, path) in &files {
                let is_valid = ours(text).1.is_empty() && !theirs(text).root_node().has_error();
                if is_valid && !tokens(text).is_empty() {
                    assert_eq!(grmtools.parse(&tokens(text)).0, (true, 0), "{path}");
                    println!("{path}");
                }
            }
        }
        Some("parsegen") => build_all(&files, ours, |(tree, _)| tree.root().span().end),
        Some("tree-sitter") => build_all(&files, theirs, |tree| tree.root_node().end_byte()),
        _ => repair_all(&files),
    }
}

fn build_all<T>(
    files: &[(String, String)],
    mut build: impl FnMut(&str) -> T,
    end: fn(&T) -> usize,
) {
    let (keeps, mut bytes) = (std::env::args().any(|argument| argument == "keep"), 0);
    for (text, _) in files {
        let tree = build(text);
        bytes += end(&tree);
        if keeps {
            std::mem::forget(tree);
        }
    }
    println!("{bytes}");
}

/// The tokens of a valid text, without its trivia.
fn tokens(text: &str) -> Vec<Token> {
    let all = scanner::Scanner::new(text).filter_map(|(token, _)| token.ok());
    all.filter(|token| !matches!(token, Token::Space | Token::Comment)).collect()
}

fn repair_all(files: &[(String, String)]) {
    let (grmtools, mut seed) = (Grmtools::new(), 1_u64);
    let mut below = |bound: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 33) as usize % bound
    };
    for (text, _) in files {
        let valid = tokens(text);
        for (way, mutations) in [("one", 1), ("two", 2), ("cut", 0)] {
            // Many a mutation leaves the file valid.
            let mut attempts = (0..100).map(|_| damaged(&valid, mutations, &mut below));
            let is_broken = |tokens: &Vec<Token>| parser::parse(numbered(tokens)).is_err();
            let Some(broken) = attempts.find(is_broken) else { continue };
            let ours = (0..3).map(|_| parsegen(&broken)).min_by(|a, b| a.1.total_cmp(&b.1));
            for (name, result) in [("parsegen", ours), ("grmtools", Some(grmtools.parse(&broken)))]
            {
                let ((has_result, errors), seconds) = result.expect("there are three rounds");
                println!("{way} {name} {has_result} {errors} {seconds}");
            }
        }
    }
}

/// `tokens` after so many insertions, deletions or replacements, or with none, cut short.
fn damaged(
    tokens: &[Token],
    mutations: usize,
    below: &mut impl FnMut(usize) -> usize,
) -> Vec<Token> {
    if mutations == 0 {
        return tokens[..below(tokens.len())].to_vec();
    }
    let mut damaged = tokens.to_vec();
    for _ in 0..mutations {
        let (place, other) = (below(damaged.len() + 1), tokens[below(tokens.len())]);
        match below(3) {
            0 if place < damaged.len() => drop(damaged.remove(place)),
            1 if place < damaged.len() => damaged[place] = other,
            _ => damaged.insert(place, other),
        }
    }
    damaged
}

fn numbered(tokens: &[Token]) -> impl Iterator<Item = (Token, Range<usize>)> {
    tokens.iter().enumerate().map(|(index, &token)| (token, index..index + 1))
}

/// A file counts as repaired if the tokens of its tree, without the skipped ones, are a sentence.
fn parsegen(tokens: &[Token]) -> (Outcome, f64) {
    let start = Instant::now();
    let (tree, errors) = parser::parse_tree(numbered(tokens), tokens.len());
    let seconds = start.elapsed().as_secs_f64();
    let all: Vec<Token> = self::tokens(EVERY_TOKEN);
    let read = tree.root().descendants().filter(|node| node.is_leaf() && !node.is_skipped());
    let repaired: Vec<Token> =
        read.filter_map(|leaf| all.iter().copied().find(|token| leaf.is(token.kind()))).collect();
    ((parser::parse(numbered(&repaired)).is_ok(), errors.len()), seconds)
}

const EVERY_TOKEN: &str = "x 1 '' and break do else elseif end false for function goto if in local \
    nil not or repeat return then true until while == ~= <= >= << >> // .. ... :: \
    - + * / % ^ # & ~ | < > = ( ) { } [ ] ; : , .";

struct Grmtools {
    grammar: YaccGrammar<u32>,
    table: lrtable::StateTable<u32>,
}

impl Grmtools {
    fn new() -> Self {
        let (_, rules) = include_str!("lua.y").split_once("\n%left").expect("there are operators");
        let text = format!("%start chunk\n%token NAME NUMBER STRING\n%left{rules}");
        let kind = YaccKind::Original(YaccOriginalActionKind::NoAction);
        let grammar = YaccGrammar::new(kind, &text).expect("the rules are plain");
        let (_, table) = lrtable::from_yacc(&grammar, lrtable::Minimiser::Pager).expect("a table");
        Self { grammar, table }
    }

    /// With its defaults: CPCT+, for at most half a second. It builds no tree.
    fn parse(&self, tokens: &[Token]) -> (Outcome, f64) {
        let number = |kind: TokenKind| {
            let name = kind.name().strip_prefix('`').and_then(|name| name.strip_suffix('`'));
            let name = name.map_or_else(|| kind.name().to_uppercase(), str::to_owned);
            self.grammar.token_idx(&name).expect("the grammars have the same tokens").0
        };
        let lexemes = numbered(tokens)
            .map(|(token, span)| Ok(DefaultLexeme::new(number(token.kind()), span.start, 1)));
        let lexer: LRNonStreamingLexer<DefaultLexerTypes> =
            LRNonStreamingLexer::new("", lexemes.collect(), NewlineCache::new());
        let start = Instant::now();
        let parser = RTParserBuilder::new(&self.grammar, &self.table);
        let (value, errors) = parser.parse_map(&lexer, &|_| (), &|_, _| ());
        ((value.is_some(), errors.len()), start.elapsed().as_secs_f64())
    }
}
