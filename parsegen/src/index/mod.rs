//! [`Index`]: the symbols, rules and references of any text, for editors.

mod parameters;
mod spellings;
mod textbook;

use common::diagnostic::Diagnostics;
use common::source::{Source, Span};
use indexmap::IndexMap;

use crate::grammar::{self, Attribute, SemanticAction, Target, TerminalInfo};
use crate::notation::Notation;
use crate::options::Options;
use crate::pipeline;
use crate::resolve::{self, Callee, Class, PartKind, Resolved, Term, TermKind};
use crate::settings::Settings;
use crate::syntax::{DeclarationKind, Handled, SymbolName, Syntax};
pub use crate::syntax::{Lexeme, LexemeKind};
pub use grammar::Associativity;

/// What a grammar names, and where. A `.y` file has an index whatever its errors: a syntax error
/// loses only the rest of its own declaration or alternative. A `.bnf` or `.ebnf` file has
/// only symbols, and an error in it loses at most its line.
///
/// ```
/// use parsegen::{Index, Options, Source, SymbolKind};
///
/// let text = "%token <int> NUMBER\n%%\nbroken: { ;\nsum: sum '+' NUMBER[n] { $$ = $1 + $n; } ;\n";
/// let index = Index::new(&Source::new("sum.y", text), &Options::default());
///
/// let number = index.symbol_at(text.rfind("NUMBER").unwrap() as u32).unwrap();
/// assert_eq!((number.kind, number.value_type.as_deref()), (SymbolKind::Token, Some("int")));
/// assert_eq!(number.declarations[0].range(), 13..19);
///
/// let reference = index.reference_at(text.find("$n").unwrap() as u32).unwrap();
/// assert_eq!(&text[reference.target.unwrap().range()], "NUMBER");
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Index {
    /// Every symbol that the file mentions, in the order of first mention.
    pub symbols: Vec<Symbol>,
    /// Every alternative, in the order of the file.
    pub rules: Vec<Rule>,
    /// Each declaration, from its directive to its last argument, in the order of the file.
    pub declarations: Vec<Span>,
    /// Each piece of C or Rust, with its braces, in the order of the file.
    pub code: Vec<Span>,
    /// The parameters of each `%rule`. Their uses include those in types.
    pub parameters: Vec<Symbol>,
    /// All of the file but its white space, in order.
    pub lexemes: Vec<Lexeme>,
}

/// A token, a nonterminal or a rule with parameters. Its spans are in the order of the file, and
/// cover its name, or its alias where that is written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Symbol {
    /// `expr`, `NUMBER` or `'+'`.
    pub name: String,
    /// What it is.
    pub kind: SymbolKind,
    /// The string that also names a token, with its quotes.
    pub alias: Option<String>,
    /// Its type, without the angle brackets.
    pub value_type: Option<String>,
    /// The level, counted from 1, and the associativity of a token. A higher level binds tighter.
    pub precedence: Option<(u32, Associativity)>,
    /// Its places in `%token`, `%nterm`, `%type` and the directives of precedence.
    pub declarations: Vec<Span>,
    /// Its places as a left side.
    pub definitions: Vec<Span>,
    /// Its places in right sides, in all other directives, and in text that a syntax error has
    /// made unreadable.
    pub uses: Vec<Span>,
    /// The names of a token in code, the usual one first: `NUMBER` and `YYSYMBOL_NUMBER` in C;
    /// `NUMBER`, `S_NUMBER` and `make_NUMBER` in a class; `Number`, or the variant in its pattern,
    /// in Rust. Under another name it has as many, in the same order, unless C cannot spell that.
    pub spellings: Vec<String>,
    /// The places of those names in the file's code.
    pub uses_in_code: Vec<Span>,
}

/// What a [`Symbol`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SymbolKind {
    /// A terminal.
    Token,
    /// It has rules, or is declared by `%nterm`.
    Nonterminal,
    /// A `%rule` with parameters.
    Template,
    /// Nothing declares it, and it has no rules.
    Undefined,
    /// A parameter of a `%rule`. These are in [`Index::parameters`].
    Parameter,
}

/// One alternative.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rule {
    /// Its right side with its action. If there is nothing, the `:` or `|` before it.
    pub span: Span,
    /// The whole group that it belongs to, from the left side to the `;`.
    pub group: Span,
    /// What `$$` names.
    pub left: RulePart,
    /// What `$1`, `$2`... name.
    pub right: Vec<RulePart>,
    /// The references in its actions that name something, in the order of the file.
    pub references: Vec<Reference>,
}

/// A symbol of a [`Rule`], a mid-rule action, or a term such as `item*` that counts as one symbol.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RulePart {
    /// Its text, without its label.
    pub span: Span,
    /// Its place in [`Index::symbols`], if it is a plain symbol.
    pub symbol: Option<usize>,
    /// The name in `[name]`.
    pub label: Option<Span>,
    /// The declared type of the symbol or of the mid-rule action.
    pub value_type: Option<String>,
}

/// `$$`, `$2`, `$name`, `@name` and their like.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reference {
    /// All of it, from the `$` or `@` on.
    pub span: Span,
    /// Whether it begins with `@`.
    pub is_location: bool,
    /// The `name` of `$name` or `$[name]`.
    pub name: Option<Span>,
    /// The [`span`](RulePart::span) of the part that it means. `None` for `$0` and `$-n`.
    pub target: Option<Span>,
    /// The label of that part. If there is one, it is what `name` refers to.
    pub label: Option<Span>,
    /// The type in `$<type>1`, or else that of the part. `None` for a location.
    pub value_type: Option<String>,
}

impl Index {
    /// The index alone, which takes far less time than [`check`](crate::check()): no table is built.
    pub fn new(source: &Source, options: &Options) -> Self {
        let notation = pipeline::notation(source, options);
        if notation != Notation::Bison {
            return textbook::index(source, notation, options);
        }
        let (syntax, settings, resolved) =
            pipeline::resolve(source, options, &mut Diagnostics::new());
        Indexer { source, settings: &settings, resolved: &resolved, symbols: IndexMap::new() }
            .index(&syntax)
    }

    /// The symbol whose name or alias holds `offset`, or ends there.
    pub fn symbol_at(&self, offset: u32) -> Option<&Symbol> {
        let starts = |symbol: &Symbol| symbol.spans().filter(|&span| touches(span, offset)).max();
        let found = self.symbols.iter().filter_map(|symbol| Some((starts(symbol)?, symbol)));
        found.max_by_key(|&(span, _)| span).map(|(_, symbol)| symbol)
    }

    /// The alternative that holds `offset`, or ends there.
    pub fn rule_at(&self, offset: u32) -> Option<&Rule> {
        self.rules.iter().rfind(|rule| touches(rule.span, offset))
    }

    /// The reference that holds `offset`, or ends there.
    pub fn reference_at(&self, offset: u32) -> Option<&Reference> {
        self.rule_at(offset)?.references.iter().rfind(|one| touches(one.span, offset))
    }
}

impl Symbol {
    /// Its declarations, definitions and uses.
    pub fn spans(&self) -> impl Iterator<Item = Span> {
        self.declarations.iter().chain(&self.definitions).chain(&self.uses).copied()
    }

    fn new(info: &TerminalInfo, kind: SymbolKind) -> Self {
        Self {
            name: info.name.clone(),
            kind,
            alias: info.alias.clone(),
            value_type: info.value.tag.as_ref().map(|tag| tag.text.clone()),
            precedence: info.precedence.map(|it| (it.level, it.associativity)),
            declarations: Vec::new(),
            definitions: Vec::new(),
            uses: Vec::new(),
            spellings: Vec::new(),
            uses_in_code: Vec::new(),
        }
    }

    fn sort_spans(&mut self) {
        for spans in [&mut self.declarations, &mut self.definitions, &mut self.uses] {
            spans.sort_unstable();
            spans.dedup();
        }
        self.uses.retain(|span| self.declarations.binary_search(span).is_err());
    }
}

fn touches(span: Span, offset: u32) -> bool {
    (span.start..=span.end).contains(&offset)
}

/// Symbols and templates have separate names.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Symbol(resolve::EntryId),
    Template(resolve::TemplateId),
}

struct Indexer<'a> {
    source: &'a Source,
    settings: &'a Settings,
    resolved: &'a Resolved,
    symbols: IndexMap<Key, Symbol>,
}

impl Indexer<'_> {
    fn index(mut self, syntax: &Syntax) -> Index {
        let resolved = self.resolved;
        let mut code = self.add_declarations(syntax);
        let plain = resolved.rules.iter().map(|(left, rule)| (Key::Symbol(*left), rule));
        let templates = resolved.templates.entries();
        let instances = templates
            .flat_map(|(id, it)| it.rules.iter().map(move |rule| (Key::Template(id), rule)));
        let mut rules: Vec<(Key, &resolve::Rule<Term>)> = plain.chain(instances).collect();
        rules.sort_by_key(|(_, rule)| rule.span);
        for &(left, rule) in &rules {
            self.symbol(left).definitions.push(rule.left.0);
            let terms = rule.parts.iter().filter_map(|part| part.symbol());
            let precedence = rule.precedence.iter().map(|(token, _)| token);
            terms.chain(precedence).for_each(|term| term.walk(&mut |term| self.add_use(term)));
            code.extend(rule.actions().map(|action| action.span));
        }
        let lexemes = syntax.lexemes(self.source.text());
        self.add_skipped_uses(syntax, &lexemes);
        self.symbols.values_mut().for_each(Symbol::sort_spans);
        self.symbols.sort_by_cached_key(|_, symbol| symbol.spans().min());
        code.sort_unstable();

        let groups: IndexMap<Span, Span> =
            syntax.all_groups().map(|it| (it.left.span, it.span)).collect();
        let rules =
            rules.iter().map(|&(left, rule)| self.rule(left, rule, groups[&rule.left.0])).collect();
        let Self { source, settings, .. } = self;
        let mut symbols: Vec<Symbol> = self.symbols.into_values().collect();
        spellings::tell_literals_apart(&mut symbols, settings);
        spellings::add_uses(&mut symbols, &lexemes, source, settings);
        let parameters =
            syntax.templates.iter().flat_map(|it| parameters::of(it, &lexemes, source));
        Index {
            rules,
            symbols,
            declarations: syntax.declarations.iter().map(|declaration| declaration.span).collect(),
            code,
            parameters: parameters.collect(),
            lexemes,
        }
    }

    /// Records the symbols that the declarations mention, and gives the code outside the rules.
    fn add_declarations(&mut self, syntax: &Syntax) -> Vec<Span> {
        let mut code = Vec::from_iter(syntax.epilogue);
        for declaration in &syntax.declarations {
            match &declaration.kind {
                DeclarationKind::Symbols(_, declared) => {
                    for name in declared.iter().flat_map(|one| one.alias.iter().chain([&one.name]))
                    {
                        self.named(name).into_iter().for_each(|it| it.declarations.push(name.span));
                    }
                }
                DeclarationKind::Start(names) | DeclarationKind::Trivia(names) => {
                    names.iter().for_each(|name| self.add_named_use(name))
                }
                DeclarationKind::Captions(captions) => {
                    captions.iter().for_each(|(name, _)| self.add_named_use(name))
                }
                DeclarationKind::Handler(_, block, handled) => {
                    code.push(*block);
                    for target in handled {
                        if let Handled::Symbol(name) = target {
                            self.add_named_use(name);
                        }
                    }
                }
                DeclarationKind::Prologue(block)
                | DeclarationKind::Code(_, block)
                | DeclarationKind::Union(_, block)
                | DeclarationKind::InitialAction(block) => code.push(*block),
                DeclarationKind::Parameters(_, blocks) => code.extend(blocks),
                _ => {}
            }
        }
        code
    }

    /// Takes each known name in a broken alternative, or in text that was skipped, for a use.
    fn add_skipped_uses(&mut self, syntax: &Syntax, lexemes: &[Lexeme]) {
        let alternatives = syntax.groups.iter().flat_map(|group| &group.alternatives);
        let broken = alternatives.filter(|it| it.is_broken).map(|it| &it.span);
        for skipped in syntax.skipped.iter().chain(broken) {
            let rest = &lexemes[lexemes.partition_point(|it| it.span.start < skipped.start)..];
            for &Lexeme { span, kind } in rest.iter().take_while(|it| it.span.end <= skipped.end) {
                let id = self.resolved.symbols.find(self.source.slice(span));
                let symbol = id.and_then(|id| self.symbols.get_mut(&Key::Symbol(id)));
                if let Some(symbol) = symbol.filter(|_| kind == LexemeKind::Name) {
                    symbol.uses.push(span);
                }
            }
        }
    }

    fn add_named_use(&mut self, name: &SymbolName) {
        self.named(name).into_iter().for_each(|symbol| symbol.uses.push(name.span));
    }

    fn add_use(&mut self, term: &Term) {
        match term.kind {
            TermKind::Symbol(id) => self.symbol(Key::Symbol(id)).uses.push(term.span),
            TermKind::Call(Callee::Template(id), _) => {
                let symbol = self.symbol(Key::Template(id));
                symbol
                    .uses
                    .push(Span { end: term.span.start + symbol.name.len() as u32, ..term.span });
            }
            _ => {}
        }
    }

    fn named(&mut self, name: &SymbolName) -> Option<&mut Symbol> {
        let id = self.resolved.symbols.find(&name.text)?;
        Some(self.symbol(Key::Symbol(id)))
    }

    fn symbol(&mut self, key: Key) -> &mut Symbol {
        self.symbols.entry(key).or_insert_with(|| match key {
            Key::Symbol(id) => {
                let entry = &self.resolved.symbols.entries[id];
                let kind = match (entry.is(Class::Token), entry.is(Class::Nonterminal)) {
                    (true, _) => SymbolKind::Token,
                    (_, true) => SymbolKind::Nonterminal,
                    _ => SymbolKind::Undefined,
                };
                let mut symbol = Symbol::new(&entry.info, kind);
                if kind == SymbolKind::Token {
                    symbol.spellings = spellings::of_token(&entry.info, self.settings);
                }
                symbol
            }
            Key::Template(id) => {
                let resolve::Template { name, tag, .. } = &self.resolved.templates[id];
                let mut info = TerminalInfo::named(&name.text, name.span);
                info.value.tag.clone_from(tag);
                Symbol::new(&info, SymbolKind::Template)
            }
        })
    }

    fn rule(&self, left: Key, rule: &resolve::Rule<Term>, group: Span) -> Rule {
        let plain = |key: Option<Key>, span, label| {
            let found = key.and_then(|key| self.symbols.get_full(&key));
            let value_type = found.and_then(|(_, _, symbol)| symbol.value_type.clone());
            RulePart { span, symbol: found.map(|(place, ..)| place), label, value_type }
        };
        let part = |part: &resolve::Part<Term>| match &part.kind {
            PartKind::Symbol(Term { kind: TermKind::Symbol(id), .. }) => {
                plain(Some(Key::Symbol(*id)), part.span, part.label)
            }
            PartKind::Symbol(_) => plain(None, part.span, part.label),
            PartKind::Action(_, tag) => RulePart {
                value_type: tag.as_ref().map(|tag| tag.text.clone()),
                ..plain(None, part.span, part.label)
            },
        };
        let left = plain(Some(left), rule.left.0, rule.left.1);
        let right: Vec<RulePart> = rule.parts.iter().map(part).collect();
        let midrules =
            rule.parts.iter().zip(&right).filter_map(|(part, own)| Some((part.action()?, own)));
        let actions = midrules.chain(rule.action.iter().map(|action| (action, &left)));
        let references =
            actions.flat_map(|(action, own)| self.references(action, own, &right)).collect();
        Rule { span: rule.span, group, left, right, references }
    }

    /// The references of an `action` whose `$$` is `own`.
    fn references(
        &self,
        action: &SemanticAction,
        own: &RulePart,
        right: &[RulePart],
    ) -> Vec<Reference> {
        let reference = |one: &grammar::Reference| {
            let part = match one.target {
                Target::Result => Some(own),
                target => target.index().map(|index| &right[index]),
            };
            let is_location = one.attribute == Attribute::Location;
            let value_type = one.tag.clone().or_else(|| part?.value_type.clone());
            Reference {
                span: one.span,
                is_location,
                name: name_in(self.source, one.span),
                target: part.map(|part| part.span),
                label: part.and_then(|part| part.label),
                value_type: value_type.filter(|_| !is_location),
            }
        };
        action.references().map(reference).collect()
    }
}

/// The name that the reference at `span` ends in, with or without brackets.
fn name_in(source: &Source, span: Span) -> Option<Span> {
    let text = source.slice(span);
    let text = text.strip_suffix(']').unwrap_or(text);
    let start = text.rfind(['$', '@', '>', '['])? + 1;
    let is_name = text[start..].bytes().next().is_some_and(crate::syntax::is_letter);
    is_name.then(|| Span { start: span.start + start as u32, end: span.start + text.len() as u32 })
}
