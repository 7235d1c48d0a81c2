//! Gives each symbol its `%destructor` and its `%printer`: its own, or else that of its type, or
//! else that of `<*>` if it has a type and of `<>` if it has none.

use common::diagnostic::Diagnostic;
use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::Lowering;
use crate::grammar::{SemanticAction, Tag, ValueInfo};
use crate::syntax::{DeclarationKind, Handled, Handler, Syntax};

/// The code for each type, `*` and the empty type among them.
pub(super) type TypeHandlers<'a> = IndexMap<(Handler, &'a str), (&'a Tag, SemanticAction)>;

impl Lowering<'_> {
    /// Gives symbols the handlers that name them, and collects those of types.
    pub(super) fn declare_handlers<'a>(&mut self, syntax: &'a Syntax) -> TypeHandlers<'a> {
        let mut by_type = TypeHandlers::new();
        for declaration in &syntax.declarations {
            let DeclarationKind::Handler(handler, code, targets) = &declaration.kind else {
                continue;
            };
            let (action, directive) = (self.symbol_action(*code), handler.directive());
            for target in targets {
                let fault = match target {
                    Handled::Symbol(name) => {
                        let id = self.symbols.mention(name);
                        let own = slot(&mut self.symbols.entries[id].info.value, *handler);
                        let first = own.replace(action.clone());
                        first.map(|first| self.declared_twice(directive, id, name.span, first.span))
                    }
                    Handled::Type(tag) => {
                        let first = by_type.insert((*handler, &tag.text), (tag, action.clone()));
                        let message =
                            format!("the {directive} of <{}> is declared twice", tag.text);
                        first.map(|(first, _)| {
                            let fault = Diagnostic::error(message).at(tag.span);
                            fault.label(first.span, "first declared here")
                        })
                    }
                };
                self.diagnostics.extend(fault);
            }
        }
        by_type
    }

    /// Gives the symbols that have no handler of their own those of their types.
    pub(super) fn apply_handlers(&mut self, by_type: &TypeHandlers) {
        let mut used = FxHashSet::default();
        for id in self.symbols.entries.ids() {
            let tag = self.symbols.tag(id).map(|tag| tag.text.clone());
            let default = if tag.is_some() { "*" } else { "" };
            let default = self.takes_default_handlers(id).then_some(default);
            for handler in [Handler::Destructor, Handler::Printer] {
                let own = slot(&mut self.symbols.entries[id].info.value, handler);
                let mut keys = tag.as_deref().into_iter().chain(default);
                if own.is_none()
                    && let Some(index) = keys.find_map(|key| by_type.get_index_of(&(handler, key)))
                {
                    *own = Some(by_type[index].1.clone());
                    used.insert(index);
                }
            }
        }
        let tags = self.symbols.entries.iter().filter_map(|entry| entry.info.value.tag.as_ref());
        let types: FxHashSet<&str> = tags.map(|tag| tag.text.as_str()).collect();
        let mut unknown = FxHashSet::default();
        for (index, (&(handler, name), (tag, _))) in by_type.iter().enumerate() {
            let warning = match name {
                "" | "*" => continue,
                _ if used.contains(&index) => continue,
                _ if types.contains(name) => Diagnostic::warning(format!(
                    "useless {} for type <{name}>",
                    handler.directive()
                ))
                .label(tag.span, "every symbol of this type has its own"),
                _ if !unknown.insert(name) => continue,
                _ => Diagnostic::warning(format!("no symbol has the type <{name}>")).at(tag.span),
            };
            self.diagnostics.push(warning.category("other"));
        }
    }
}

fn slot(value: &mut ValueInfo, handler: Handler) -> &mut Option<SemanticAction> {
    match handler {
        Handler::Destructor => &mut value.destructor,
        Handler::Printer => &mut value.printer,
    }
}
