//! Everything that a specification and the command line say beside the grammar, settled once.
//!
//! No later stage asks how a setting was spelled: `%pure-parser`, `%define api.pure` and
//! `-Dapi.pure` all end up in [`Settings::purity`].

mod class;
mod combine;
mod variables;
mod warnings;

use std::path::PathBuf;

use common::choice::{Language, Style};
use common::source::Span;

use crate::grammar::SemanticAction;
use crate::lr::{Algorithm, TableOptions};
pub(crate) use class::{ClassSettings, LocationFile};
#[cfg(feature = "cli")]
pub(crate) use combine::requires_newer_version;
pub(crate) use combine::{Overrides, combine};
pub(crate) use variables::{Definition, variables};
pub(crate) use warnings::Warnings;

/// The release of Bison that parsegen stands in for.
pub(crate) const BISON_VERSION: &str = "3.8.2";

#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    /// That of the actions, where C stands for C++ too.
    pub(crate) language: Language,
    /// Present if the parser is a C++ class.
    pub(crate) class: Option<ClassSettings>,
    /// `parse.style`, `--style`.
    pub(crate) style: Style,
    /// `lr.type ll1`. Views that need LR tables then follow `tables` all the same.
    pub(crate) top_down: bool,
    /// `lr.type`, `lr.default-reduction`, `lr.keep-unreachable-state`, `--max-states`.
    pub(crate) tables: TableOptions,
    /// `%expect`, with the place of the directive.
    pub(crate) expected_shift_reduce: Option<(usize, Span)>,
    /// `%expect-rr`. Bison heeds it only in a GLR parser.
    pub(crate) expected_reduce_reduce: Option<(usize, Span)>,
    /// `%glr-parser`, or a GLR skeleton.
    pub(crate) glr: bool,
    /// Whether the parser follows every action of a conflict. As in Bison, a skeleton alone does not say so.
    pub(crate) splits: bool,
    /// What the file asks for and no emitter offers. It stops generation, and nothing else.
    pub(crate) unsupported: Vec<Unsupported>,

    /// `-y`, `%yacc`: token `#define`s, and POSIX's file names.
    pub(crate) yacc: bool,
    /// `-y` with `POSIXLY_CORRECT` in the environment: the header declares `yylex` and `yyerror`.
    pub(crate) posix: bool,
    pub(crate) purity: Purity,
    pub(crate) push_pull: PushPull,
    /// `%locations`, or an `@` reference in any action.
    pub(crate) locations: bool,
    pub(crate) error_messages: ErrorMessages,
    /// `parse.lac full`.
    pub(crate) lookahead_correction: bool,
    /// `parse.lac.es-capacity-initial`.
    pub(crate) lac_initial_capacity: Option<usize>,
    /// `parse.lac.memory-trace full`.
    pub(crate) lac_full_memory_trace: bool,
    /// `parse.trace`, `%debug`, `-t`.
    pub(crate) trace: bool,
    /// `%token-table`, `-k`.
    pub(crate) token_table: bool,
    /// `%no-lines`, `-l`.
    pub(crate) no_lines: bool,

    /// `api.prefix`: replaces `yy`, and in upper case `YY`.
    pub(crate) api_prefix: Option<String>,
    /// `%name-prefix`, `-p`: replaces `yy` in the names of functions and variables only.
    pub(crate) name_prefix: Option<String>,
    /// `api.token.prefix`; empty by default.
    pub(crate) token_prefix: String,
    /// `api.symbol.prefix`; `YYSYMBOL_` by default, and `S_` in a class.
    pub(crate) symbol_prefix: Option<String>,
    /// `api.token.raw`. Each token's code in the grammar is then its number.
    pub(crate) raw_tokens: bool,
    /// `api.header.include`, with its quotes or angle brackets. Empty means "do not include".
    pub(crate) header_include: Option<String>,
    pub(crate) value_type: ValueType,
    /// `api.value.union.name`, or the name after `%union`.
    pub(crate) union_name: Option<CodeBlock>,
    /// `api.location.type`.
    pub(crate) location_type: Option<CodeBlock>,
    /// `%parse-param` and `%param`, in order.
    pub(crate) parse_parameters: Vec<Parameter>,
    /// `%lex-param` and `%param`, in order.
    pub(crate) lex_parameters: Vec<Parameter>,
    /// Rust's `api.generics`.
    pub(crate) generics: Option<CodeBlock>,
    /// Rust's `api.error.type`.
    pub(crate) error_type: Option<CodeBlock>,
    /// Rust's `api.error.token`: what a `SyntaxError` keeps of its token.
    pub(crate) error_token: Option<CodeBlock>,
    /// Rust's `api.token.type`: the user's own tokens, in the place of `Token`.
    pub(crate) token_type: Option<CodeBlock>,
    /// Rust's `api.token.derive`: the text for `#[derive(...)]`.
    pub(crate) token_derive: Option<CodeBlock>,
    /// Rust's `parse.max-depth`: the limit of the stack.
    pub(crate) max_depth: Option<usize>,
    /// Rust's `parse.recovery repair`.
    pub(crate) repairs: bool,
    /// Rust's `api.tree lossless`.
    pub(crate) lossless_tree: bool,

    pub(crate) warnings: Warnings,
    pub(crate) code: UserCode,
    pub(crate) files: FileSettings,
}

impl Settings {
    /// The method that `lr.type` or `--algorithm` names.
    pub(crate) fn set_method(&mut self, method: Method) {
        self.top_down = method == Method::Ll1;
        self.tables.algorithm = match method {
            Method::Lr0 => Algorithm::Lr0,
            Method::Slr => Algorithm::Slr,
            Method::Ll1 | Method::Lalr => Algorithm::Lalr,
            Method::Ielr => Algorithm::Ielr,
            Method::Lr1 => Algorithm::Canonical,
        };
    }
}

/// A parsing method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Method {
    /// LL(1): top-down, with one token of lookahead
    Ll1,
    /// LR(0): reduces on every token
    Lr0,
    /// SLR(1): reduces on FOLLOW of the left side
    Slr,
    /// LALR(1), as in yacc
    Lalr,
    /// IELR(1): the sentences of canonical LR(1), with about the states of LALR(1)
    Ielr,
    /// Canonical LR(1)
    #[cfg_attr(feature = "cli", value(alias = "canonical-lr"))]
    Lr1,
}

/// A feature that is refused by name.
#[derive(Clone, Debug)]
pub(crate) struct Unsupported {
    /// Such as "GLR parsers".
    pub(crate) what: String,
    /// `None` if the command line asked for it.
    pub(crate) span: Option<Span>,
}

/// `api.pure`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Purity {
    #[default]
    Impure,
    /// `true`: `yyerror` gets the location only if there is a `%parse-param`.
    Pure,
    /// `full`: `yyerror` always gets it.
    Full,
}

/// `api.push-pull`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum PushPull {
    #[default]
    Pull,
    Push,
    Both,
}

/// `parse.error`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ErrorMessages {
    #[default]
    Simple,
    Verbose,
    Detailed,
    Custom,
}

/// What `YYSTYPE` is.
#[derive(Clone, Debug, Default)]
pub(crate) enum ValueType {
    /// `int`, unless the user's code defines `YYSTYPE`. Tags, if any, are its members.
    #[default]
    Default,
    /// The members of each `%union`, without the braces.
    UnionDirective(Vec<CodeBlock>),
    /// `api.value.type union`: tags are C types.
    Union,
    /// `api.value.type variant`, in a class: tags are C++ types, whose values may be objects.
    Variant,
    /// `api.value.type {type}`. Tags, if any, are its members.
    Custom(CodeBlock),
}

/// A piece of the user's code, without its delimiters.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct CodeBlock {
    pub(crate) text: String,
    /// Where `text` is. Empty if it came from the command line.
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) struct Parameter {
    /// `int *count`, or `count: &mut usize`.
    pub(crate) declaration: CodeBlock,
    /// `count`.
    pub(crate) name: String,
}

/// The user's code outside rules, each list in the order of the file.
#[derive(Clone, Debug, Default)]
pub(crate) struct UserCode {
    /// `%code top`.
    pub(crate) top: Vec<CodeBlock>,
    /// `%{ %}` before any `%union`.
    pub(crate) prologue: Vec<CodeBlock>,
    /// `%code requires`.
    pub(crate) requires: Vec<CodeBlock>,
    /// `%code provides`.
    pub(crate) provides: Vec<CodeBlock>,
    /// `%{ %}` after a `%union`.
    pub(crate) post_prologue: Vec<CodeBlock>,
    /// `%code` alone.
    pub(crate) unqualified: Vec<CodeBlock>,
    /// `%code pre-printer`: runs before a trace prints a value.
    pub(crate) pre_printer: Vec<CodeBlock>,
    /// `%code post-printer`: runs after that.
    pub(crate) post_printer: Vec<CodeBlock>,
    /// Each `%initial-action`. `$$` and `@$` are those of the lookahead.
    pub(crate) initial_actions: Vec<SemanticAction>,
    /// What follows the second `%%`.
    pub(crate) epilogue: Option<CodeBlock>,
}

/// What directives and flags say about outputs. [`OutputNames`] is what comes of it.
#[derive(Clone, Debug, Default)]
pub(crate) struct FileSettings {
    /// `%output`, `-o`.
    pub(crate) output: Option<PathBuf>,
    /// `%file-prefix`, `-b`.
    pub(crate) prefix: Option<PathBuf>,
    /// `%language "c++"`: the parser of `calc.y` is `calc.tab.cc`.
    pub(crate) is_cxx: bool,
    /// `%header`, `%defines`, `-d`.
    pub(crate) header: bool,
    pub(crate) header_name: Option<PathBuf>,
    /// `%verbose`.
    pub(crate) report: bool,
}

/// The names that generated code mentions, after `--file-prefix-map`.
#[derive(Clone, Debug, Default)]
pub(crate) struct OutputNames {
    /// For `#line`.
    pub(crate) parser: String,
    /// For `#line` and the include guard. `None` if no header is written.
    pub(crate) header: Option<String>,
}
