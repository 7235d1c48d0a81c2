//! The index of the names in a specification, for an editor. It needs only the tree, so a file with
//! errors has one too.

use common::choice::Language;
use common::diagnostic::Diagnostics;
use common::embedded::{self, Piece, PieceKind};
use common::source::{Source, Span};
use indexmap::IndexMap;

use crate::interpret::returned_tokens;
use crate::options::Options;
use crate::spec::{self, ScannerOptions};
use crate::syntax::{self, Conditions, Item, ItemKind, RuleAction, RulePattern, Tree};

/// What a specification names, and where. Any text has one.
///
/// ```
/// use lexgen::{Index, Options, Source};
///
/// let source = Source::new("a.l", "%%\nif KEYWORD(IF);\n");
/// let index = Index::new(&source, &Options::default());
/// let words: Vec<&str> = index.token_words.iter().map(|&span| source.slice(span)).collect();
/// assert_eq!(words, ["KEYWORD", "IF"]);
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Index {
    /// The specification as it was written.
    pub tree: Tree,
    /// The names that it declares or uses. Those that it declares come first.
    pub symbols: Vec<Symbol>,
    /// The words in its code that may name a token, in order. Only the grammar can tell which do.
    pub token_words: Vec<Span>,
}

impl Index {
    /// Takes far less time than [`check`](crate::check()): no automaton is built.
    pub fn new(source: &Source, options: &Options) -> Self {
        let tree = syntax::parse(source, options.presets.language, &mut Diagnostics::new());
        let options = spec::options_of(source, &tree, &options.presets);
        let mut token_words = Vec::new();
        for item in &tree.items {
            if let ItemKind::Code { code, .. }
            | ItemKind::Rule { action: RuleAction::Code(code), .. } = item.kind
            {
                let words = embedded::token_words(
                    source.slice(code),
                    options.language,
                    options.token_type_name(),
                );
                let start = code.start as usize;
                token_words
                    .extend(words.map(|word| Span::new(start + word.start, start + word.end)));
            }
        }
        Self { symbols: index(source, &tree, &options), tree, token_words }
    }
}

/// A name, with all the places where it stands. Each span covers the name alone.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Symbol {
    /// Each kind has names of its own.
    pub kind: SymbolKind,
    /// As it is written. A token that is a character keeps its quotes.
    pub name: String,
    /// `None` for a token, for `INITIAL`, and for a name that is used but not declared.
    pub declaration: Option<Span>,
    /// In the order of the file. A second declaration counts as a use.
    pub uses: Vec<Span>,
}

/// What a [`Symbol`] names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SymbolKind {
    /// A pattern. `{name}` uses it, in a rule or in another definition.
    Definition,
    /// A start condition. `<name>` uses it, and so does its name in code.
    Condition,
    /// A token that an action returns, which the parser declares.
    Token,
}

/// The symbols of `tree`, the declared ones first.
pub(crate) fn index(source: &Source, tree: &Tree, options: &ScannerOptions) -> Vec<Symbol> {
    let mut index = Indexer { source, options, symbols: IndexMap::new() };
    for item in &tree.items {
        match item.kind {
            ItemKind::Definition { name, .. } => index.declare(SymbolKind::Definition, name),
            ItemKind::Condition { .. } => index.declare(SymbolKind::Condition, item.span),
            _ => {}
        }
    }
    tree.items.iter().for_each(|item| index.add_uses(item));
    index.symbols.values_mut().for_each(|symbol| symbol.uses.sort());
    index.symbols.into_values().collect()
}

struct Indexer<'a> {
    source: &'a Source,
    options: &'a ScannerOptions,
    symbols: IndexMap<(SymbolKind, &'a str), Symbol>,
}

impl Indexer<'_> {
    fn symbol(&mut self, kind: SymbolKind, span: Span) -> &mut Symbol {
        let name = self.source.slice(span);
        let new = || Symbol { kind, name: name.to_owned(), declaration: None, uses: Vec::new() };
        self.symbols.entry((kind, name)).or_insert_with(new)
    }

    fn declare(&mut self, kind: SymbolKind, span: Span) {
        let symbol = self.symbol(kind, span);
        match symbol.declaration {
            None => symbol.declaration = Some(span),
            Some(_) => symbol.uses.push(span),
        }
    }

    fn add(&mut self, kind: SymbolKind, uses: impl IntoIterator<Item = Span>) {
        uses.into_iter().for_each(|span| self.symbol(kind, span).uses.push(span));
    }

    fn add_uses(&mut self, item: &Item) {
        match item.kind {
            ItemKind::Definition { pattern, .. } => self.pattern(pattern),
            ItemKind::Code { code, .. } => self.code(code),
            ItemKind::ScopeStart { ref conditions } => self.conditions(conditions),
            ItemKind::Rule { ref conditions, pattern, action } => {
                self.conditions(conditions);
                if let RulePattern::Text(pattern) = pattern {
                    self.pattern(pattern);
                }
                if let RuleAction::Code(code) = action {
                    self.code(code);
                    self.add(SymbolKind::Token, returned_tokens(self.source, code, self.options));
                }
            }
            _ => {}
        }
    }

    fn pattern(&mut self, pattern: Span) {
        let names = syntax::references(self.source.text(), pattern, self.options.unicode);
        self.add(SymbolKind::Definition, names);
    }

    fn conditions(&mut self, conditions: &Conditions) {
        if let Conditions::Named(names) = conditions {
            self.add(SymbolKind::Condition, names.iter().copied());
        }
    }

    /// In C a start condition is a macro, so every word that spells it is a use. In Rust it is a
    /// variant, and a path through another type names something else.
    fn code(&mut self, code: Span) {
        let language = self.options.language;
        let is_code = |piece: &Piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment);
        let mut before = [""; 3];
        for Piece { kind, text, range, .. } in
            embedded::pieces(self.source.slice(code), language).filter(is_code)
        {
            let is_foreign = language == Language::Rust
                && matches!(before, [.., "."] | [_, ":", ":"])
                && before[0] != "StartCondition";
            let is_condition =
                || text == "INITIAL" || self.symbols.contains_key(&(SymbolKind::Condition, text));
            if kind == PieceKind::Word && !is_foreign && is_condition() {
                let start = code.start as usize;
                self.add(
                    SymbolKind::Condition,
                    [Span::new(start + range.start, start + range.end)],
                );
            }
            before = [before[1], before[2], text];
        }
    }
}
