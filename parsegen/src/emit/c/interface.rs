//! Who passes what to whom: the parameters of the parser's functions, the arguments of the user's,
//! and the variables that they share.

use common::code::Code;
use common::driver::Holes;

use super::Frame;
use super::names::present;
use crate::settings::{Parameter, Purity, PushPull};

impl Frame<'_> {
    pub(super) fn fill_interface(&self, holes: &mut Holes) {
        let located = self.settings.locations;
        let user_parameters = declarations(&self.settings.parse_parameters);
        let more_parameters = after_commas(user_parameters.clone());
        let user_arguments = names(&self.settings.parse_parameters);
        let more_arguments = after_commas(user_arguments.clone());
        let lookahead = [("&yylval", self.is_pure()), ("&yylloc", self.is_pure() && located)];
        let lex_arguments: Vec<_> =
            present(lookahead).chain(names(&self.settings.lex_parameters)).collect();
        let error_arguments = present([("&yylloc", self.errors_have_location())]);
        let error_arguments: String =
            error_arguments.chain(user_arguments.clone()).map(|name| format!("{name}, ")).collect();
        let uses: Vec<_> = present([("yylocationp", located)])
            .chain(user_arguments)
            .map(|name| format!("YY_USE({name});"))
            .collect();
        let symbol_parameters =
            |location| format!("{}{more_parameters}", self.if_located(location));
        let if_pure = |text| if self.is_pure() { text } else { "" };
        holes
            .set("located_code", self.if_located("Code"))
            .set("parameters", parameter_list(user_parameters))
            .set("more_parameters", more_parameters.as_str())
            .set("more_arguments", more_arguments.as_str())
            .set("lex_arguments", lex_arguments.join(", "))
            .set("error_arguments", error_arguments)
            .set("symbol_parameters", symbol_parameters(", YYLTYPE *yylocationp"))
            .set("constant_symbol_parameters", symbol_parameters(", YYLTYPE const *yylocationp"))
            .set("symbol_arguments", format!("{}{more_arguments}", self.if_located(", YYPlace")))
            .set("use_symbol_parameters", uses.join("\n"))
            .set("lookahead_variables", if_pure(include_str!("drivers/local_lookahead.c")))
            .set("error_count", if_pure("int yynerrs = 0;"));
    }

    pub(crate) fn is_pure(&self) -> bool {
        self.settings.purity != Purity::Impure
    }

    fn errors_have_location(&self) -> bool {
        self.settings.locations
            && match self.settings.purity {
                Purity::Impure => false,
                Purity::Pure => !self.settings.parse_parameters.is_empty(),
                Purity::Full => true,
            }
    }

    /// The variables outside any function.
    pub(super) fn globals(&self) -> Code {
        let pure = include_str!("drivers/blank_lookahead.c");
        if self.is_pure() { pure } else { include_str!("drivers/global_lookahead.c") }.into()
    }

    /// The variables and functions that the header declares.
    pub(super) fn declarations(&self, holes: &Holes) -> Code {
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
        if settings.posix {
            code.append(&self.posix_declarations(holes));
        }
        if settings.push_pull != PushPull::Pull {
            code.append(&holes.fill(include_str!("drivers/push.h")));
            code.line(format!("{};", self.push_signature(yy, &upper)));
        }
        if settings.push_pull == PushPull::Both {
            let more = after_commas(parameters.clone());
            code.line(format!("int {yy}pull_parse({yy}pstate *yyps{more});"));
        }
        if settings.push_pull != PushPull::Push {
            code.line(format!("int {yy}parse({});", parameter_list(parameters)));
        }
        code
    }

    /// The head of `yypush_parse`, with these replacements for `yy` and `YY`.
    pub(super) fn push_signature(&self, yy: &str, upper: &str) -> String {
        let value = format!("{upper}STYPE const *yypushed_val");
        let location = format!("{upper}LTYPE *yypushed_loc");
        let pushed = present([
            ("int yypushed_char", self.is_pure()),
            (&value, self.is_pure()),
            (&location, self.is_pure() && self.settings.locations),
        ]);
        let more = after_commas(pushed.chain(declarations(&self.settings.parse_parameters)));
        format!("int {yy}push_parse({yy}pstate *yyps{more})")
    }

    /// The prototypes of `yyerror` and `yylex`.
    fn posix_declarations(&self, holes: &Holes) -> Code {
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
        let mut holes = holes.clone();
        holes.set("lex_parameters", parameter_list(lex));
        holes.set("error_parameters", parameter_list(error));
        holes.fill(include_str!("drivers/posix.h"))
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
