//! A Bison file as it was written. Nothing is resolved here: a name is still text, and an action
//! is a span. [`resolve`](crate::resolve) gives them meaning.
//!
//! Any text has a tree. A syntax error is reported once, and loses the rest of its declaration or
//! its alternative.

mod declarations;
mod guesses;
mod lexemes;
mod literal;
mod parser;
mod recovery;
mod rules;
mod scanner;
mod terms;

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Span;
use rustc_hash::FxHashSet;

use crate::grammar::{Associativity, ExpectedConflicts, Rivalry, SemanticAction, Tag, ValueInfo};
pub(crate) use declarations::{RULE_DIRECTIVES, declaration_directives};
pub use lexemes::{Lexeme, LexemeKind};
pub(crate) use scanner::{is_letter, is_name_byte, tag_len};

/// Reads `text`, whose code is in `language`.
pub(crate) fn parse(
    text: &str,
    language: Language,
    diagnostics: &mut impl Extend<Diagnostic>,
) -> Syntax {
    let mut found = Diagnostics::new();
    let tokens = scanner::scan(text, language, &mut found);
    let syntax = parser::Parser::new(text, &tokens, language, &mut found).file();
    diagnostics.extend(found.finish());
    Syntax { tokens: tokens.list, ..syntax }
}

/// Reads `text` in the language that it declares. Code can only be skipped once its language is
/// known, and `%language` may come after some, so a wrong guess means reading twice.
pub(crate) fn parse_as_declared(text: &str, diagnostics: &mut Diagnostics) -> Syntax {
    let (guess, mut found) = (guess_language(text), Vec::new());
    let syntax = parse(text, guess, &mut found);
    let declared = syntax.declarations.iter().find_map(|declaration| match &declaration.kind {
        DeclarationKind::Text(TextDirective::Language, name) => {
            Some(Language::from_name(&name.text).unwrap_or_default())
        }
        _ => None,
    });
    match declared {
        Some(language) if language != guess => parse(text, language, diagnostics),
        _ => {
            diagnostics.extend(found);
            syntax
        }
    }
}

/// The language of the first line that begins with `%language`.
fn guess_language(text: &str) -> Language {
    let declared = text.match_indices("%language").find_map(|(start, directive)| {
        let value = text[start + directive.len()..].trim_start().trim_start_matches('"');
        let len = value.bytes().take(10).take_while(u8::is_ascii_alphabetic).count();
        guesses::indent_before(text, start).and(Language::from_name(&value[..len]))
    });
    declared.unwrap_or_default()
}

#[derive(Debug, Default)]
pub(crate) struct Syntax {
    /// In the order of the file, those among the rules included.
    pub(crate) declarations: Vec<Declaration>,
    /// The rules that begin with their names.
    pub(crate) groups: Vec<RuleGroup>,
    /// The rules that begin with `%rule` or `%inline`.
    pub(crate) templates: Vec<Template>,
    /// The first `%%`.
    pub(crate) separator: Option<Span>,
    /// What follows the second `%%`.
    pub(crate) epilogue: Option<Span>,
    /// What POSIX Yacc lacks, and where the file uses it.
    extensions: Vec<(&'static str, Span)>,
    pub(crate) has_errors: bool,
    /// One of those errors lies outside the rules.
    pub(crate) has_broken_declaration: bool,
    /// The text that was passed over after errors.
    pub(crate) skipped: Vec<Span>,
    tokens: Vec<scanner::Token>,
    /// After too many errors, or within an unclosed comment, the rest was not read.
    pub(crate) is_cut_short: bool,
}

impl Syntax {
    /// The warnings of `-Wyacc`.
    pub(crate) fn posix_warnings(&self) -> impl Iterator<Item = Diagnostic> {
        self.extensions.iter().map(|&(what, span)| {
            let message = format!("POSIX Yacc does not support {what}");
            Diagnostic::warning(message).at(span).category("yacc")
        })
    }

    /// The names whose definitions a syntax error in `text` may have hidden.
    pub(crate) fn possibly_defined<'a>(&self, text: &'a str) -> FxHashSet<&'a str> {
        if self.has_errors {
            guesses::possibly_defined(text, &self.skipped)
        } else {
            FxHashSet::default()
        }
    }

    /// Every group of rules, templates last.
    pub(crate) fn all_groups(&self) -> impl Iterator<Item = &RuleGroup> + Clone {
        self.groups.iter().chain(self.templates.iter().map(|template| &template.group))
    }
}

#[derive(Debug)]
pub(crate) struct Declaration {
    pub(crate) kind: DeclarationKind,
    /// The directive with its arguments.
    pub(crate) span: Span,
}

/// Spans of code include its delimiters.
#[derive(Debug)]
pub(crate) enum DeclarationKind {
    /// `%{ %}`
    Prologue(Span),
    /// `%code qualifier { }`
    Code(Option<Word>, Span),
    /// `%union name { }`
    Union(Option<Word>, Span),
    InitialAction(Span),
    /// `%destructor { } ...`, `%printer { } ...` or `%missing { } ...`
    Handler(Handler, Span, Vec<Handled>),
    /// `%label expr "expression" ...`
    Captions(Vec<(SymbolName, Word)>),
    /// `%trivia SPACE COMMENT`
    Trivia(Vec<SymbolName>),
    Parameters(Receiver, Vec<Span>),
    Define(Word, Value),
    Symbols(SymbolDirective, Vec<DeclaredSymbol>),
    Start(Vec<SymbolName>),
    Expect(usize),
    ExpectReduceReduce(usize),
    /// A directive without an argument.
    Switch(Switch),
    /// A directive with a string.
    Text(TextDirective, Word),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Handler {
    Destructor,
    Printer,
    Missing,
}

impl Handler {
    /// Its place among what is known of a value.
    pub(crate) fn of(self, value: &mut ValueInfo) -> &mut Option<SemanticAction> {
        match self {
            Self::Destructor => &mut value.destructor,
            Self::Printer => &mut value.printer,
            Self::Missing => &mut value.missing,
        }
    }

    pub(crate) fn directive(self) -> &'static str {
        match self {
            Self::Destructor => "%destructor",
            Self::Printer => "%printer",
            Self::Missing => "%missing",
        }
    }
}

/// What a `%destructor`, a `%printer` or a `%missing` applies to.
#[derive(Debug)]
pub(crate) enum Handled {
    Symbol(SymbolName),
    /// `<type>`; also `<*>` for all typed symbols, and `<>` for all others.
    Type(Tag),
}

/// The function that a parameter goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Receiver {
    Parser,
    Scanner,
    Both,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SymbolDirective {
    Token,
    Nonterminal,
    Type,
    Precedence(Associativity),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Switch {
    Debug,
    DefaultPrecedence,
    ErrorVerbose,
    FixedOutputFiles,
    GlrParser,
    Header,
    Locations,
    NoDefaultPrecedence,
    NoLines,
    NondeterministicParser,
    PureParser,
    TokenTable,
    Verbose,
    Yacc,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TextDirective {
    FilePrefix,
    Header,
    Language,
    NamePrefix,
    Output,
    Require,
    Skeleton,
}

/// An identifier, or what a string stands for.
#[derive(Clone, Debug, Default)]
pub(crate) struct Word {
    pub(crate) text: String,
    pub(crate) span: Span,
}

/// The value of a `%define`, without its delimiters. One that is left out is an empty keyword.
#[derive(Clone, Debug, Default)]
pub(crate) struct Value {
    pub(crate) notation: Notation,
    pub(crate) text: String,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Notation {
    #[default]
    Keyword,
    String,
    Braces,
}

#[derive(Clone, Debug)]
pub(crate) struct SymbolName {
    pub(crate) kind: NameKind,
    /// With the quotes of a literal. A character has one spelling: `'\x41'` is `'A'`.
    pub(crate) text: String,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NameKind {
    Identifier,
    Character(char),
    String,
    /// `_("text")`, which only an alias can be.
    TranslatableString,
}

/// `<type> NAME 300 "alias" = {pattern}`
#[derive(Debug)]
pub(crate) struct DeclaredSymbol {
    pub(crate) tag: Option<Tag>,
    pub(crate) name: SymbolName,
    pub(crate) code: Option<(u32, Span)>,
    pub(crate) alias: Option<SymbolName>,
    /// Without its braces.
    pub(crate) pattern: Option<Word>,
}

/// `%rule %inline left(X, Y): alternative | alternative ;`
#[derive(Debug)]
pub(crate) struct Template {
    pub(crate) is_inline: bool,
    /// Without any, the group defines an ordinary nonterminal.
    pub(crate) parameters: Vec<Word>,
    pub(crate) group: RuleGroup,
}

/// `left[label] <type>: alternative | alternative ;`
#[derive(Debug)]
pub(crate) struct RuleGroup {
    pub(crate) left: SymbolName,
    pub(crate) label: Option<Word>,
    pub(crate) tag: Option<Tag>,
    pub(crate) alternatives: Vec<Alternative>,
    /// All of it, with its directives and its `;`.
    pub(crate) span: Span,
}

#[derive(Debug, Default)]
pub(crate) struct Alternative {
    /// Symbols and actions, the final action included.
    pub(crate) elements: Vec<Element>,
    pub(crate) precedence: Option<SymbolName>,
    /// Where `%empty` is.
    pub(crate) empty: Option<Span>,
    pub(crate) expected: ExpectedConflicts,
    pub(crate) rivalry: Rivalry,
    /// Where `%dprec` and `%merge` are, which only a GLR parser heeds.
    pub(crate) glr_directives: Vec<Word>,
    /// All of it. If there is nothing, the `:` or `|` before it.
    pub(crate) span: Span,
    /// It has a syntax error, so its elements may be too few, or be misread code.
    pub(crate) is_broken: bool,
}

#[derive(Debug)]
pub(crate) struct Element {
    pub(crate) kind: ElementKind,
    /// The name in `[name]`.
    pub(crate) label: Option<Word>,
    /// A mid-rule action takes each `%expect` that stands before the element after it.
    pub(crate) expected: ExpectedConflicts,
}

#[derive(Debug)]
pub(crate) enum ElementKind {
    Symbol(SymbolName),
    /// Any term but a plain symbol.
    Compound(Term),
    /// `<type>{ }`
    Action(Option<Tag>, Span),
    /// The braces of `%?{ }`.
    Predicate(Span),
}

/// What counts as one symbol in a rule.
#[derive(Debug)]
pub(crate) struct Term {
    pub(crate) kind: TermKind,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum TermKind {
    Symbol(SymbolName),
    /// `term?`, `term*` or `term+`
    Postfix(Box<Term>, Operator),
    /// `(a b | c)`
    Group(Vec<Vec<Term>>),
    /// `name(a, b)`
    Call(SymbolName, Vec<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    /// `?`
    Optional,
    /// `*`
    ZeroOrMore,
    /// `+`
    OneOrMore,
}
