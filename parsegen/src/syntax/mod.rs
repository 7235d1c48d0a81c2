//! A Bison file as it was written. Nothing is resolved here: a name is still text, and an action
//! is a span. [`lower`](crate::lower) gives them meaning.

mod declarations;
mod literal;
mod parser;
mod rules;
mod scanner;

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::source::Span;

use crate::grammar::{Associativity, Tag};
pub(crate) use scanner::{is_letter, is_name_byte, tag_len};

/// Reads `text`, whose code is in `language`. After a fault it goes on at the next declaration or
/// rule, so the result is whole only if no error was added to `diagnostics`.
pub(crate) fn parse(text: &str, language: Language, diagnostics: &mut Vec<Diagnostic>) -> Syntax {
    match scanner::scan(text, language, diagnostics) {
        Some(tokens) => parser::Parser::new(text, &tokens, language, diagnostics).file(),
        None => Syntax::default(),
    }
}

/// The language that `text` seems to declare. Code can only be skipped once its language is known,
/// and `%language` may come after some, so this looks at lines alone.
pub(crate) fn guess_language(text: &str) -> Language {
    let declared = text.match_indices("%language").find_map(|(start, directive)| {
        let before = text[..start].trim_end_matches([' ', '\t']);
        let value = text[start + directive.len()..].trim_start().strip_prefix('"')?;
        let name = &value[..value.bytes().take(10).position(|byte| byte == b'"')?];
        Language::from_name(name).filter(|_| before.is_empty() || before.ends_with('\n'))
    });
    declared.unwrap_or_default()
}

#[derive(Debug, Default)]
pub(crate) struct Syntax {
    /// In the order of the file, those among the rules included.
    pub(crate) declarations: Vec<Declaration>,
    pub(crate) groups: Vec<RuleGroup>,
    /// What follows the second `%%`.
    pub(crate) epilogue: Option<Span>,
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
    /// `%destructor { } ...` or `%printer { } ...`
    Handler(Handler, Span, Vec<Handled>),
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
}

impl Handler {
    pub(crate) fn directive(self) -> &'static str {
        match self {
            Self::Destructor => "%destructor",
            Self::Printer => "%printer",
        }
    }
}

/// What a `%destructor` or a `%printer` applies to.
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

/// `<type> NAME 300 "alias"`
#[derive(Debug)]
pub(crate) struct DeclaredSymbol {
    pub(crate) tag: Option<Tag>,
    pub(crate) name: SymbolName,
    pub(crate) code: Option<(u32, Span)>,
    pub(crate) alias: Option<SymbolName>,
}

/// `left[label]: alternative | alternative ;`
#[derive(Debug)]
pub(crate) struct RuleGroup {
    pub(crate) left: SymbolName,
    pub(crate) label: Option<Word>,
    pub(crate) alternatives: Vec<Alternative>,
}

#[derive(Debug, Default)]
pub(crate) struct Alternative {
    /// Symbols and actions, the final action included.
    pub(crate) elements: Vec<Element>,
    pub(crate) precedence: Option<SymbolName>,
    /// Where `%empty` is.
    pub(crate) empty: Option<Span>,
    pub(crate) expected_shift_reduce: Option<usize>,
    pub(crate) expected_reduce_reduce: Option<usize>,
    /// `%dprec` and `%merge`, which only a GLR parser heeds.
    pub(crate) glr_directives: Vec<Word>,
    /// All of it. If there is nothing, the `:` or `|` before it.
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) struct Element {
    pub(crate) kind: ElementKind,
    /// The name in `[name]`.
    pub(crate) label: Option<Word>,
}

#[derive(Debug)]
pub(crate) enum ElementKind {
    Symbol(SymbolName),
    /// `<type>{ }`
    Action(Option<Tag>, Span),
    /// The braces of `%?{ }`.
    Predicate(Span),
}
