//! Reads EBNF: that of Wirth ("What Can We Do about the Unnecessary Diversity of Notation for
//! Syntactic Definitions?", 1977), of ISO 14977, and of the W3C (XML 1.0, section 6).
//!
//! ```text
//! text -> tokens -> tokens of one dialect -> rules
//! ```
//!
//! Each pair of brackets becomes a nonterminal. Repetition recurses on the right, which suits
//! top-down and bottom-up parsers alike: `name = letter {letter | digit}.` is
//! `name -> letter name_list`, `name_list -> letter name_list | digit name_list | ε`.

mod classes;
mod dialect;
mod tokens;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Literals, Mention, ReadOptions, Rule, range, slips, with_suffix};
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};
pub use classes::class_ranges;
use classes::{Alphabet, Class};
use tokens::{Bracket, Kind, ON_ABNF, Token};

/// The rules of `source`. They are of no use if an error has been added to `diagnostics`.
pub fn rules(
    source: &Source,
    options: ReadOptions,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Rule> {
    let has_error = |diagnostics: &[Diagnostic]| diagnostics.iter().any(Diagnostic::is_error);
    let tokens = tokens::tokens(source.text(), diagnostics);
    if has_error(diagnostics) {
        return Vec::new();
    }
    let tokens = dialect::normalize(tokens, diagnostics);
    let mut lowering = Lowering::new(&tokens, options, diagnostics);
    if has_error(diagnostics) {
        return Vec::new();
    }
    let mut rest = tokens.as_slice();
    while !rest.is_empty() && lowering.symbols_left.is_some() {
        // A production ends at its period, or where the next one plainly starts.
        let starts_next =
            |at: usize| at > 1 && rest.get(at + 1).is_some_and(|it| it.kind == Kind::Defines);
        let ends = |&at: &usize| rest[at - 1].kind == Kind::Stop || starts_next(at);
        let (production, after) = rest.split_at((1..rest.len()).find(ends).unwrap_or(rest.len()));
        diagnostics.extend(lowering.production(production).err());
        rest = after;
    }
    if !has_error(diagnostics) {
        diagnostics.extend(slips::in_ebnf(&lowering.rules));
    }
    lowering.rules
}

struct Lowering<'a> {
    rules: Vec<Rule>,
    options: ReadOptions,
    /// How many more symbols classes and counts may stand for. `None` past the limit.
    symbols_left: Option<usize>,
    /// Every name in the file.
    written: FxHashSet<&'a str>,
    /// How many names have been made from each left side and role.
    invented: FxHashMap<(&'a str, &'static str), usize>,
    literals: Literals,
    classes: FxHashMap<&'a str, Class>,
    alphabet: Alphabet,
    /// The nonterminal of each class that has needed one.
    class_names: FxHashMap<Class, String>,
}

/// A production while it is read.
struct Production<'a> {
    name: &'a str,
    /// The rules of each nonterminal that it makes, its own first.
    groups: Vec<Vec<Rule>>,
    /// The production itself, then each bracket that is open.
    levels: Vec<Level<'a>>,
}

struct Level<'a> {
    opening: &'a Token<'a>,
    /// Its place in [`Production::groups`].
    group: usize,
    /// How often the next symbol is to be written.
    times: usize,
}

impl<'a> Production<'a> {
    fn level(&mut self) -> &mut Level<'a> {
        self.levels.last_mut().expect("the production itself is a level")
    }

    /// The rules of the innermost open bracket.
    fn group(&mut self) -> &mut Vec<Rule> {
        let index = self.level().group;
        &mut self.groups[index]
    }

    fn begin_alternative(&mut self, span: Span) {
        let group = self.group();
        group.push(rule(&group[0].left, Vec::new(), span));
    }

    fn append(&mut self, symbol: Mention) {
        let times = std::mem::replace(&mut self.level().times, 1);
        let rule = self.group().last_mut().expect("a group starts with one alternative");
        rule.span = rule.right.first().map_or(symbol.span, |first| first.span.to(symbol.span));
        rule.right.extend(std::iter::repeat_n(symbol, times));
    }
}

impl<'a> Lowering<'a> {
    fn new(tokens: &'a [Token], options: ReadOptions, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let of_kind = |kind| tokens.iter().filter(move |token| token.kind == kind);
        let mut classes = FxHashMap::default();
        for token in of_kind(Kind::Class) {
            match Class::read(&token.text) {
                Ok(class) => drop(classes.insert(&*token.text, class)),
                Err(fault) => diagnostics.push(fault.at(token.span)),
            }
        }
        let characters = of_kind(Kind::Literal).filter_map(|token| range::character(&token.text));
        let mut literals = Literals::default();
        of_kind(Kind::Literal).for_each(|token| drop(literals.mention(&token.text, token.span)));
        Self {
            rules: Vec::new(),
            options,
            symbols_left: Some(options.max_symbols),
            written: of_kind(Kind::Name).map(|token| &*token.text).collect(),
            invented: FxHashMap::default(),
            literals,
            alphabet: Alphabet::new(classes.values(), characters),
            classes,
            class_names: FxHashMap::default(),
        }
    }

    fn production(&mut self, tokens: &'a [Token<'a>]) -> Result<(), Diagnostic> {
        let (name, defines) = head(tokens)?;
        let left = Mention::new(&*name.text, name.span);
        let mut production = Production {
            name: &name.text,
            groups: vec![vec![rule(&left, Vec::new(), defines.span)]],
            levels: vec![Level { opening: defines, group: 0, times: 1 }],
        };
        for (index, token) in tokens.iter().enumerate().skip(2) {
            match token.kind {
                Kind::Name => production.append(Mention::new(&*token.text, token.span)),
                Kind::Literal => production.append(self.literals.mention(&token.text, token.span)),
                Kind::Empty => production.level().times = 1,
                Kind::Class => self.class(&mut production, token, is_alternative(tokens, index))?,
                Kind::Times(count) => {
                    self.spend(count, token)?;
                    production.level().times = count;
                }
                Kind::Bar => production.begin_alternative(token.span),
                Kind::Open(bracket) => self.open(&mut production, token, bracket)?,
                Kind::Close(bracket) if production.level().opening.kind == Kind::Open(bracket) => {
                    let span = production.level().opening.span.to(token.span);
                    let symbol = close(production.group(), bracket, span);
                    production.levels.pop();
                    production.append(symbol);
                }
                Kind::Postfix(operator) => self.postfix(&mut production, token, operator),
                Kind::Stop if production.levels.len() == 1 => {
                    self.rules.extend(production.groups.into_iter().flatten());
                    return Ok(());
                }
                _ => return Err(unexpected(token, production.levels[1..].last())),
            }
        }
        let message = format!("the production of {} does not end in a period", name.text);
        Err(Diagnostic::error(message).label(tokens.last().unwrap_or(name).span, "after this"))
    }

    fn open(
        &mut self,
        production: &mut Production<'a>,
        opening: &'a Token<'a>,
        bracket: Bracket,
    ) -> Result<(), Diagnostic> {
        let limit = self.options.max_nesting;
        if production.levels.len() > limit {
            let fault = Diagnostic::error(format!("brackets are nested more than {limit} deep"));
            return Err(fault.at(opening.span).help("--max-nesting raises the limit"));
        }
        production.levels.push(Level { opening, group: production.groups.len(), times: 1 });
        let left = Mention::new(self.invent(production.name, role(bracket)), opening.span);
        production.groups.push(vec![rule(&left, Vec::new(), opening.span)]);
        Ok(())
    }

    /// Makes `[x]` of `x?`, `{x}` of `x*`, and `x {x}` of `x+`.
    fn postfix(&mut self, production: &mut Production<'a>, sign: &Token, operator: Bracket) {
        let right = &mut production.group().last_mut().expect("an alternative").right;
        // There is no operand in `0 * x?`.
        let Some(operand) = right.pop() else { return };
        right.extend((operator == Bracket::NonemptyList).then(|| operand.clone()));
        let span = operand.span.to(sign.span);
        let left = Mention::new(self.invent(production.name, role(operator)), span);
        let mut group = vec![rule(&left, vec![operand], span)];
        production.append(close(&mut group, operator, span));
        production.groups.push(group);
    }

    /// A class that `is_alternative` gives its characters as alternatives. Any other of several
    /// characters gets a nonterminal, which equal classes share.
    fn class(
        &mut self,
        production: &mut Production<'a>,
        token: &Token,
        is_alternative: bool,
    ) -> Result<(), Diagnostic> {
        let class = self.classes[&*token.text].clone();
        if let Some(name) = self.class_names.get(&class).filter(|_| !is_alternative) {
            production.append(Mention::new(name, token.span));
            return Ok(());
        }
        let names = self.alphabet.terminals(&class);
        self.spend(names.len(), token)?;
        let terminals: Vec<Mention> =
            names.iter().map(|name| self.literals.mention(name, token.span)).collect();
        if is_alternative || terminals.len() == 1 {
            for (index, terminal) in terminals.into_iter().enumerate() {
                if index > 0 {
                    production.begin_alternative(token.span);
                }
                production.append(terminal);
            }
            return Ok(());
        }
        let left = Mention::new(self.invent(production.name, "class"), token.span);
        self.class_names.insert(class, left.name.clone());
        let rules = terminals.into_iter().map(|terminal| rule(&left, vec![terminal], token.span));
        production.groups.push(rules.collect());
        production.append(left);
        Ok(())
    }

    fn spend(&mut self, symbols: usize, token: &Token) -> Result<(), Diagnostic> {
        self.symbols_left = self.symbols_left.and_then(|left| left.checked_sub(symbols));
        self.symbols_left.map(drop).ok_or_else(|| {
            let limit = self.options.max_symbols;
            Diagnostic::error(format!("classes and counts stand for more than {limit} symbols"))
                .label(token.span, "the limit was reached here")
                .help("--max-symbols raises the limit")
        })
    }

    fn invent(&mut self, parent: &'a str, role: &'static str) -> String {
        let count = self.invented.entry((parent, role)).or_default();
        loop {
            *count += 1;
            let number = if *count == 1 { String::new() } else { count.to_string() };
            let name = with_suffix(parent, &format!("_{role}{number}"));
            if !self.written.contains(name.as_str()) {
                return name;
            }
        }
    }
}

/// What the name of a bracket's nonterminal ends in.
fn role(bracket: Bracket) -> &'static str {
    match bracket {
        Bracket::Group => "group",
        Bracket::Option => "option",
        Bracket::List | Bracket::NonemptyList => "list",
    }
}

/// The name and the defining sign of a production.
fn head<'a>(tokens: &'a [Token<'a>]) -> Result<(&'a Token<'a>, &'a Token<'a>), Diagnostic> {
    let name = &tokens[0];
    let fault = match tokens.get(1) {
        _ if name.kind != Kind::Name => {
            Diagnostic::error(format!("expected a name, found {}", name.text)).at(name.span)
        }
        Some(defines) if defines.kind == Kind::Defines => return Ok((name, defines)),
        next => Diagnostic::error(format!("expected = after {}", name.text))
            .at(next.unwrap_or(name).span),
    };
    // What follows a `;` on its line, and is no production, may be a comment.
    let help = "a production looks like this: name = letter {letter | digit}.";
    Err(if name.begins_line { fault.help(help) } else { fault.help(help).note(ON_ABNF) })
}

/// Whether the token at `index` is a whole alternative.
fn is_alternative(tokens: &[Token], index: usize) -> bool {
    let ends = |next: &Token| matches!(next.kind, Kind::Bar | Kind::Close(_) | Kind::Stop);
    matches!(tokens[index - 1].kind, Kind::Defines | Kind::Bar | Kind::Open(_))
        && tokens.get(index + 1).is_some_and(ends)
}

fn rule(left: &Mention, right: Vec<Mention>, span: Span) -> Rule {
    Rule { left: left.clone(), right, span }
}

/// Completes the rules of a bracket, and gives the symbol that stands for it.
fn close(group: &mut Vec<Rule>, bracket: Bracket, span: Span) -> Mention {
    let symbol = Mention::new(&group[0].left.name, span);
    let repeats = matches!(bracket, Bracket::List | Bracket::NonemptyList);
    for rule in group.iter_mut() {
        rule.left.span = span;
        rule.right.extend(repeats.then(|| symbol.clone()));
    }
    group.extend((bracket != Bracket::Group).then(|| rule(&symbol, Vec::new(), span)));
    symbol
}

fn unexpected(token: &Token, open: Option<&Level>) -> Diagnostic {
    let fault = Diagnostic::error(format!("unexpected {}", token.text)).at(token.span);
    match open {
        Some(level) => fault.label(level.opening.span, "this is still open"),
        None => fault,
    }
}
