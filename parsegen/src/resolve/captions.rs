//! Enters what `%label` and `%trivia` say, once the rules are known.

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashMap;

use super::Resolver;
use super::symbols::Class;
use crate::grammar::Terminal;
use crate::syntax::{DeclarationKind, SymbolName};

impl Resolver<'_> {
    pub(super) fn declare_captions_and_trivia(&mut self) {
        let mut places = FxHashMap::default();
        for declaration in &self.syntax.declarations {
            match &declaration.kind {
                DeclarationKind::Captions(captions) => {
                    for (name, caption) in captions {
                        let id = self.result.symbols.mention(name);
                        self.result.symbols.entries[id].info.caption = Some(caption.text.clone());
                        if let Some(first) = places.insert(id, name.span) {
                            self.report(self.declared_twice("%label", id, name.span, first));
                        }
                    }
                }
                DeclarationKind::Trivia(names) => {
                    for name in names {
                        let outcome = self.declare_trivia(name);
                        self.report_failure(outcome);
                    }
                }
                _ => {}
            }
        }
    }

    fn declare_trivia(&mut self, name: &SymbolName) -> Result<(), Diagnostic> {
        let id = self.result.symbols.mention(name);
        self.result.symbols.classify(id, Class::Token, name.span)?;
        let entry = &mut self.result.symbols.entries[id];
        let fault = Diagnostic::error(format!("{} cannot be trivia", name.text)).at(name.span);
        if id.index() <= Terminal::UNDEFINED.index() {
            return Err(fault.note("the parser makes this token itself"));
        }
        entry.info.is_trivia = true;
        let is_used = |span: Span| fault.label(span, "the parser would never see it here");
        entry.first_use.map(is_used).map_or(Ok(()), Err)
    }
}
