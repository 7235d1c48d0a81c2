//! The functions of a grammar with several start symbols: `yyparse_expr` for `expr`, as in Bison,
//! and `yypstate_new_expr` for a push parser.

use common::code::Code;
use common::driver::sample_if;

use super::Frame;
use crate::grammar::Start;
use crate::settings::{PushPull, ValueType};

common::driver! {
    struct Starts = "drivers/starts.c" { pulls, functions }
    struct Functions = "drivers/start.c" {
        pulls, pushes, result_type, parse, new_state, selector, takes_value, returns_value, member,
    }
}

impl Frame<'_> {
    pub(super) fn has_several_starts(&self) -> bool {
        self.grammar.starts().len() > 1
    }

    /// The name of the code of the token that chooses `start`; empty if there is no choice.
    pub(super) fn selector(&self, start: Start) -> String {
        start.selector.and_then(|token| self.identifier(token)).unwrap_or_default()
    }

    /// What the header declares, where `parameters` are those of `yyparse`.
    pub(super) fn start_declarations(&self, parameters: &str) -> Code {
        let (yy, mut code) = (self.name_prefix(), Code::new());
        for start in self.grammar.starts().filter(|start| start.selector.is_some()) {
            let parse = self.function_name("parse", start);
            code.line("");
            if self.settings.push_pull != PushPull::Push {
                code.open("typedef struct {");
                if let Some((c_type, _)) = self.start_value(start) {
                    code.line(format!("{c_type} yyvalue;"));
                }
                code.line("int yystatus;").line("int yynerrs;").close(format!("}} {parse}_t;"));
                code.line(format!("{parse}_t {parse}({parameters});"));
            }
            if self.is_pushed() {
                code.line(format!(
                    "{yy}pstate *{}(void);",
                    self.function_name("pstate_new", start)
                ));
            }
        }
        code
    }

    pub(super) fn start_functions(&self) -> Code {
        if !self.has_several_starts() {
            return Code::new();
        }
        let pulls = sample_if(self.settings.push_pull != PushPull::Push);
        let mut functions = Code::new();
        for start in self.grammar.starts() {
            let (parse, value) = (self.function_name("parse", start), self.start_value(start));
            let own = Functions {
                pulls: pulls.clone(),
                pushes: sample_if(self.is_pushed()),
                result_type: format!("{parse}_t").into(),
                parse: parse.into(),
                new_state: self.function_name("pstate_new", start).into(),
                selector: self.selector(start).into(),
                takes_value: sample_if(value.is_some()),
                returns_value: sample_if(value.is_some()),
                member: value
                    .map(|(_, member)| format!("yyvalue.{member}"))
                    .unwrap_or_default()
                    .into(),
            };
            functions.append(&own.fill());
        }
        Starts { pulls, functions }.fill()
    }

    fn function_name(&self, verb: &str, start: Start) -> String {
        let name = self.grammar.start_identifier(start).unwrap_or_default();
        format!("{}{verb}_{name}", self.name_prefix())
    }

    /// The type of the value of `start`, and the member of `YYSTYPE` that holds it.
    fn start_value(&self, start: Start) -> Option<(String, String)> {
        let tag = self.grammar.tag(start.symbol)?;
        Some(match self.settings.value_type {
            ValueType::Union => (tag.to_owned(), self.union_member(start.symbol.into())),
            _ => {
                (format!("__typeof__((({}STYPE *) 0)->{tag})", self.macro_prefix()), tag.to_owned())
            }
        })
    }
}
