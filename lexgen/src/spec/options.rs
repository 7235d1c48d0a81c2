//! Every `%option` and every flag that shapes the scanner, resolved into one value.

use std::collections::BTreeSet;

use common::choice::{Language, Style};
use common::code::LineDirectives;

use crate::regex::{Alphabet, Dialect};

/// Implications are applied already: `bison-locations` has set `bison_bridge`, `main` has cleared
/// `yywrap`, `lex-compat` has set `array` and `yylineno`, and so on. Options that contradict each
/// other have been refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ScannerOptions {
    pub language: Language,
    pub style: Style,

    // What patterns mean. The reader has dealt with these.
    pub case_insensitive: bool,
    /// Patterns are over characters, and the input is UTF-8.
    pub unicode: bool,
    /// `!r`, `~r`, `r&s`, `(?shortest:r)` and `(?<name>r)` are operators.
    pub extended: bool,
    pub seven_bit: bool,
    /// `-l`. C defines `YY_FLEX_LEX_COMPAT`.
    pub lex_compat: bool,
    pub posix_compat: bool,

    // What the scanner does, in both languages.
    /// False under `nodefault`.
    pub default_rule: bool,
    pub yylineno: bool,
    /// `%option locations`: track the line and the column of each token; C fills `yylloc`.
    /// Implies `yylineno`.
    pub locations: bool,
    /// `-d`: trace each match at run time.
    pub debug: bool,
    /// The type of `yyextra`, or of `yy.extra`.
    pub extra_type: Option<String>,

    // The interface of a C scanner.
    /// What replaces `yy` in external names; `yy` itself by default.
    pub prefix: String,
    pub reentrant: bool,
    pub bison_bridge: bool,
    pub bison_locations: bool,
    /// `%option c++`: a `yyFlexLexer` class.
    pub cplusplus: bool,
    pub yyclass: Option<String>,
    /// `%array`: `yytext` is an array of `YYLMAX` bytes.
    pub array: bool,
    /// `%option yylmax=N`.
    pub yylmax: Option<u32>,
    /// `%option bufsize=N`: the default of `YY_BUF_SIZE`.
    pub buffer_size: Option<u32>,
    /// The start-condition stack.
    pub stack: bool,
    pub yywrap: bool,
    /// Supply a `main` that calls `yylex`.
    pub main: bool,
    /// `yyin` and `yyout` start as `stdin` and `stdout`, not as null.
    pub stdinit: bool,
    /// False under `nounistd`.
    pub unistd: bool,
    /// `-Cr`: read with `read(2)`, not with stdio.
    pub read: bool,
    pub interactive: Interactive,
    /// The functions that `no...` options leave out, by the option's name without `no`: `input`,
    /// `unput`, `yyalloc`, `yy_scan_string`, `yyget_text`, `yy_top_state` and so on.
    pub omitted: BTreeSet<&'static str>,
    /// `-DNAME=VALUE`: macros to define first of all.
    pub defines: Vec<(String, String)>,
    pub line_directives: LineDirectives,

    // The interface of a Rust scanner.
    pub token_type: String,
    /// `None` stands for a boxed error.
    pub error_type: Option<String>,
    pub input: Input,

    // What the command writes.
    /// The scanner's file, which the reader names if the user does not. It is `<stdout>` under
    /// `stdout`, where it serves `#line` only.
    pub outfile: Option<String>,
    pub stdout: bool,
    pub header_file: Option<String>,
    /// `-b`: where the report on backing up goes.
    pub backup_file: Option<String>,
    pub performance_report: bool,
    pub verbose: bool,
    pub warn: bool,
}

/// When a C scanner reads line by line, and stops at a token's end without looking further.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Interactive {
    /// If the input is a terminal.
    #[default]
    Detect,
    /// `always-interactive`.
    Always,
    /// `never-interactive`: `isatty` is not called.
    Never,
}

/// What a Rust scanner reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Input {
    /// Implies `unicode`.
    #[default]
    Str,
    Bytes,
    Reader,
}

impl ScannerOptions {
    /// `Tok`, of the token type `lexer::Tok<'input>`.
    pub fn token_type_name(&self) -> &str {
        let path = self.token_type.split('<').next().unwrap_or_default();
        path.rsplit("::").next().unwrap_or_default()
    }

    pub fn alphabet(&self) -> Alphabet {
        if self.unicode { Alphabet::Unicode } else { Alphabet::Bytes }
    }

    pub fn dialect(&self) -> Dialect {
        Dialect {
            alphabet: self.alphabet(),
            fold_case: self.case_insensitive,
            extended: self.extended,
            seven_bit: self.seven_bit,
            textbook: false,
            splices_definitions: self.lex_compat,
            counts_bind_loosely: self.lex_compat || self.posix_compat,
        }
    }
}

impl Default for ScannerOptions {
    fn default() -> Self {
        Self {
            language: Language::C,
            style: Style::Auto,
            case_insensitive: false,
            unicode: false,
            extended: false,
            seven_bit: false,
            lex_compat: false,
            posix_compat: false,
            default_rule: true,
            yylineno: false,
            locations: false,
            debug: false,
            extra_type: None,
            prefix: "yy".to_owned(),
            reentrant: false,
            bison_bridge: false,
            bison_locations: false,
            cplusplus: false,
            yyclass: None,
            array: false,
            yylmax: None,
            buffer_size: None,
            stack: false,
            yywrap: true,
            main: false,
            stdinit: false,
            unistd: true,
            read: false,
            interactive: Interactive::Detect,
            omitted: BTreeSet::new(),
            defines: Vec::new(),
            line_directives: LineDirectives::Write,
            token_type: "Token".to_owned(),
            error_type: None,
            input: Input::Str,
            outfile: None,
            stdout: false,
            header_file: None,
            backup_file: None,
            performance_report: false,
            verbose: false,
            warn: true,
        }
    }
}
