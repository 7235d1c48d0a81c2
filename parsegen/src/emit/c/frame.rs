//! The file around a parsing engine: the drivers in their order.

use common::code::{Code, LineDirectives};
use common::driver::sample_if;
use common::escape;
use common::source::Source;

use crate::grammar::{Grammar, RuleId};
use crate::settings::{CodeBlock, ErrorMessages, OutputNames, Purity, PushPull, Settings};

common::driver! {
    struct Prologue = "drivers/prologue.c" {
        skeleton, purity, pushes, pulls, code_top, renames, early_prologue, header, type_renames, symbol_kinds,
        late_prologue, code,
    }
    struct Locations = "drivers/locations.c" {}
    struct Storage = "drivers/storage.c" { goal, first_selector }
    struct Expected = "drivers/expected.c" {}
    struct Context = "drivers/context.c" { custom_report, simple_report }
    struct Messages = "drivers/messages.c" { unquotes, spell }
}

/// The text of a generated parser.
#[derive(Clone, Debug, Default)]
pub(crate) struct Files {
    pub(crate) parser: String,
    /// Present if [`OutputNames::header`] is.
    pub(crate) header: Option<String>,
    /// The name, from the parser's folder, and the text of each other header.
    pub(crate) beside: Vec<(String, String)>,
}

#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    pub(super) source: &'a Source,
    pub(super) grammar: &'a Grammar,
    pub(super) settings: &'a Settings,
    pub(super) names: &'a OutputNames,
}

impl<'a> Frame<'a> {
    pub(super) fn new(
        source: &'a Source,
        grammar: &'a Grammar,
        settings: &'a Settings,
        names: &'a OutputNames,
    ) -> Self {
        Self { source, grammar, settings, names }
    }

    /// Puts an engine's two pieces in their places. `drivers/context.c` tells what its `tables` must
    /// define, and `drivers/push.c` what its parsing function must if it is pushed.
    pub(super) fn finish(&self, tables: Code, parsing_function: Code) -> Files {
        let Self { settings, names, .. } = self;
        let header = self.header();
        let prefixes = |driver: &str| self.with_prefixes(driver);
        let locations = Locations {}.fill_edited(prefixes);
        let storage = Storage {
            goal: sample_if(self.has_several_starts()),
            first_selector: self.selector(self.grammar.start_of(RuleId::ACCEPT)).into(),
        };
        let parts = [
            self.prologue(&header).fill(),
            self.macros().fill(),
            if settings.locations { locations } else { Code::new() },
            common::paste!("drivers/spare_names.c"),
            self.symbols(),
            self.values(),
            storage.fill_edited(prefixes),
            tables,
            self.error_reports(),
            parsing_function,
            if self.is_pushed() { self.push_interface().fill() } else { Code::new() },
            self.start_functions(),
            self.blocks(settings.code.epilogue.as_slice()),
        ];
        Files {
            parser: self.file("A parser", &parts, &names.parser),
            header: names.header.as_ref().map(|name| self.file("A header", &[header], name)),
            beside: Vec::new(),
        }
    }

    /// The text of the file `name`, which says `what` it is.
    pub(super) fn file(&self, what: &str, parts: &[Code], name: &str) -> String {
        let source = escape::comment(self.source.short_name());
        let mut code =
            Code::from(format!("/* {what} made by parsegen from {source}. Edit that file. */"));
        for part in parts.iter().filter(|part| !part.is_empty()) {
            code.line("").append(part);
        }
        code.finish(name)
    }

    fn prologue(&self, header: &Code) -> Prologue {
        let Settings { code, purity, push_pull, .. } = self.settings;
        let purity = match purity {
            Purity::Impure => "0",
            Purity::Pure => "1",
            Purity::Full => "2",
        };
        Prologue {
            skeleton: if self.settings.glr { "\"glr.c\"" } else { "\"yacc.c\"" }.into(),
            purity: purity.into(),
            pushes: digit(self.is_pushed()),
            pulls: digit(*push_pull != PushPull::Push),
            code_top: self.blocks(&code.top),
            renames: self.renames(),
            early_prologue: self.blocks(&code.prologue),
            header: self.header_inclusion().unwrap_or_else(|| header.clone()),
            type_renames: self.type_renames(),
            symbol_kinds: self.symbol_kinds(),
            late_prologue: self.blocks(&code.post_prologue),
            code: self.blocks(&code.unqualified),
        }
    }

    /// The function that lists the expected tokens, once `edit` has changed its text.
    pub(super) fn expected_tokens(&self, edit: impl Fn(&str) -> String) -> Code {
        Expected {}.fill_edited(edit)
    }

    /// The code that finds the expected tokens, and words the message.
    fn error_reports(&self) -> Code {
        let mode = self.settings.error_messages;
        let context = Context {
            custom_report: sample_if(mode == ErrorMessages::Custom),
            simple_report: sample_if(mode == ErrorMessages::Simple),
        };
        let mut code = self.expected_tokens(str::to_owned);
        code.line("").append(&context.fill());
        if let ErrorMessages::Verbose | ErrorMessages::Detailed = mode {
            let unquotes = mode == ErrorMessages::Verbose;
            let spell = if unquotes { "yytnamerr" } else { "yymx_copy_name" };
            code.append(&Messages { unquotes: sample_if(unquotes), spell: spell.into() }.fill());
        }
        code
    }

    /// The user's code outside rules.
    pub(super) fn blocks(&self, blocks: &[CodeBlock]) -> Code {
        let mut code = Code::new();
        for CodeBlock { text, span } in blocks {
            code.user_c(text, self.source, span.start, self.line_directives());
        }
        code
    }

    pub(super) fn line_directives(&self) -> LineDirectives {
        if self.settings.no_lines { LineDirectives::Omit } else { LineDirectives::Write }
    }

    /// `text`, if the parser keeps locations.
    pub(super) fn if_located(&self, text: &str) -> Code {
        if self.settings.locations { text.into() } else { Code::new() }
    }
}

/// A truth value for the preprocessor.
pub(super) fn digit(truth: bool) -> Code {
    if truth { "1" } else { "0" }.into()
}

/// Constant arrays, each with its name.
pub(super) fn arrays<const N: usize>(arrays: [(&str, &[i64]); N]) -> Code {
    let mut code = Code::new();
    for (name, values) in arrays {
        code.c_array(name, values);
    }
    code
}
