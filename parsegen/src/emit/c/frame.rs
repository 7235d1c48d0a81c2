//! The file around a parsing engine. `drivers/parser.c` says what an engine must supply.

use common::code::{Code, LineDirectives};
use common::driver::Holes;
use common::escape;
use common::source::Source;

use crate::grammar::Grammar;
use crate::settings::{CodeBlock, ErrorMessages, OutputNames, Purity, PushPull, Settings};

/// The text of a generated parser.
#[derive(Clone, Debug)]
pub(crate) struct Files {
    pub(crate) parser: String,
    /// Present if [`OutputNames::header`] is.
    pub(crate) header: Option<String>,
}

#[derive(Clone, Copy)]
pub(crate) struct Frame<'a> {
    pub(crate) source: &'a Source,
    pub(crate) grammar: &'a Grammar,
    pub(crate) settings: &'a Settings,
    pub(super) names: &'a OutputNames,
}

impl<'a> Frame<'a> {
    pub(crate) fn new(
        source: &'a Source,
        grammar: &'a Grammar,
        settings: &'a Settings,
        names: &'a OutputNames,
    ) -> Self {
        Self { source, grammar, settings, names }
    }

    /// The fillings that an engine's drivers may use:
    ///
    /// - `PREFIX`, as in `HOLE(PREFIX)DEBUG`, and `empty_kind`, `error_kind`, `undefined_kind`;
    /// - `parameters` of `yyparse`; `more_parameters` and `more_arguments`, the same after a comma;
    /// - `lookahead_variables`, which declares `yychar`, `yylval` and `yylloc` if they are local,
    ///   and `error_count`, which does so for `yynerrs`;
    /// - `initial_action`;
    /// - `report`, the statement that tells the user of a syntax error.
    pub(crate) fn holes(&self) -> Holes {
        let mut holes = Holes::new();
        self.fill_names(&mut holes);
        self.fill_interface(&mut holes);
        holes.set("initial_action", self.initial_action("yylloc"));
        holes.set(
            "report",
            holes.fill(match self.settings.error_messages {
                ErrorMessages::Simple => "YYP_COMPLAIN(YY_(\"syntax error\"));",
                ErrorMessages::Custom => include_str!("drivers/report_custom.c"),
                ErrorMessages::Verbose | ErrorMessages::Detailed => {
                    include_str!("drivers/report_message.c")
                }
            }),
        );
        holes
    }

    /// Puts an engine's two pieces in their places.
    pub(crate) fn finish(&self, tables: Code, engine: Code) -> Files {
        let Self { settings, names, .. } = self;
        let mut holes = self.holes();
        let header = self.header(&holes);
        let purity = match settings.purity {
            Purity::Impure => "0",
            Purity::Pure => "1",
            Purity::Full => "2",
        };
        let locations = holes.fill(self.if_located(include_str!("drivers/locations.c")));
        holes
            .set("purity", purity)
            .set("pushes", digit(settings.push_pull != PushPull::Pull))
            .set("pulls", digit(settings.push_pull != PushPull::Push))
            .set("code_top", self.blocks(&settings.code.top))
            .set("renames", self.renames())
            .set("early_prologue", self.blocks(&settings.code.prologue))
            .set("header", self.header_inclusion().unwrap_or_else(|| header.clone()))
            .set("symbol_kinds", self.symbol_kinds())
            .set("late_prologue", self.blocks(&settings.code.post_prologue))
            .set("code", self.blocks(&settings.code.unqualified))
            .set("locations", locations)
            .set("tables", tables)
            .set("globals", self.globals())
            .set("engine", engine)
            .set("epilogue", self.blocks(settings.code.epilogue.as_slice()));
        holes.set("settings", holes.fill(include_str!("drivers/settings.c")));
        self.fill_symbols(&mut holes);
        self.fill_reporter(&mut holes);

        let with_title = |what: &str, body: &Code| {
            let file = escape::comment(self.source.name());
            let title = format!("/* {what} made by parsegen from {file}. Edit that file. */\n\n");
            Code::from(title).append(body).clone()
        };
        let parser = holes.fill(include_str!("drivers/parser.c"));
        Files {
            parser: with_title("A parser", &parser).finish(&names.parser),
            header: names.header.as_ref().map(|name| with_title("A header", &header).finish(name)),
        }
    }

    /// The code that finds the expected tokens, and words the message.
    fn fill_reporter(&self, holes: &mut Holes) {
        let message = include_str!("drivers/message.c");
        let reporter = match self.settings.error_messages {
            ErrorMessages::Simple => "",
            ErrorMessages::Verbose => {
                holes.set("unquote", include_str!("drivers/unquote.c")).set("spell", "yytnamerr");
                message
            }
            ErrorMessages::Detailed => {
                holes.set("unquote", "").set("spell", "yyp_copy");
                message
            }
            ErrorMessages::Custom => {
                "static int yyreport_syntax_error(const yypcontext_t *yyctx HOLE(more_parameters));"
            }
        };
        holes.set("context", holes.fill(include_str!("drivers/context.c")));
        holes.set("reporter", holes.fill(reporter));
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
    pub(crate) fn if_located<'t>(&self, text: &'t str) -> &'t str {
        if self.settings.locations { text } else { "" }
    }
}

/// A truth value for the preprocessor.
pub(super) fn digit(truth: bool) -> &'static str {
    if truth { "1" } else { "0" }
}
