//! Prints the parts that labels and repair add to a parser: the drivers of [`crate::repair`], their
//! tables, and the values of inserted tokens.

use common::code::Code;
use common::{driver, escape, paste};

use super::types::field;
use super::{MadeFrom, Printer, layout};
use crate::grammar::Terminal;
use crate::lr;
use crate::repair::captions::CaptionTable;
use crate::repair::guide::guide;

driver! {
    struct Messages = "drivers/messages.rs" { captions }
    struct LrRepair = "drivers/lr_repair.rs" { guide }
}

impl Printer<'_> {
    /// What the module `yy_parser` has for labels, repair and the syntax tree.
    pub(super) fn repair_drivers(&self, made_from: MadeFrom) -> Code {
        let mut code = Code::new();
        if !self.has_captions {
            return code;
        }
        code.append(&paste!("../../repair/drivers/captions.rs"));
        code.append(&paste!("../../repair/drivers/wording.rs"));
        code.append(&Messages { captions: self.captions(made_from) }.fill());
        let MadeFrom::BottomUp(_, tables) = made_from else { return code };
        if self.settings.repairs || self.settings.lossless_tree {
            code.append(&paste!("../../repair/drivers/site.rs"));
            code.append(&paste!("../../repair/drivers/closing.rs"));
            code.append(&paste!("../../repair/drivers/search.rs"));
            code.append(&paste!("../../repair/drivers/mender.rs"));
            code.append(&paste!("drivers/repairer.rs"));
        }
        if self.settings.repairs {
            let guide = self.guide("GUIDE", tables, |terminal| self.can_insert(terminal));
            code.append(&LrRepair { guide }.fill());
        }
        if let Some(shape) = &self.shape {
            code.append(&self.tree_drivers(shape, tables));
        }
        code
    }

    /// Whether a parser with actions has all that it takes to insert `terminal`.
    fn can_insert(&self, terminal: Terminal) -> bool {
        self.typing.values.stack(terminal).is_none()
            || self.grammar.value(terminal).missing.is_some()
    }

    fn captions(&self, made_from: MadeFrom) -> Code {
        let CaptionTable { texts, places } = match made_from {
            MadeFrom::BottomUp(sets, tables) => {
                CaptionTable::bottom_up(self.grammar, sets, &tables.automaton)
            }
            MadeFrom::TopDown(sets, _) => CaptionTable::top_down(self.grammar, sets),
        };
        let mut code = Code::new();
        code.open("static CAPTION_TEXTS: &[&str] = &[");
        code.list(texts.iter().map(|text| escape::rust_string(text))).close("];");
        code.open("pub static CAPTIONS: Captions = Captions {");
        add_slice(&mut code, "rows", &places.rows);
        add_slice(&mut code, "cells", &places.cells);
        code.close("};");
        code
    }

    /// The static `name`, which is the guide of a parser that `can_insert` these tokens.
    pub(super) fn guide(
        &self,
        name: &str,
        tables: &lr::Tables,
        can_insert: impl Fn(Terminal) -> bool,
    ) -> Code {
        let guide = guide(self.grammar, &tables.automaton, self.settings, can_insert);
        let mut code = Code::new();
        code.open(format!("pub static {name}: Guide = Guide {{"));
        add_slice(&mut code, "insertable", &guide.insertable);
        add_slice(&mut code, "first_exits", &guide.first_exits);
        add_slice(&mut code, "exits", &guide.exits);
        add_slice(&mut code, "endings", &guide.endings);
        add_slice(&mut code, "openers", &guide.openers);
        code.line(format!("reach: {},", guide.reach)).close("};");
        code
    }

    /// Adds `push_missing`, of the trait `Grammar`.
    pub(super) fn add_push_missing(&self, code: &mut Code) {
        let (values, mut arms) = (&self.typing.values, Code::new());
        for (id, info) in self.grammar.terminals.entries() {
            let (Some(stack), Some(action)) = (values.stack(id), &info.value.missing) else {
                continue;
            };
            // Typing lets no reference through but `@$`.
            let block = action.expand(|_| "yy_parser::copy(yy_span)".to_owned()) + ";";
            arms.open(format!("{id} => {{"));
            arms.line(format!("let yy_value: {} =", values.type_of(stack)));
            match self.settings.no_lines {
                true => arms.verbatim(&block),
                false => {
                    arms.append(&layout::with_line_numbers(&block, self.source, action.span.start))
                }
            };
            arms.line(format!("yy_parser::push(&mut yy_values.{}, yy_value);", field(stack)));
            arms.line(stack.0.to_string()).close("}");
        }
        if self.settings.repairs && !arms.is_empty() {
            let parameters =
                "yy_values: &mut Self::Values, yy_terminal: yy_parser::Terminal, yy_span: &YySpan";
            code.line("").line("#[cold]");
            code.open(format!("fn push_missing({parameters}) -> yy_parser::StackId {{"));
            code.open("match yy_terminal {").append(&arms);
            code.line("_ => yy_parser::NO_VALUE,").close("}").close("}");
        }
    }
}

fn add_slice(code: &mut Code, field: &str, items: &[impl std::fmt::Debug]) {
    code.open(format!("{field}: Cow::Borrowed(&["));
    code.list(items.iter().map(|item| format!("{item:?}"))).close("]),");
}
