//! What the first section of a tree declares: options, start conditions and named patterns.

use common::diagnostic::{Diagnostic, Diagnostics, Fix};
use common::index::IdVec;
use common::source::{Edit, Source, Span};
use indexmap::IndexMap;

use super::{Condition, ConditionId, Setting, Settings};
use crate::regex::{Definition, Definitions};
use crate::syntax::{Item, ItemKind, Tree};

pub(super) struct Declarations<'a> {
    pub settings: Vec<Setting>,
    pub definitions: Definitions<'a>,
    /// The index of each is its [`ConditionId`].
    pub conditions: IndexMap<&'a str, DeclaredCondition>,
    /// Where a fix can insert one more: at the line of the first `%%`.
    pub end: u32,
}

#[derive(Clone, Copy)]
pub(super) struct DeclaredCondition {
    /// `%x`: only the rules that name it hold in it. Under `%s`, those that name none do too.
    pub is_exclusive: bool,
    /// `INITIAL` has none.
    pub span: Option<Span>,
}

impl<'a> Declarations<'a> {
    pub fn new(source: &'a Source, tree: &Tree, diagnostics: &mut Diagnostics) -> Self {
        let initial = DeclaredCondition { is_exclusive: false, span: None };
        let separator = tree.items.iter().find(|item| item.kind == ItemKind::Separator);
        let mut declared = Self {
            settings: Vec::new(),
            definitions: Definitions::new(),
            conditions: IndexMap::from([("INITIAL", initial)]),
            end: separator.map_or(0, |item| source.line_at(item.span.start).start),
        };
        for item in &tree.items {
            diagnostics.ok(declared.add(source, item));
        }
        declared
    }

    /// The start conditions, as yet without rules.
    pub fn start_conditions(&self) -> IdVec<ConditionId, Condition> {
        self.conditions.iter().map(|(name, declared)| Condition::new(name, declared.span)).collect()
    }

    fn add(
        &mut self,
        source: &'a Source,
        &Item { span, ref kind }: &Item,
    ) -> Result<(), Diagnostic> {
        match *kind {
            ItemKind::Option { ref name, ref value } => {
                let (name, value) = (name.clone(), value.clone());
                self.settings.push(Setting { name, value, span: Some(span) });
                Ok(())
            }
            ItemKind::Directive => self.directive(source.slice(span), span),
            ItemKind::Condition { is_exclusive } => {
                self.condition(source.slice(span), span, is_exclusive)
            }
            ItemKind::Definition { name, pattern } => {
                self.definition(source.slice(name), Definition { name, body: pattern })
            }
            _ => Ok(()),
        }
    }

    fn directive(&mut self, written: &str, span: Span) -> Result<(), Diagnostic> {
        let name = written[1..].to_ascii_lowercase();
        match name.as_bytes() {
            b"array" | b"pointer" => {
                self.settings.push(Setting { name, value: None, span: Some(span) })
            }
            // AT&T lex wanted the sizes of its tables, and took `%c` for "the actions are C".
            [letter, digits @ ..]
                if b"aceknopr".contains(letter) && digits.iter().all(u8::is_ascii_digit) => {}
            _ => {
                let fault = Diagnostic::error(format!("unknown directive `{written}`")).at(span);
                if name != "language" && !Settings::switches().any(|known| name.ends_with(known)) {
                    let known = ["%option", "%top", "%array", "%pointer"];
                    return Err(fault.suggest_at(span, &format!("%{name}"), known));
                }
                let option = format!("%option {name}");
                let fault = fault.help(format!("options are written as in `{option}`"));
                let fix = Fix::new(format!("write `{option}`"), [Edit::new(span, option)]);
                return Err(if name == "language" { fault } else { fault.with_fix(fix) });
            }
        }
        Ok(())
    }

    fn condition(
        &mut self,
        name: &'a str,
        span: Span,
        is_exclusive: bool,
    ) -> Result<(), Diagnostic> {
        if let Some(first) = self.conditions.get(name) {
            let message = format!("the start condition `{name}` is declared twice");
            let fault = Diagnostic::error(message).at(span);
            return Err(match first.span {
                Some(first) => fault.label(first, "first declared here"),
                None => fault.note("every scanner has it"),
            });
        }
        self.conditions.insert(name, DeclaredCondition { is_exclusive, span: Some(span) });
        if name.contains('-') {
            return Err(Diagnostic::error("the name of a start condition cannot hold a `-`")
                .label(span, "it becomes an identifier in the scanner"));
        }
        Ok(())
    }

    fn definition(&mut self, name: &'a str, definition: Definition) -> Result<(), Diagnostic> {
        if let Some(first) = self.definitions.get(name) {
            return Err(Diagnostic::error(format!("`{name}` is defined twice"))
                .at(definition.name)
                .label(first.name, "first defined here"));
        }
        self.definitions.insert(name, definition);
        Ok(())
    }
}
