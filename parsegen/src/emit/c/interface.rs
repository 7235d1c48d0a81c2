//! Who passes what to whom: the parameters of the parser's functions, the arguments of the user's,
//! and the variables that they share.

use common::choice::Language;
use common::code::Code;
use common::driver::sample_if;
use common::embedded::{self, PieceKind};

use super::Frame;
use super::names::present;
use crate::settings::{Parameter, Purity, PushPull};

common::driver! {
    pub(super) struct Macros = "drivers/settings.c" {
        located_code, goal_code, parameters, more_parameters, more_arguments, use_parameters, lex_arguments,
        error_arguments,
    }
    pub(super) struct PushInterface = "drivers/push.c" { pulls, pushed_arguments, signature }
}

impl Frame<'_> {
    pub(super) fn macros(&self) -> Macros {
        let located = self.settings.locations;
        let parameters = declarations(&self.settings.parse_parameters);
        let arguments = names(&self.settings.parse_parameters);
        let lookahead = [("&yylval", self.is_pure()), ("&yylloc", self.is_pure() && located)];
        let lex_arguments = present(lookahead).chain(names(&self.settings.lex_parameters));
        let error_arguments =
            present([("&yylloc", self.errors_have_location())]).chain(arguments.clone());
        let uses: Vec<_> = arguments.clone().map(|name| format!("YY_USE({name});")).collect();
        Macros {
            located_code: self.if_located("Code"),
            goal_code: if self.has_several_starts() { "Code".into() } else { Code::new() },
            parameters: on_one_line(&parameter_list(parameters.clone())).into(),
            more_parameters: on_one_line(&after_commas(parameters)).into(),
            more_arguments: after_commas(arguments).into(),
            use_parameters: uses.join(" ").into(),
            lex_arguments: lex_arguments.collect::<Vec<_>>().join(", ").into(),
            error_arguments: error_arguments
                .map(|name| format!("{name}, "))
                .collect::<String>()
                .into(),
        }
    }

    pub(super) fn push_interface(&self) -> PushInterface {
        let is_pure = self.is_pure();
        let pushed =
            [("yychar, &yylval", is_pure), ("&yylloc", is_pure && self.settings.locations)];
        PushInterface {
            pulls: sample_if(self.settings.push_pull == PushPull::Both),
            signature: self.pull_signature(),
            pushed_arguments: after_commas(present(pushed)).into(),
        }
    }

    /// The head of the function that pulls tokens, which `drivers/starts.c` may have to wrap.
    pub(super) fn pull_signature(&self) -> Code {
        match self.has_several_starts() {
            true => "static int yymx_parse_goal(yymx_goal *yymx_aim YYMX_MORE_PARAMETERS)".into(),
            false => "int yyparse(YYMX_PARAMETERS)".into(),
        }
    }

    pub(super) fn is_pushed(&self) -> bool {
        self.settings.push_pull != PushPull::Pull
    }

    pub(super) fn is_pure(&self) -> bool {
        self.settings.purity != Purity::Impure
    }

    fn errors_have_location(&self) -> bool {
        self.settings.locations
            && match self.settings.purity {
                Purity::Impure => false,
                Purity::Pure => self.settings.glr || !self.settings.parse_parameters.is_empty(),
                Purity::Full => true,
            }
    }

    /// The variables and functions that the header declares.
    pub(super) fn declarations(&self) -> Code {
        let (yy, upper) = (self.name_prefix(), self.macro_prefix());
        let settings = self.settings;
        let parameters = declarations(&settings.parse_parameters);
        let mut code = Code::new();
        if !self.is_pure() {
            code.line(format!("extern {upper}STYPE {yy}lval;"));
            if settings.locations {
                code.line(format!("extern {upper}LTYPE {yy}lloc;"));
            }
        }
        if self.is_pushed() {
            // Under a prefix, a header has no name that opens with `yy`.
            code.line(format!("{};", self.push_head(yy, &upper, [""; 4])));
        }
        if settings.push_pull == PushPull::Both {
            let more = after_commas(parameters.clone());
            code.line(format!("int {yy}pull_parse({yy}pstate *{more});"));
        }
        if settings.push_pull != PushPull::Push {
            code.line(format!("int {yy}parse({});", parameter_list(parameters.clone())));
        }
        code.append(&self.start_declarations(&parameter_list(parameters)));
        code
    }

    /// The head of the definition of `yypush_parse`.
    pub(super) fn push_signature(&self) -> String {
        self.push_head("yy", "YY", ["yyps", " yypushed_char", "yypushed_val", "yypushed_loc"])
    }

    /// A head of `yypush_parse`, with these replacements for `yy` and `YY`, and these names of
    /// parameters.
    fn push_head(
        &self,
        yy: &str,
        upper: &str,
        [state, token, value, location]: [&str; 4],
    ) -> String {
        let token = format!("int{token}");
        let value = format!("{upper}STYPE const *{value}");
        let location = format!("{upper}LTYPE *{location}");
        let pushed = present([
            (token.as_str(), self.is_pure()),
            (&value, self.is_pure()),
            (&location, self.is_pure() && self.settings.locations),
        ]);
        let more = after_commas(pushed.chain(declarations(&self.settings.parse_parameters)));
        format!("int {yy}push_parse({yy}pstate *{state}{more})")
    }

    /// The parameters in the prototypes of `yylex` and `yyerror`.
    pub(super) fn posix_parameters(&self) -> (Code, Code) {
        let upper = self.macro_prefix();
        let (value, location) = (format!("{upper}STYPE *"), format!("{upper}LTYPE *"));
        let lookahead = present([
            (value.as_str(), self.is_pure()),
            (&location, self.is_pure() && self.settings.locations),
        ]);
        let lex = lookahead.chain(declarations(&self.settings.lex_parameters));
        let place = format!("const {location}");
        let error = present([(place.as_str(), self.errors_have_location())])
            .chain(declarations(&self.settings.parse_parameters))
            .chain(["const char *"]);
        (parameter_list(lex).into(), parameter_list(error).into())
    }
}

fn declarations(parameters: &[Parameter]) -> impl Iterator<Item = &str> + Clone {
    parameters.iter().map(|parameter| parameter.declaration.text.trim())
}

fn names(parameters: &[Parameter]) -> impl Iterator<Item = &str> + Clone {
    parameters.iter().map(|parameter| parameter.name.as_str())
}

fn after_commas<'a>(items: impl Iterator<Item = &'a str>) -> String {
    items.map(|item| format!(", {item}")).collect()
}

fn parameter_list<'a>(declarations: impl Iterator<Item = &'a str>) -> String {
    after_commas(declarations).strip_prefix(", ").unwrap_or("void").to_owned()
}

/// C code without its comments and line ends, for the body of a macro.
fn on_one_line(code: &str) -> String {
    let pieces = embedded::pieces(code, Language::C);
    let is_blank = |kind| matches!(kind, PieceKind::Space | PieceKind::Comment);
    pieces.map(|piece| if is_blank(piece.kind) { " " } else { piece.text }).collect()
}
