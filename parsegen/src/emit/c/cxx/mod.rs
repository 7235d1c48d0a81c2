//! Prints a parser as a C++ class, with the interface of Bison's `lalr1.cc`.
//!
//! A [`Class`] is to C++ what a [`Frame`] is to C: all that does not depend on the method. That is the
//! [`header`], the types of [`values`], the [`locations`] with their files, and the [`members`] that
//! report and trace. The engine, [`lr`], adds `parse`, around the tables, the table loop and the direct
//! code of the C parser. The fixed text is in `drivers/`, where `sample.hh` is the place to start.

mod header;
mod locations;
mod lr;
mod members;
mod values;

use common::code::Code;
use common::escape;

use super::{Files, Frame};
use crate::grammar::Symbol;
use crate::settings::{ClassSettings, ValueType};
pub(crate) use lr::emit;

#[derive(Clone, Copy)]
pub(super) struct Class<'a> {
    pub(super) frame: Frame<'a>,
    pub(super) settings: &'a ClassSettings,
}

impl Class<'_> {
    /// Puts an engine's pieces in their places: the `declarations` that it adds to the public members,
    /// the `globals` that the user's code sees, and the `definitions`, in the namespace. Those must include `parse`, and
    /// `context::expected_tokens` unless the messages are simple.
    pub(super) fn finish(&self, declarations: Code, globals: Code, definitions: Code) -> Files {
        let Frame { names, settings, .. } = self.frame;
        let header = self.header(declarations);
        let parts = [
            self.prologue(&header, globals),
            self.open_namespace(),
            self.members(),
            definitions,
            self.close_namespace(),
            self.frame.blocks(settings.code.epilogue.as_slice()),
        ];
        Files {
            parser: self.frame.file("A parser", &parts, &names.parser),
            header: names.header.as_ref().map(|name| self.frame.file("A header", &[header], name)),
            beside: self.files_beside(),
        }
    }

    pub(super) fn name(&self) -> Code {
        self.settings.name.as_deref().unwrap_or("parser").into()
    }

    pub(super) fn namespace(&self) -> Vec<&str> {
        match &self.settings.namespace[..] {
            [] => vec![self.frame.name_prefix()],
            names => names.iter().map(String::as_str).collect(),
        }
    }

    pub(super) fn open_namespace(&self) -> Code {
        let openings = self.namespace().into_iter().map(|name| format!("namespace {name} {{"));
        Vec::from_iter(openings).join(" ").into()
    }

    pub(super) fn close_namespace(&self) -> Code {
        let names = self.namespace();
        let closings = "} ".repeat(names.len());
        format!("{closings}// namespace {}", escape::comment(&names.join("::"))).into()
    }

    pub(super) fn has_variants(&self) -> bool {
        matches!(self.frame.settings.value_type, ValueType::Variant)
    }

    /// The symbol's constant, as the members of the class name it.
    fn kind(&self, symbol: impl Into<Symbol>) -> String {
        format!("symbol_kind::{}", self.frame.kind(symbol))
    }

    /// For `fill_edited`.
    pub(super) fn prefixes(&self) -> impl Fn(&str) -> String {
        |driver| self.frame.with_prefixes(driver)
    }
}
