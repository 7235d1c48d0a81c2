//! The directives, and their arguments.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::parser::{Parsed, Parser};
use super::scanner::Kind;
use super::{
    Declaration, DeclarationKind, DeclaredSymbol, Handled, Handler, NameKind, Notation, Receiver,
    Switch, SymbolDirective, TextDirective, Value, Word,
};
use crate::grammar::Associativity;

/// What a directive is, which decides what may follow it.
#[derive(Clone, Copy)]
enum Directive {
    Captions,
    Code,
    Define,
    Expect,
    ExpectReduceReduce,
    Handler(Handler),
    InitialAction,
    Parameters(Receiver),
    Start,
    Switch(Switch),
    Symbols(SymbolDirective),
    Text(TextDirective),
    Trivia,
    Union,
}

const fn precedence(associativity: Associativity) -> Directive {
    Directive::Symbols(SymbolDirective::Precedence(associativity))
}

const DIRECTIVES: [(&str, Directive); 45] = [
    ("%binary", precedence(Associativity::Nonassociative)),
    ("%code", Directive::Code),
    ("%debug", Directive::Switch(Switch::Debug)),
    ("%default-prec", Directive::Switch(Switch::DefaultPrecedence)),
    ("%define", Directive::Define),
    ("%defines", Directive::Text(TextDirective::Header)),
    ("%destructor", Directive::Handler(Handler::Destructor)),
    ("%error-verbose", Directive::Switch(Switch::ErrorVerbose)),
    ("%expect", Directive::Expect),
    ("%expect-rr", Directive::ExpectReduceReduce),
    ("%file-prefix", Directive::Text(TextDirective::FilePrefix)),
    ("%fixed-output-files", Directive::Switch(Switch::FixedOutputFiles)),
    ("%glr-parser", Directive::Switch(Switch::GlrParser)),
    ("%header", Directive::Text(TextDirective::Header)),
    ("%initial-action", Directive::InitialAction),
    ("%label", Directive::Captions),
    ("%language", Directive::Text(TextDirective::Language)),
    ("%left", precedence(Associativity::Left)),
    ("%lex-param", Directive::Parameters(Receiver::Scanner)),
    ("%locations", Directive::Switch(Switch::Locations)),
    ("%missing", Directive::Handler(Handler::Missing)),
    ("%name-prefix", Directive::Text(TextDirective::NamePrefix)),
    ("%no-default-prec", Directive::Switch(Switch::NoDefaultPrecedence)),
    ("%no-lines", Directive::Switch(Switch::NoLines)),
    ("%nonassoc", precedence(Associativity::Nonassociative)),
    ("%nondeterministic-parser", Directive::Switch(Switch::NondeterministicParser)),
    ("%nterm", Directive::Symbols(SymbolDirective::Nonterminal)),
    ("%output", Directive::Text(TextDirective::Output)),
    ("%param", Directive::Parameters(Receiver::Both)),
    ("%parse-param", Directive::Parameters(Receiver::Parser)),
    ("%precedence", precedence(Associativity::Unspecified)),
    ("%printer", Directive::Handler(Handler::Printer)),
    ("%pure-parser", Directive::Switch(Switch::PureParser)),
    ("%require", Directive::Text(TextDirective::Require)),
    ("%right", precedence(Associativity::Right)),
    ("%skeleton", Directive::Text(TextDirective::Skeleton)),
    ("%start", Directive::Start),
    ("%term", Directive::Symbols(SymbolDirective::Token)),
    ("%token", Directive::Symbols(SymbolDirective::Token)),
    ("%token-table", Directive::Switch(Switch::TokenTable)),
    ("%trivia", Directive::Trivia),
    ("%type", Directive::Symbols(SymbolDirective::Type)),
    ("%union", Directive::Union),
    ("%verbose", Directive::Switch(Switch::Verbose)),
    ("%yacc", Directive::Switch(Switch::Yacc)),
];

/// The directives that belong to one alternative. `%expect` and `%expect-rr` may, too.
pub(crate) const RULE_DIRECTIVES: [&str; 4] = ["%dprec", "%empty", "%merge", "%prec"];
/// The directives that begin a rule.
pub(super) const TEMPLATE_DIRECTIVES: [&str; 2] = ["%inline", "%rule"];
/// The directives of POSIX, and those that Bison lets pass under `-Wyacc`.
const TOLERATED_BY_YACC: [&str; 12] = [
    "%debug",
    "%left",
    "%lex-param",
    "%locations",
    "%nonassoc",
    "%param",
    "%parse-param",
    "%right",
    "%start",
    "%token",
    "%type",
    "%union",
];

/// The directives that begin a declaration or a rule, but for those that have a successor.
pub(crate) fn declaration_directives() -> impl Iterator<Item = &'static str> {
    const OBSOLETE: &str =
        "%binary %defines %error-verbose %fixed-output-files %name-prefix %pure-parser %term";
    let all = DIRECTIVES.iter().map(|known| known.0).chain(TEMPLATE_DIRECTIVES);
    all.filter(|&name| !OBSOLETE.split(' ').any(|obsolete| obsolete == name))
}

/// Whether a declaration can begin with `directive`.
pub(super) fn is_declaration(directive: &str) -> bool {
    let name = directive.replace('_', "-");
    DIRECTIVES.iter().any(|(known, _)| *known == name) || TEMPLATE_DIRECTIVES.contains(&directive)
}

impl Parser<'_> {
    /// Adds the next declaration to the tree. A list of symbols is kept as far as it is correct.
    pub(super) fn declaration(&mut self, in_rules: bool) -> Parsed<()> {
        let (opening, mut fault) = (self.advance(), None);
        let kind = if opening.kind == Kind::Prologue {
            if in_rules {
                return Err(Diagnostic::error("`%{` among the rules")
                    .at(Span { end: opening.span.start + 2, ..opening.span })
                    .help("move it above the first `%%`, or write `%code { ... };`"));
            }
            DeclarationKind::Prologue(opening.span)
        } else {
            let (name, directive) = self.directive(opening.span)?;
            let kind = self.arguments(directive, &mut fault)?;
            self.check_spelling(name, opening.span, &kind);
            kind
        };
        let span = opening.span.to(self.previous());
        self.syntax.declarations.push(Declaration { kind, span });
        fault.map_or(Ok(()), Err)
    }

    fn directive(&mut self, span: Span) -> Parsed<(&'static str, Directive)> {
        let written = self.slice(span);
        let name = written.replace('_', "-");
        match DIRECTIVES.iter().find(|(known, _)| *known == name) {
            Some(&found) => Ok(found),
            None if RULE_DIRECTIVES.contains(&written) => {
                Err(Diagnostic::error(format!("{written} can only stand within a rule")).at(span))
            }
            None => Err(unknown_directive(written, span)),
        }
    }

    /// Warns of a directive that is obsolete, or that POSIX lacks.
    fn check_spelling(&mut self, name: &'static str, span: Span, kind: &DeclarationKind) {
        if !TOLERATED_BY_YACC.contains(&name) {
            self.not_in_yacc(name, span);
        }
        let whole = span.to(self.previous());
        let arguments = self.slice(Span { start: span.end, ..whole });
        let after_equals = arguments.trim_start().strip_prefix('=');
        let replacement = match kind {
            DeclarationKind::Switch(Switch::PureParser) => "%define api.pure".to_owned(),
            DeclarationKind::Switch(Switch::ErrorVerbose) => "%define parse.error verbose".into(),
            DeclarationKind::Switch(Switch::FixedOutputFiles) => "%output \"y.tab.c\"".to_owned(),
            DeclarationKind::Text(TextDirective::NamePrefix, prefix) => {
                format!("%define api.prefix {{{}}}", prefix.text)
            }
            _ if after_equals.is_some() => {
                format!("{name} {}", after_equals.unwrap_or_default().trim())
            }
            _ if self.slice(span) != name => format!("{name}{arguments}"),
            _ => return,
        };

        let warning = Diagnostic::warning(format!("deprecated directive {}", self.slice(whole)));
        let warning =
            warning.at(whole).help(format!("write `{replacement}`")).fix(whole, replacement);
        self.diagnostics.push(warning.category("deprecated"));
    }

    /// What follows a directive. After a `fault` in a list of symbols, those before it are given.
    fn arguments(
        &mut self,
        directive: Directive,
        fault: &mut Option<Diagnostic>,
    ) -> Parsed<DeclarationKind> {
        Ok(match directive {
            Directive::Code => DeclarationKind::Code(self.identifier(), self.code()?),
            Directive::Union => DeclarationKind::Union(self.identifier(), self.code()?),
            Directive::InitialAction => DeclarationKind::InitialAction(self.code()?),
            Directive::Define => {
                let variable = self.identifier().ok_or_else(|| self.unexpected("a variable"))?;
                DeclarationKind::Define(variable, self.value()?)
            }
            Directive::Expect => DeclarationKind::Expect(self.integer()?.0 as usize),
            Directive::ExpectReduceReduce => {
                DeclarationKind::ExpectReduceReduce(self.integer()?.0 as usize)
            }
            Directive::Handler(handler) => {
                let code = self.code()?;
                let handled =
                    self.one_or_more("a symbol or a <type>", |parser| match parser.tag() {
                        Some(tag) => Ok(Some(Handled::Type(tag))),
                        None => Ok(parser.symbol()?.map(Handled::Symbol)),
                    })?;
                DeclarationKind::Handler(handler, code, handled)
            }
            Directive::Parameters(receiver) => DeclarationKind::Parameters(
                receiver,
                self.one_or_more("a parameter in braces", |parser| Ok(parser.accept(Kind::Code)))?,
            ),
            Directive::Start => DeclarationKind::Start(self.one_or_more("a symbol", Self::symbol)?),
            Directive::Captions => {
                DeclarationKind::Captions(self.one_or_more("a symbol", |parser| {
                    parser.symbol()?.map(|name| Ok((name, parser.string()?))).transpose()
                })?)
            }
            Directive::Trivia => {
                DeclarationKind::Trivia(self.one_or_more("a token", Self::symbol)?)
            }
            Directive::Switch(switch) => DeclarationKind::Switch(switch),
            Directive::Symbols(directive) => {
                let mut symbols = Vec::new();
                *fault = self.declared_symbols(directive, &mut symbols).err();
                DeclarationKind::Symbols(directive, symbols)
            }
            Directive::Text(TextDirective::Header) if self.peek().kind != Kind::String => {
                DeclarationKind::Switch(Switch::Header)
            }
            Directive::Text(directive) => {
                self.accept(Kind::Equals);
                DeclarationKind::Text(directive, self.string()?)
            }
        })
    }

    fn code(&mut self) -> Parsed<Span> {
        self.expect(Kind::Code, "code in braces")
    }

    /// `= {pattern}`
    fn pattern(&mut self) -> Parsed<Word> {
        self.advance();
        self.expect(Kind::Code, "a pattern in braces").map(|span| self.inside(span))
    }

    fn one_or_more<T>(
        &mut self,
        what: &str,
        mut one: impl FnMut(&mut Self) -> Parsed<Option<T>>,
    ) -> Parsed<Vec<T>> {
        let mut all = Vec::new();
        while let Some(next) = one(self)? {
            all.push(next);
        }
        if all.is_empty() { Err(self.unexpected(what)) } else { Ok(all) }
    }

    fn value(&mut self) -> Parsed<Value> {
        let (notation, Word { text, span }) = if self.peek().kind == Kind::String {
            (Notation::String, self.string()?)
        } else if let Some(span) = self.accept(Kind::Code) {
            (Notation::Braces, self.inside(span))
        } else if let Some(span) =
            self.accept(Kind::Identifier).or_else(|| self.accept(Kind::Integer))
        {
            (Notation::Keyword, Word { text: self.slice(span).to_owned(), span })
        } else {
            (Notation::Keyword, Word { text: String::new(), span: self.previous() })
        };
        Ok(Value { notation, text, span })
    }

    /// Adds to `symbols` up to the end of the list, or a fault. A tag holds for the symbols up to
    /// the next one.
    fn declared_symbols(
        &mut self,
        directive: SymbolDirective,
        symbols: &mut Vec<DeclaredSymbol>,
    ) -> Parsed<()> {
        loop {
            let new_tag = self.type_tag()?;
            let Some(name) = self.symbol()? else {
                let is_whole = new_tag.is_none() && !symbols.is_empty();
                return if is_whole { Ok(()) } else { Err(self.unexpected("a symbol")) };
            };
            let tag = new_tag.or_else(|| symbols.last()?.tag.clone());
            let numbered = directive != SymbolDirective::Type && name.kind != NameKind::String;
            let has_code = numbered && self.peek().kind == Kind::Integer;
            let code = has_code.then(|| self.integer()).transpose()?;
            let has_alias = numbered && !matches!(directive, SymbolDirective::Precedence(_));
            let alias = if has_alias { self.alias()? } else { None };
            let has_pattern =
                directive == SymbolDirective::Token && self.peek().kind == Kind::Equals;
            let pattern = has_pattern.then(|| self.pattern()).transpose()?;
            symbols.push(DeclaredSymbol { tag, name, code, alias, pattern });
        }
    }
}

pub(super) fn unknown_directive(written: &str, span: Span) -> Diagnostic {
    let known = DIRECTIVES.iter().map(|known| known.0).chain(RULE_DIRECTIVES);
    let fault = Diagnostic::error(format!("unknown directive {written}")).at(span);
    fault.suggest_at(span, written, known.chain(TEMPLATE_DIRECTIVES))
}
